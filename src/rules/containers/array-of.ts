import { listOf } from '../../engine/kinds/list.js';
import { arrayType } from '../../engine/types/containers.js';
import type { AnyRule, OutputOf, Rule, TypeOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { splitOptions } from '../arguments.js';
import { type ItemFits, type ItemLets, itemModel, type ItemNeeds } from './items.js';

type ListRule<Rules extends readonly AnyRule[]> = Rule<
  OutputOf<Rules>[],
  readonly ItemFits<Rules>[],
  ItemLets<Rules>[],
  'firm',
  ItemNeeds<Rules>
>;

interface ArrayOfFactory {
  <Rules extends readonly AnyRule[]>(...rules: Rules): ListRule<Rules>;
  <Rules extends readonly AnyRule[]>(...rules: [...Rules, TypeOptions]): ListRule<Rules>;
}

/**
 * Takes a list and runs the rules on each item.
 *
 * @example
 * class Order {
 *   @ArrayOf(Nested(() => Line)) lines!: Line[];
 *   @ArrayOf(Trim(), MaxLength(20)) tags!: string[];
 * }
 */
export const ArrayOf: ArrayOfFactory = /* @__PURE__ */ ruleFactory('ArrayOf', (...args) => (reader) => {
  const [rules, options] = splitOptions(args);
  return {
    options,
    declaresType: true,
    structural: true,
    type: arrayType,
    items: reader.read(rules, options),
    operation(site) {
      const item = itemModel(site);
      return item && listOf(item);
    },
  };
});
