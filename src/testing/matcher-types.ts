import type { Kind, Params, Severity } from '../result/message.js';
import type { Result, ValueOf } from '../result/result.js';

/** Such as `expect.any(String)`. */
interface Asymmetric {
  asymmetricMatch(other: unknown): boolean;
}

type Text = string | RegExp | Asymmetric;

/**
 * Some fields of a Message. `params` names some of the params.
 *
 * @example
 * const tooShort: MessagePattern = { code: 'minLength', property: 'name', params: { min: 3 } };
 */
export interface MessagePattern {
  readonly severity?: Severity | Asymmetric;
  readonly kind?: Kind | Asymmetric;
  readonly code?: Text;
  readonly path?: readonly (string | number | Asymmetric)[] | Asymmetric;
  readonly property?: Text;
  readonly message?: Text;
  readonly params?: Params | Asymmetric;
}

type Unbranded<T> = T extends { readonly '~brand': unknown; valueOf(): infer Plain } ? Plain : T;

/** A value as a test writes it down: plain data, without brands, and with any part left to an asymmetric matcher. */
type Written<T> =
  | Asymmetric
  | (T extends string | number | bigint | boolean | Date | null | undefined | void
      ? Unbranded<T>
      : T extends ReadonlyMap<infer Key, infer Value>
        ? ReadonlyMap<Written<Key>, Written<Value>>
        : T extends ReadonlySet<infer Item>
          ? ReadonlySet<Written<Item>>
          : T extends readonly unknown[]
            ? { readonly [Index in keyof T]: Written<T[Index]> }
            : T extends object
              ? { readonly [Key in keyof T]?: Written<T[Key]> }
              : unknown);

type ExpectedValue<Received> = [Received] extends [Result<unknown>]
  ? [ValueOf<Received>] extends [never]
    ? unknown
    : Written<ValueOf<Received>>
  : unknown;

/**
 * The types of the matchers. Vitest and `@types/jest` get them by the import alone; `@jest/globals` needs this.
 *
 * @example
 * declare module 'expect' {
 *   interface Matchers<R, T> extends ResultMatchers<R, T> {}
 * }
 */
export interface ResultMatchers<R = void, T = unknown> {
  /** The Result has no errors and, if one is given, a value that equals this as `toEqual` has it. */
  toBeValid(value?: ExpectedValue<Awaited<T>>): R;
  /** The Result has an error. */
  toBeInvalid(): R;
  /** One of the Result's messages, of any severity, has these fields. */
  toHaveMessage(pattern: MessagePattern): R;
  /** The Result has one message for each pattern, in any order, and no others. */
  toHaveMessages(patterns: readonly MessagePattern[]): R;
}
