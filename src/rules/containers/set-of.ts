import { listForText, listRunner } from '../../engine/kinds/list.js';
import { FAILED } from '../../engine/run.js';
import { setType } from '../../engine/types/containers.js';
import { unique } from '../../locales/english.js';
import type { AnyRule, OutputOf, Rule, TypeOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { splitOptions } from '../arguments.js';
import { type ItemFits, type ItemLets, itemModel, type ItemNeeds } from './items.js';
import { reportRepeats } from './repeats.js';

type SetRule<Rules extends readonly AnyRule[]> = Rule<
  Set<OutputOf<Rules>>,
  ReadonlySet<ItemFits<Rules>>,
  Set<ItemLets<Rules>>,
  'firm',
  ItemNeeds<Rules>
>;

interface SetOfFactory {
  <Rules extends readonly AnyRule[]>(...rules: Rules): SetRule<Rules>;
  <Rules extends readonly AnyRule[]>(...rules: [...Rules, TypeOptions]): SetRule<Rules>;
}

/**
 * Takes a list, runs the rules on each item and gives a Set. A repeated item is a `unique` error.
 *
 * @example
 * class User {
 *   @SetOf(OneOf(['read', 'write'])) rights!: Set<'read' | 'write'>;
 * }
 */
export const SetOf: SetOfFactory = /* @__PURE__ */ ruleFactory('SetOf', (...args) => (reader) => {
  const [rules, options] = splitOptions(args);
  const { mode } = reader.scope;
  return {
    options,
    declaresType: true,
    structural: true,
    type: setType(mode),
    items: reader.read(rules, options),
    operation(site) {
      const items = itemModel(site);
      if (!items) return undefined;
      return {
        kind: 'set',
        item: items,
        forText: listForText(items),
        bind(engine) {
          const list = listRunner(engine.value(items), engine);
          const duplicate = { code: 'unique', text: { unique }, label: site.label };
          return (value, run, depth) => {
            const output = list(Array.isArray(value) ? value : [...(value as Set<unknown>)], run, depth) as
              unknown[] | typeof FAILED;
            if (output === FAILED || mode === 'validate') return output === FAILED ? FAILED : value;
            const set = new Set(output);
            if (set.size < output.length) reportRepeats(duplicate, output, run, depth);
            return set;
          };
        },
      };
    },
  };
});
