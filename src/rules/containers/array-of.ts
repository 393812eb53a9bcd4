import { listOf } from '../../engine/kinds/list.js';
import { arrayType } from '../../engine/types/containers.js';
import type { AnyRule, OutputOf, Rule, TypeOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { demand } from '../../result/errors.js';
import { splitOptions } from '../arguments.js';
import { type ItemFits, type ItemLets, itemModel, type ItemNeeds } from './items.js';

type ListRule<Rules extends readonly AnyRule[]> = Rule<
  OutputOf<Rules>[],
  readonly ItemFits<Rules>[],
  ItemLets<Rules>[],
  'firm',
  ItemNeeds<Rules>
>;

interface ListOptions extends TypeOptions {
  /** In a query or a form, one text may hold several items with this between them: `ids=4,5&ids=6`. */
  readonly separator?: string | undefined;
}

interface ArrayOfFactory {
  <Rules extends readonly AnyRule[]>(...rules: Rules): ListRule<Rules>;
  <Rules extends readonly AnyRule[]>(...rules: [...Rules, ListOptions]): ListRule<Rules>;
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
  const [rules, options] = splitOptions<ListOptions>(args);
  const { separator = ',' } = options ?? {};
  demand(typeof separator === 'string' && separator, "Give separator a text, such as ','.");
  return {
    options,
    declaresType: true,
    structural: true,
    type: arrayType,
    items: reader.read(rules, options),
    operation(site) {
      const item = itemModel(site);
      // A subclass that adds rules for the items keeps its parent's separator.
      const separators = site.specs.flatMap((spec) => (spec.options as ListOptions | undefined)?.separator ?? []);
      return item && listOf(item, separators.at(-1));
    },
  };
});
