import type { NeutralRule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';

/**
 * Allows null, for which no other rule runs. For absence, add `Optional`.
 *
 * @example
 * class Profile {
 *   @Nullable() @Url() website!: string | null;
 * }
 */
export const Nullable: (options?: Pick<RuleOptions, 'groups'>) => NeutralRule<null> = /* @__PURE__ */ ruleFactory(
  'Nullable',
  (options) => ({ options, declaresType: true, traits: { nullable: true } }),
);
