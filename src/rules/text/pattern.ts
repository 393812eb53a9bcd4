import { stringType } from '../../engine/types/primitives.js';
import { pattern as patternText } from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { demand } from '../../result/errors.js';

/**
 * Takes text in which the pattern finds a match; anchor it to match the whole. The flags `g` and `y` carry no state from
 * one call to the next.
 *
 * @example
 * class Line {
 *   @Pattern(/^[A-Z]{3}-\d{4}$/) sku!: string;
 * }
 */
export const Pattern: (pattern: RegExp, options?: RuleOptions) => Rule<string> = /* @__PURE__ */ ruleFactory(
  'Pattern',
  (pattern, options) => {
    demand(pattern instanceof RegExp, 'Give it a regular expression, such as /^\\d+$/.');
    // Sticky means "at the start" here, which a lookbehind says without the state, also under the `m` flag.
    const stateless = new RegExp(
      pattern.sticky ? `(?<![^])(?:${pattern.source})` : pattern.source,
      pattern.flags.replace(/[gy]/g, ''),
    );
    return {
      options,
      type: stringType,
      operation: ({ failure }) => ({
        kind: 'test',
        isExact: true,
        test: (text: string) => stateless.test(text),
        failure: failure({ pattern: patternText }, { pattern: pattern.source }),
        schema: { pattern },
      }),
    };
  },
);
