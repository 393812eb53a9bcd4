import { DefinitionError, demand, isThenable, ValidationError } from './errors.js';
import { Message } from './message-factories.js';
import { adopt, isError, isMadeMessage, isMessage, type Severity } from './message.js';
import { chainable, resultOf, stepResult } from './outcome.js';
import type { AsyncResult, InvalidResult, ValidResult, ValueOf } from './result-types.js';

/**
 * A value or the errors that stand in its way, with any warnings and infos. Check `isValid` to read `value`.
 *
 * @example
 * const result: Result<string> = parse(Email(), text);
 * if (result.isValid) send(result.value);
 */
export type Result<T> = ValidResult<T> | InvalidResult<T>;

/** Stops `Result.ok(message)` by what was inferred from its fields, which lets a generic value through. */
type RefuseMessage<S, P> = [S] extends [never]
  ? unknown
  : [P] extends [never]
    ? unknown
    : [S] extends [Severity]
      ? 'A Message is not a value: write Result.ok(undefined, message)'
      : unknown;

function ok(): Result<void>;
function ok<T, S = never, P = never>(
  this: RefuseMessage<S, P>,
  value: T | { readonly severity: S; readonly property: P; readonly params: never },
  ...messages: Message[]
): Result<T>;
function ok(value?: unknown, ...messages: Message[]): Result<unknown> {
  demand(
    !isMadeMessage(value),
    'A Message is not a value. Write Result.ok(undefined, message) or Result.fail(message).',
  );
  const result = of(value, ...messages);
  demand(result.isValid, 'Result.ok takes no error. Use Result.fail, or Result.of when it depends.');
  return result;
}

function fail<T = never>(...messages: Message[]): Result<NoInfer<T>> {
  const result = of(undefined as never, ...messages);
  demand(!result.isValid, 'Result.fail needs an error, such as Message.error(text).');
  return result;
}

function of<T>(value: T, ...messages: Message[]): Result<T> {
  return resultOf(value, messages.map(adopt));
}

function all<const R extends readonly Result<unknown>[] | (object & { readonly [K in keyof R]: Result<unknown> })>(
  results: R,
): Result<{ -readonly [K in keyof R]: ValueOf<R[K]> }>;
function all(results: object): Result<unknown> {
  const isList = Array.isArray(results);
  demand(isList || {}.toString.call(results) === '[object Object]', 'Result.all takes a list or a record of Results.');
  const parts = Object.entries(results).map(([key, result]) => [key, stepResult(result)] as const);
  const values = parts.map(([key, result]) => [key, result.valueOr(undefined)] as const);
  return resultOf(
    isList ? values.map(([, value]) => value) : Object.fromEntries(values),
    parts.flatMap(([key, result]) => (isList ? result : result.at(key)).messages),
  );
}

function any<R extends Result<unknown>>(results: readonly R[]): Result<ValueOf<R>>;
function any(results: readonly Result<unknown>[]): Result<unknown> {
  if (!results.length) return fail(Message.error('There is nothing to choose from.', { code: 'any' }));
  const { valid, invalid } = partition(results);
  return (
    valid[0] ??
    resultOf(
      undefined,
      invalid.flatMap((result) => result.messages),
    )
  );
}

function partition<T>(results: Iterable<Result<T>>): { valid: ValidResult<T>[]; invalid: InvalidResult<T>[] } {
  const checked = Array.from(results, stepResult) as Result<T>[];
  return { valid: checked.filter((result) => result.isValid), invalid: checked.filter((result) => !result.isValid) };
}

function attempt(work: () => never, describe?: (error: unknown) => Message): Result<never>;
function attempt<T>(work: () => PromiseLike<T>, describe?: (error: unknown) => Message): AsyncResult<T>;
function attempt<T>(work: () => T, describe?: (error: unknown) => Message): Result<T>;
function attempt(work: () => unknown, describe?: (error: unknown) => Message): Result<unknown> | AsyncResult<unknown> {
  const succeed = (value: unknown) => resultOf(value, []);
  const recover = (error: unknown) => {
    if (error instanceof DefinitionError) throw error;
    if (error instanceof ValidationError) return error.result;
    // An exception's own text may hold a query or a secret.
    return fail(describe ? describe(error) : Message.unexpected('Something went wrong.'));
  };
  try {
    const value = work();
    return isThenable(value) ? chainable(Promise.resolve(value).then(succeed, recover)) : succeed(value);
  } catch (error) {
    return recover(error);
  }
}

function fromJSON<T = unknown>(json: unknown): Result<T> {
  const { version, isValid, value, messages } = (json ?? {}) as Record<string, unknown>;
  const whole = Array.isArray(messages) && Array.from(messages).every(isMessage) && isValid === !messages.some(isError);
  if (version === 1 && whole) return resultOf(value as T, (messages as Message[]).map(adopt));
  return fail(Message.unexpected('This is not a Result as toJSON writes it, in format version 1.', { code: 'json' }));
}

/**
 * Builds and combines Results.
 *
 * @example
 * const find = (id: number) => (id === 7 ? Result.ok(order) : Result.fail(Message.notFound('No such order.')));
 * const both = Result.all({ order: find(7), email: parse(Email(), text) });
 */
export const Result = {
  /** A valid Result. Throws when one of the messages is an error. */
  ok,
  /** An invalid Result. Throws when none of the messages is an error. */
  fail,
  /** Valid unless an error is among the messages, in which case the value is dropped. */
  of,
  /** Every value, or every failure. A record's keys go in front of the paths. */
  all,
  /** The first valid Result, or the messages of all. */
  any,
  /** Splits Results into the valid and the invalid ones. */
  partition,
  /** Turns an exception or a rejection into an `unexpected` error, or into the error that `describe` makes of it. */
  try: attempt,
  /** Reads what `toJSON` wrote. Anything else gives an invalid Result. The value stays plain data. */
  fromJSON,
} as const;
