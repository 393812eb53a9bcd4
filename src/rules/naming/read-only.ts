import type { NeutralRule } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { demand } from '../../result/errors.js';

/**
 * For an id or a timestamp: responses must have the member, and input neither fills nor needs it.
 *
 * @example
 * class Order {
 *   @ReadOnly() @Uuid() id!: string;
 * }
 */
export const ReadOnly: () => NeutralRule = /* @__PURE__ */ ruleFactory('ReadOnly', () => ({
  traits: { readOnly: true },
  operation: ({ role }) =>
    void demand(role === 'member', 'Only a member can be read-only. Put the rule on the member.'),
}));
