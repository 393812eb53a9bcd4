import { anyType } from '../../model/infer-type.js';
import type { Rule, TypeOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';

/**
 * Takes any value that is present, as it is. `parse` still holds it to `maxDepth` and refuses a cycle.
 *
 * @example
 * class Webhook {
 *   @Anything() payload!: unknown;
 * }
 */
export const Anything: (options?: TypeOptions) => Rule<unknown, unknown> = /* @__PURE__ */ ruleFactory(
  'Anything',
  (options) => ({
    options,
    declaresType: true,
    structural: true,
    type: anyType,
    operation: ({ scope }) => (scope.mode === 'validate' ? undefined : { kind: 'opaque' }),
  }),
);
