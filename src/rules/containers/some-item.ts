import { reporter } from '../../engine/report.js';
import { releaseUndecided, trial } from '../../engine/trial.js';
import { arrayType, CONTAINERS, itemsOf } from '../../engine/types/containers.js';
import { labelItem, someItem } from '../../locales/english.js';
import { anyType, inferType } from '../../model/infer-type.js';
import type { AnyRule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { demandSync, readBranch } from '../combining/branch.js';
import type { ContainerRule } from './item-count.js';

/**
 * Takes a container of which at least one item passes the rule, as the item is after its own rules.
 *
 * @example
 * class Team {
 *   @ArrayOf(NonEmpty()) @SomeItem(Equals('owner')) roles!: string[];
 * }
 */
export const SomeItem: (rule: AnyRule, options?: RuleOptions) => ContainerRule = /* @__PURE__ */ ruleFactory(
  'SomeItem',
  (rule, options) => (reader) => {
    const specs = readBranch(reader, [rule], options);
    return {
      options,
      implies: arrayType,
      accepts: CONTAINERS,
      operation(site) {
        const isTyped = inferType(specs, { ...site, hint: undefined });
        const item = site.part(isTyped ? specs : [{ name: 'Anything', type: anyType }, ...specs], { labelItem });
        const failure = site.failure({ someItem });
        return {
          failure,
          kind: 'someItem',
          item,
          bind(engine) {
            demandSync(site, item.operations, engine);
            const runItem = engine.with({ mode: 'validate' }).value(item);
            const noneFound = reporter(failure);
            return (container, run, depth) => {
              const isSettled = itemsOf(container).some((value, index) => {
                run.path[depth] = index;
                const outcome = trial(runItem, value, run, depth + 1);
                return outcome.passed || releaseUndecided(outcome, run);
              });
              if (!isSettled) noneFound(run, depth);
              return container;
            };
          },
        };
      },
    };
  },
);
