import type { NeutralRule, RuleOptions, TypeOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';

/**
 * Allows a member to be absent, and the output then has no such key. For null, add `Nullable`.
 *
 * @example
 * class Order {
 *   @Optional() @MinLength(3) coupon?: string;
 * }
 */
export const Optional: (options?: Pick<RuleOptions, 'groups'>) => NeutralRule<undefined> = /* @__PURE__ */ ruleFactory(
  'Optional',
  (options) => ({ options, declaresType: true, traits: { optional: true } }),
);

/**
 * Undoes an inherited `Optional`, or words the `required` failure. Members are required without it.
 *
 * @example
 * class SignUp {
 *   @Required({ message: 'We need your e-mail address.' }) @Email() email!: string;
 * }
 */
export const Required: (options?: TypeOptions) => NeutralRule = /* @__PURE__ */ ruleFactory('Required', (options) => ({
  options,
  declaresType: true,
  traits: { optional: false, required: options },
}));
