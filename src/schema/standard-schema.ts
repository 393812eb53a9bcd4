import { parseAsync } from '../engine/async/parse-async.js';
import { parse } from '../engine/parse.js';
import { planOf } from '../engine/plan.js';
import type { Infer, Target } from '../model/rule-types.js';
import type { ParseOptions } from '../model/runtime.js';
import { demand } from '../result/errors.js';
import type { Message } from '../result/message.js';
import type { Result } from '../result/result.js';
import type { Dialect, JsonSchema } from './options.js';
import { toJsonSchema } from './to-json-schema.js';

/** What can be sent for a value of this type, as far as its type tells. */
type Sendable<T> = T extends Date | bigint
  ? T | string
  : T extends Blob
    ? T
    : T extends ReadonlySet<infer Item>
      ? Sendable<Item>[]
      : T extends ReadonlyMap<unknown, infer Item>
        ? Record<string, Sendable<Item>>
        : T extends readonly unknown[]
          ? { [Index in keyof T]: Sendable<T[Index]> }
          : T extends string | number | boolean
            ? T
            : T extends object
              ? { [Key in keyof T as T[Key] extends (...args: never[]) => unknown ? never : Key]: Sendable<T[Key]> }
              : T;

interface CallOptions {
  /** Options of `parse` for this one call. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

type Verdict<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Message[] };
type Converter = (options: CallOptions & { readonly target: string }) => JsonSchema;

/**
 * A Standard Schema and a Standard JSON Schema, version 1. Fits the types of `@standard-schema/spec`.
 *
 * @example
 * const schema: StandardSchema<unknown, SignUp> = standardSchema(SignUp);
 */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'verdict-dto';
    /** For the compiler only. */
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
    /** Gives a promise only when the target has async rules. */
    readonly validate: (value: unknown, options?: CallOptions) => Verdict<Output> | Promise<Verdict<Output>>;
    readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
  };
}

const verdictOf = <T>(result: Result<T>): Verdict<T> =>
  result.isValid ? { value: result.value } : { issues: result.errors };

/**
 * A class or a rule for any library that takes a Standard Schema, such as tRPC. Its issues are the errors; warnings do
 * not fail it. Name `Input` where wire names, defaults or conversions make it differ from the class.
 *
 * @example
 * const place = t.procedure.input(standardSchema(PlaceOrder)).mutation(({ input }) => orders.place(input));
 */
export function standardSchema<T extends Target, Input = Sendable<Infer<T>>>(
  target: T,
  options: ParseOptions = {},
): StandardSchema<Input, Infer<T>> {
  demand(typeof target === 'function', 'standardSchema takes a class or a rule. Check the imports.');
  const optionsOf = (call?: CallOptions): ParseOptions =>
    call?.libraryOptions ? { ...options, ...call.libraryOptions } : options;
  const converter =
    (io: 'input' | 'output'): Converter =>
    (call) =>
      toJsonSchema(target, { ...optionsOf(call), target: call.target as Dialect, io });
  return {
    '~standard': {
      version: 1,
      vendor: 'verdict-dto',
      validate(value, call) {
        const chosen = optionsOf(call);
        if (planOf(target, 'parse', chosen).async === undefined) return verdictOf(parse(target, value, chosen));
        return Promise.resolve(parseAsync(target, value, chosen)).then(verdictOf);
      },
      jsonSchema: { input: converter('input'), output: converter('output') },
    },
  };
}
