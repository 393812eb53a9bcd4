import { isBlocked } from '../../engine/frame.js';
import { reporter } from '../../engine/report.js';
import { FAILED } from '../../engine/run.js';
import { required } from '../../locales/english.js';
import type { NeutralRule } from '../../model/rule-types.js';
import { createRule, ruleFactory } from '../../model/rule.js';
import type { Spec } from '../../model/spec.js';
import { demand } from '../../result/errors.js';
import { demandFunction, syncAt } from '../arguments.js';
import { type CustomOptions, guarded, type RuleContext, siblingsFor } from '../custom/callback.js';

/**
 * Requires a member when the predicate holds of its object, and makes it optional otherwise. Its code is `required`.
 *
 * @example
 * class Customer {
 *   @OneOf(['person', 'company']) type!: string;
 *   @RequiredWhen((customer: Customer) => customer.type === 'company') @NonEmpty() vatNumber?: string;
 * }
 */
export const RequiredWhen: <Parent = Readonly<Record<string, unknown>>, Context = unknown, Uses extends string = never>(
  predicate: (parent: Parent, context: RuleContext<Context, Parent>) => boolean,
  options?: CustomOptions<Uses>,
) => NeutralRule<undefined, NoInfer<Uses>> = /* @__PURE__ */ ruleFactory(
  'RequiredWhen',
  (predicate, options) => (reader) => {
    demandFunction(predicate);
    const rule: Spec = {
      options,
      cross: true,
      requires: true,
      operation(site) {
        demand(site.role === 'member', 'Put it on a member.');
        const waitsFor = siblingsFor(site, options?.uses ?? 'all');
        const holds = guarded(site, predicate);
        const missing = reporter({ ...site.failure({ required }), code: 'required' });
        return {
          kind: 'require',
          waitsFor,
          bind: () => (_, run, depth) => {
            const answer =
              !isBlocked(run, waitsFor) && syncAt(site, holds(run.frame!.parent, run, depth), 'CheckAsync');
            if (answer && answer !== FAILED) missing(run, depth);
          },
        };
      },
    };
    // A spec of its own, so that the member is optional also when the rule's groups are off.
    return [
      { name: 'RequiredWhen', traits: { optional: true } },
      ...reader.read([createRule('RequiredWhen', () => rule)]),
    ];
  },
);
