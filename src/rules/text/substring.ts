import { itemsOf } from '../../engine/types/containers.js';
import { typeOfValue } from '../../engine/types/of-value.js';
import { stringType } from '../../engine/types/primitives.js';
import { contains, endsWith, startsWith } from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { demand } from '../../result/errors.js';
import { areEqual } from '../values/fingerprint.js';
import type { Literal } from '../values/value-set.js';

function asPattern(text: string): string {
  demand(typeof text === 'string', 'Give it a text.');
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

/**
 * Takes text that starts with `prefix`.
 *
 * @example
 * parse(StartsWith('sk_'), apiKey);
 */
export const StartsWith: (prefix: string, options?: RuleOptions) => Rule<string> = /* @__PURE__ */ ruleFactory(
  'StartsWith',
  (prefix, options) => ({
    options,
    type: stringType,
    operation: ({ failure }) => ({
      kind: 'test',
      isExact: true,
      test: (text: string) => text.startsWith(prefix),
      failure: failure({ startsWith }, { prefix }),
      schema: { pattern: `^${asPattern(prefix)}` },
    }),
  }),
);

/**
 * Takes text that ends with `suffix`.
 *
 * @example
 * parse(EndsWith('.pdf'), fileName);
 */
export const EndsWith: (suffix: string, options?: RuleOptions) => Rule<string> = /* @__PURE__ */ ruleFactory(
  'EndsWith',
  (suffix, options) => ({
    options,
    type: stringType,
    operation: ({ failure }) => ({
      kind: 'test',
      isExact: true,
      test: (text: string) => text.endsWith(suffix),
      failure: failure({ endsWith }, { suffix }),
      schema: { pattern: `${asPattern(suffix)}$` },
    }),
  }),
);

/**
 * Takes text that contains `part`, or a list or set that has it as an item.
 *
 * @example
 * class Template {
 *   @Contains('{name}') greeting!: string;
 *   @Contains('en') @ArrayOf(Length(2)) languages!: string[];
 * }
 */
export const Contains: <Part extends Literal>(
  part: Part,
  options?: RuleOptions,
) => Rule<string, (Part extends string ? string : never) | readonly unknown[] | ReadonlySet<unknown>, never, 'weak'> =
  /* @__PURE__ */ ruleFactory('Contains', (part, options) => {
    demand(typeOfValue(part)?.is(part), 'Give it a text, or for a list one of its values.');
    return {
      options,
      implies: stringType,
      accepts: typeof part === 'string' ? ['string', 'array', 'set'] : ['array', 'set'],
      operation: ({ failure, type }) => ({
        kind: 'test',
        isExact: true,
        failure: failure({ contains }, { part }),
        ...(type.name === 'string'
          ? { test: (text: string) => text.includes(part as string), schema: { pattern: asPattern(part as string) } }
          : {
              test: (container: unknown) => itemsOf(container).some((item) => areEqual(item, part)),
              isExact: false,
              schema: { contains: { const: part } },
            }),
      }),
    };
  });
