import { memberOf, sampleOf } from '../../engine/layout.js';
import { FAILED } from '../../engine/run.js';
import { arrayType, CONTAINERS, itemsOf } from '../../engine/types/containers.js';
import { unique } from '../../locales/english.js';
import type { Engine } from '../../model/model.js';
import { flatten } from '../../model/reader.js';
import { modelOf } from '../../model/resolve-class.js';
import type { RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import type { Runner } from '../../model/runtime.js';
import type { Site } from '../../model/spec.js';
import { demand } from '../../result/errors.js';
import { placeOf, syncAt } from '../arguments.js';
import { guarded } from '../custom/callback.js';
import { fingerprinter } from '../values/fingerprint.js';
import type { ContainerRule, Holding } from './item-count.js';
import { reportRepeats } from './repeats.js';

interface UniqueFactory {
  (options?: RuleOptions): ContainerRule;
  <Key extends string>(by: Key, options?: RuleOptions): ContainerRule<Holding<{ readonly [K in Key]?: unknown }>>;
  <Item>(by: ((item: Item) => unknown) | undefined, options?: RuleOptions): ContainerRule<Holding<Item>>;
}

/** The values, or stand-ins for them where a Set would not tell by their contents which are equal. */
function comparable(values: readonly unknown[]): readonly unknown[] {
  const needsPrints = values.some((value) => typeof value === 'object' || typeof value === 'bigint');
  return needsPrints ? values.map(fingerprinter()) : values;
}

const areDistinct = (keys: readonly unknown[]) => new Set(keys).size === keys.length;

/** A misspelt name would make all items distinct. Only `parse` knows every key that an item can have. */
function demandMember(name: string, site: Site, { scope, unknownKeys }: Engine): void {
  const items = flatten(site.specs).flatMap((spec) => spec.items ?? []);
  const [target, another] = items.flatMap((spec) => spec.targets ?? []).map((thunk) => thunk());
  if (!target || another || scope.mode === 'validate' || unknownKeys === 'keep') return;
  if (items.some((spec) => spec.converts || spec.name === 'Union')) return;
  demand(
    modelOf(target, scope).members.some(({ key }) => key === name) || name in sampleOf(target),
    `${placeOf(site)}: ${target.name} has no member "${name}". Correct the name.`,
  );
}

/**
 * Refuses a container with two equal items: equal by their contents, by one member, or by what a function gives. An item
 * without that member is not compared. `params.indexes` lists the first 500 items that repeat an earlier one.
 *
 * @example
 * class Order {
 *   @Unique('sku') @ArrayOf(Nested(() => Line)) lines!: Line[];
 * }
 */
export const Unique: UniqueFactory = /* @__PURE__ */ ruleFactory('Unique', (first: unknown, second) => {
  const [by, options] = typeof first === 'object' ? [undefined, first as RuleOptions] : [first, second];
  demand(/^(undefined|string|function)$/.test(typeof by), 'Give it the name of a member, a function or nothing.');
  const keyOf = (item: unknown, site: Site): unknown => {
    const key =
      typeof by === 'function'
        ? syncAt(site, (by as (item: unknown) => unknown)(item), 'CheckAsync')
        : memberOf(item, by as string);
    // An item without a key keeps its position, and equals no other.
    return key === undefined ? Symbol() : key;
  };
  return {
    options,
    implies: arrayType,
    accepts: CONTAINERS,
    operation(site) {
      const failure = site.failure({ unique }, typeof by === 'string' ? { by } : {});
      const isList = by === undefined && site.type.schema?.type === 'array';
      return {
        kind: 'report',
        failure,
        schema: isList ? { uniqueItems: true } : undefined,
        bind(engine) {
          if (typeof by === 'string') demandMember(by, site, engine);
          const readKeys = (container: unknown) => itemsOf(container).map((item) => keyOf(item, site));
          // Reading a member runs none of the program's code, so what it throws comes from the input.
          const keysOf: Runner =
            by === undefined ? itemsOf : typeof by === 'string' ? readKeys : guarded(site, readKeys);
          return (container, run, depth) => {
            const found = keysOf(container, run, depth) as unknown[] | typeof FAILED;
            if (found === FAILED) return container;
            const keys = comparable(found);
            if (!areDistinct(keys)) reportRepeats(failure, keys, run, depth);
            return container;
          };
        },
      };
    },
  };
});
