import { CONTAINERS, sizeOf } from '../../engine/types/containers.js';
import { stringType } from '../../engine/types/primitives.js';
import { empty, nonEmpty } from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { type Holding, sizeKeyword } from '../containers/item-count.js';

type EmptinessRule = Rule<string, string | Holding, never, 'weak'>;

/** Most text starts with a visible ASCII character, which settles it without a trim. */
function hasText(text: string): boolean {
  const first = text.charCodeAt(0);
  return (first > 32 && first < 127) || text.trim() !== '';
}

/**
 * Takes text that is not blank, or a container that is not empty.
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
        ? { test: hasText, schema: { minLength: 1, pattern: '\\S' } }
        : {
            shallow: true,
            test: (container: unknown) => sizeOf(container) > 0,
            schema: { [sizeKeyword('min', type.name)]: 1 },
          }),
    }),
  }),
);

/**
 * Takes blank text or an empty container: exactly what `NonEmpty` refuses.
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
      ? { test: (text: string) => !hasText(text), schema: { pattern: '^\\s*$' } }
      : {
          shallow: true,
          test: (container: unknown) => sizeOf(container) === 0,
          schema: { [sizeKeyword('max', type.name)]: 0 },
        }),
  }),
}));
