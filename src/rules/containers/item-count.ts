import { arrayType, CONTAINERS, sizeOf } from '../../engine/types/containers.js';
import { maxItems, minItems } from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { demandCount } from '../arguments.js';

/** A container of these items. */
export type Holding<Item = unknown> =
  readonly Item[] | ReadonlySet<Item> | ReadonlyMap<unknown, Item> | Readonly<Record<string, Item>>;

/** A rule for any container; alone it takes a list. */
export type ContainerRule<Fits = Holding> = Rule<unknown[], Fits, never, 'weak'>;

/** The keyword that limits the size of a container of this type. */
export const sizeKeyword = (end: 'min' | 'max', typeName: string): string =>
  end + (typeName === 'array' || typeName === 'set' ? 'Items' : 'Properties');

/**
 * Takes a list, set, record or map of at least `min` items.
 *
 * @example
 * class Poll {
 *   @MinItems(2) @ArrayOf(NonEmpty()) answers!: string[];
 * }
 */
export const MinItems: (min: number, options?: RuleOptions) => ContainerRule = /* @__PURE__ */ ruleFactory(
  'MinItems',
  (min, options) => {
    demandCount(min);
    return {
      options,
      implies: arrayType,
      accepts: CONTAINERS,
      operation: ({ failure, type }) => ({
        kind: 'test',
        isExact: true,
        shallow: true,
        test: (container) => sizeOf(container) >= min,
        failure: failure({ minItems }, { min }),
        schema: { [sizeKeyword('min', type.name)]: min },
      }),
    };
  },
);

/**
 * Takes a list, set, record or map of at most `max` items.
 *
 * @example
 * class Post {
 *   @MaxItems(5) @ArrayOf(NonEmpty()) tags!: string[];
 * }
 */
export const MaxItems: (max: number, options?: RuleOptions) => ContainerRule = /* @__PURE__ */ ruleFactory(
  'MaxItems',
  (max, options) => {
    demandCount(max);
    return {
      options,
      implies: arrayType,
      accepts: CONTAINERS,
      operation: ({ failure, type }) => ({
        kind: 'test',
        isExact: true,
        shallow: true,
        test: (container) => sizeOf(container) <= max,
        failure: failure({ maxItems }, { max }),
        schema: { [sizeKeyword('max', type.name)]: max },
      }),
    };
  },
);
