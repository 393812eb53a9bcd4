import { Message, Result } from 'verdict-dto';
import { expectTypeOf } from 'vitest';

declare const count: Result<number>;
declare const name: Result<string>;
const warning = Message.warning('Odd.');

if (count.isValid) expectTypeOf(count.value).toEqualTypeOf<number>();
// @ts-expect-error isValid was not checked
void count.value;
// @ts-expect-error a Message is not a value
Result.ok(warning);
// @ts-expect-error a Result cannot be changed
count.isValid = true;
// @ts-expect-error nor can its messages
count.messages.push(warning);

// @ts-expect-error a promise from a sync callback
count.map(async (n) => n);
// @ts-expect-error a promise from a sync callback
count.act(async () => name);
// @ts-expect-error a promise from a sync callback
count.check(async () => warning);
// @ts-expect-error a step gives a Result
count.act((n) => n);

export const wrap = <T>(value: T): Result<T> => Result.ok(value);
export const apply = <T, U>(result: Result<T>, change: (value: T) => U): Result<U> => result.map(change);

expectTypeOf(Result.ok()).toEqualTypeOf<Result<void>>();
expectTypeOf(Result.ok({ severity: 'high' })).toEqualTypeOf<Result<{ severity: string }>>();
expectTypeOf(count.valueOr(null)).toEqualTypeOf<number | null>();
expectTypeOf(count.match({ valid: (n) => n, invalid: () => 'no' })).toEqualTypeOf<number | string>();
expectTypeOf(count.act((n) => (n ? name : Result.fail(warning)))).toEqualTypeOf<Result<string>>();
expectTypeOf(
  count.act(
    () => name,
    (n, text) => ({ n, text }),
  ),
).toEqualTypeOf<Result<{ n: number; text: string }>>();
export const paid: Result<{ status: 'open' | 'paid' }> = count.act(() => Result.ok({ status: 'paid' }));
export const paidLater: Promise<Result<{ status: 'paid' }>> = count.actAsync(async () => Result.ok({ status: 'paid' }));
expectTypeOf(count.act<string>(() => name)).toEqualTypeOf<Result<string>>();
expectTypeOf(count.act((n) => (n ? name : count))).toEqualTypeOf<Result<string | number>>();
expectTypeOf(await count.actAsync(async (n) => (n ? name : count))).toEqualTypeOf<Result<string | number>>();
expectTypeOf(count.orElse(() => name)).toEqualTypeOf<Result<number | string>>();
expectTypeOf(await count.actAsync(async () => name).map((text) => text.length)).toEqualTypeOf<Result<number>>();
expectTypeOf(Result.all([count, name])).toEqualTypeOf<Result<[number, string]>>();
expectTypeOf(Result.all({ count, name })).toEqualTypeOf<Result<{ count: number; name: string }>>();
interface Parts {
  count: Result<number>;
}
declare const parts: Parts;
expectTypeOf(Result.all(parts)).toEqualTypeOf<Result<{ count: number }>>();
// @ts-expect-error a plain value is no Result
Result.all({ count: 1 });
// @ts-expect-error one Result is no record of them
Result.all(count);
// @ts-expect-error nor is a number
Result.all(1);
expectTypeOf(Result.fail<number>(warning)).toEqualTypeOf<Result<number>>();
expectTypeOf(count.act(() => Result.fail(warning))).toEqualTypeOf<Result<never>>();
expectTypeOf(count.check((n) => (n ? warning : null))).toEqualTypeOf<Result<number>>();
expectTypeOf(Result.any([count, name])).toEqualTypeOf<Result<number | string>>();
expectTypeOf(Result.partition([count]).valid.map(({ value }) => value)).toEqualTypeOf<number[]>();
expectTypeOf(Result.try(() => 1)).toEqualTypeOf<Result<number>>();
expectTypeOf(await Result.try(async () => 1)).toEqualTypeOf<Result<number>>();

// An invalid Result has no value, so it can be passed on as a Result of any type.
export function nameOf(found: Result<{ id: number }>): Result<string> {
  if (!found.isValid) return found;
  return Result.ok(`#${found.value.id}`);
}
export async function forward<A, B>(first: Result<A>, next: (value: A) => Promise<Result<B>>): Promise<Result<B>> {
  if (!first.isValid) return first;
  return next(first.value);
}
expectTypeOf(name.act(() => (count.isValid ? Result.ok(true) : count))).toEqualTypeOf<Result<boolean>>();
if (!count.isValid) expectTypeOf(count.valueOr(null)).toEqualTypeOf<number | null>();
// @ts-expect-error a Result that may be valid keeps its type
export const unchecked: Result<string> = count;
// @ts-expect-error also through a step that keeps the value
export const placed: Result<string> = count.at('count');
// @ts-expect-error and the value keeps it too
export const one: 1 = count.unwrap();
// @ts-expect-error a callback must take the value
count.map((text: string) => text);
export const wider: Result<number | string> = count.check((n) => (n.toFixed() ? warning : null));
expectTypeOf<ReturnType<typeof count.unwrap>>().toEqualTypeOf<number>();
