import { CONTAINERS, sizeOf } from '../../engine/types/containers.js';
import { stringType } from '../../engine/types/primitives.js';
import { empty, nonEmpty } from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { type Holding, sizeKeyword } from '../containers/item-count.js';

type EmptinessRule = Rule<string, string | Holding, never, 'weak'>;

/** A character that is no white space, and not one that Unicode lets a renderer ignore, such as a soft hyphen. */
const VISIBLE = /[^\s\x85\p{DI}]/u;

/** Most text starts with a visible ASCII character, which settles it without a search. */
function hasText(text: string): boolean {
  const first = text.charCodeAt(0);
  return (first > 32 && first < 127) || VISIBLE.test(text);
}

/**
 * Takes text with a visible character, or a container with an item.
 *
 * @example
 * class Order {
 *   @NonEmpty() name!: string;
 *   @NonEmpty() @ArrayOf(Nested(() => Line)) lines!: Line[];
 * }
 */
export const NonEmpty: (options?: RuleOptions) => EmptinessRule = /* @__PURE__ */ ruleFactory(
  'NonEmpty',
  (options) => ({
    options,
    implies: stringType,
    accepts: ['string', ...CONTAINERS],
    operation: ({ failure, type }) => ({
      kind: 'test',
      isExact: true,
      failure: failure({ nonEmpty }),
      ...(type.name === 'string'
        ? // Not every reader of a schema knows Unicode's properties.
          { test: hasText, schema: { minLength: 1, pattern: '\\S' }, exactSchema: { pattern: VISIBLE } }
        : {
            shallow: true,
            test: (container: unknown) => sizeOf(container) > 0,
            schema: { [sizeKeyword('min', type.name)]: 1 },
          }),
    }),
  }),
);

/**
 * Takes text with no visible character, or an empty container: exactly what `NonEmpty` refuses.
 *
 * @example
 * class Contact {
 *   @AnyOf(Empty(), Url()) website!: string;
 * }
 */
export const Empty: (options?: RuleOptions) => EmptinessRule = /* @__PURE__ */ ruleFactory('Empty', (options) => ({
  options,
  implies: stringType,
  accepts: ['string', ...CONTAINERS],
  operation: ({ failure, type }) => ({
    kind: 'test',
    isExact: true,
    failure: failure({ empty }),
    ...(type.name === 'string'
      ? { test: (text: string) => !hasText(text), schema: { pattern: '^[\\s\\x85\\p{DI}]*$' } }
      : {
          shallow: true,
          test: (container: unknown) => sizeOf(container) === 0,
          schema: { [sizeKeyword('max', type.name)]: 0 },
        }),
  }),
}));
