import { reporter } from '../../engine/report.js';
import { FAILED } from '../../engine/run.js';
import { arrayType, CONTAINERS, itemsOf } from '../../engine/types/containers.js';
import { unique } from '../../locales/english.js';
import type { RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { demand, sync } from '../../result/errors.js';
import { guarded } from '../custom/callback.js';
import { fingerprinter } from '../values/fingerprint.js';
import type { ContainerRule, Holding } from './item-count.js';

interface UniqueFactory {
  (options?: RuleOptions): ContainerRule;
  <Key extends string>(by: Key, options?: RuleOptions): ContainerRule<Holding<{ readonly [K in Key]?: unknown }>>;
  <Item>(by: ((item: Item) => unknown) | undefined, options?: RuleOptions): ContainerRule<Holding<Item>>;
}

function areDistinct(values: readonly unknown[]): boolean {
  const hasObjects = values.some((value) => typeof value === 'object');
  return new Set(hasObjects ? values.map(fingerprinter()) : values).size === values.length;
}

/**
 * Refuses a container with two equal items: equal by their contents, by one member, or by what a function gives. An item
 * without that member is not compared.
 *
 * @example
 * class Order {
 *   @Unique('sku') @ArrayOf(Nested(() => Line)) lines!: Line[];
 * }
 */
export const Unique: UniqueFactory = /* @__PURE__ */ ruleFactory('Unique', (first: unknown, second) => {
  const [by, options] = typeof first === 'object' ? [undefined, first as RuleOptions] : [first, second];
  demand(/^(undefined|string|function)$/.test(typeof by), 'Give it the name of a member, a function or nothing.');
  const keyOf = (item: unknown): unknown =>
    typeof by === 'function'
      ? sync((by as (item: unknown) => unknown)(item), 'CheckAsync')
      : (item as Record<string, unknown> | null | undefined)?.[by as string];
  return {
    options,
    implies: arrayType,
    accepts: CONTAINERS,
    step(site) {
      const failure = site.failure({ unique }, typeof by === 'string' ? { by } : {});
      if (by === undefined) {
        const schema = site.type.schema?.type === 'array' ? { uniqueItems: true } : undefined;
        return { failure, schema, test: (container) => areDistinct(itemsOf(container)) };
      }
      return {
        failure,
        bind() {
          const duplicate = reporter(failure);
          const keysOf = guarded(site, (container) => itemsOf(container).map(keyOf));
          return (container, run, depth) => {
            const keys = keysOf(container, run, depth) as unknown[] | typeof FAILED;
            if (keys !== FAILED && !areDistinct(keys.filter((key) => key !== undefined))) duplicate(run, depth);
            return container;
          };
        },
      };
    },
  };
});
