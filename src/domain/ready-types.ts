import type { AnyRule } from '../model/rule-types.js';
import { Email } from '../rules/formats/email.js';
import { Negative, NonNegative, NonPositive, Positive } from '../rules/order/sign.js';
import { NonEmpty } from '../rules/text/non-empty.js';
import { Is } from '../rules/type/is.js';
import { type Branded, createValueType, type Primitive, type ValueType } from './value-type.js';

/** The rules are made inside the call, so that a bundler can drop those of a type that is not used. */
const ready = <T extends Primitive>(name: string, rules: () => AnyRule[]) => createValueType<T>(name, rules());

export type NonEmptyString = Branded<string, 'NonEmptyString'>;
/**
 * Text that is not blank.
 *
 * @example
 * const title: NonEmptyString = NonEmptyString.create('Tea');
 */
export const NonEmptyString: ValueType<NonEmptyString> = /* @__PURE__ */ ready('NonEmptyString', () => [
  Is(String),
  NonEmpty(),
]);

export type EmailAddress = Branded<string, 'EmailAddress'>;
/**
 * An e-mail address, as `Email()` takes it.
 *
 * @example
 * const to: EmailAddress = EmailAddress.create('ada@example.com');
 */
export const EmailAddress: ValueType<EmailAddress> = /* @__PURE__ */ ready('EmailAddress', () => [Email()]);

export type PositiveNumber = Branded<NonNegativeNumber, 'PositiveNumber'>;
/**
 * A number above zero, and so also a `NonNegativeNumber`.
 *
 * @example
 * const price: PositiveNumber = PositiveNumber.create(4.5);
 */
export const PositiveNumber: ValueType<PositiveNumber> = /* @__PURE__ */ ready('PositiveNumber', () => [
  Is(Number),
  Positive(),
]);

export type NonNegativeNumber = Branded<number, 'NonNegativeNumber'>;
/**
 * A number of zero or more.
 *
 * @example
 * const stock: NonNegativeNumber = NonNegativeNumber.create(0);
 */
export const NonNegativeNumber: ValueType<NonNegativeNumber> = /* @__PURE__ */ ready('NonNegativeNumber', () => [
  Is(Number),
  NonNegative(),
]);

export type NegativeNumber = Branded<NonPositiveNumber, 'NegativeNumber'>;
/**
 * A number below zero, and so also a `NonPositiveNumber`.
 *
 * @example
 * const refund: NegativeNumber = NegativeNumber.create(-4.5);
 */
export const NegativeNumber: ValueType<NegativeNumber> = /* @__PURE__ */ ready('NegativeNumber', () => [
  Is(Number),
  Negative(),
]);

export type NonPositiveNumber = Branded<number, 'NonPositiveNumber'>;
/**
 * A number of zero or less.
 *
 * @example
 * const discount: NonPositiveNumber = NonPositiveNumber.create(0);
 */
export const NonPositiveNumber: ValueType<NonPositiveNumber> = /* @__PURE__ */ ready('NonPositiveNumber', () => [
  Is(Number),
  NonPositive(),
]);
