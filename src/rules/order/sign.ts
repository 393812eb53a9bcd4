import { negative, nonNegative, nonPositive, positive } from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { boundsSpec } from './bounds.js';

/**
 * Takes a number, a bigint or a decimal above zero.
 *
 * @example
 * class Line {
 *   @Positive() price!: number;
 * }
 */
export const Positive: (options?: RuleOptions) => Rule<number, number | bigint | `${number}`, never, 'weak'> =
  /* @__PURE__ */ ruleFactory('Positive', (options) =>
    boundsSpec({ limits: { min: 0 }, open: true, text: { positive }, params: {} }, options),
  );

/**
 * Takes a number, a bigint or a decimal below zero.
 *
 * @example
 * class Line {
 *   @Negative() refund!: number;
 * }
 */
export const Negative: (options?: RuleOptions) => Rule<number, number | bigint | `${number}`, never, 'weak'> =
  /* @__PURE__ */ ruleFactory('Negative', (options) =>
    boundsSpec({ limits: { max: 0 }, open: true, text: { negative }, params: {} }, options),
  );

/**
 * Takes a number, a bigint or a decimal of zero or more.
 *
 * @example
 * class Line {
 *   @NonNegative() stock!: number;
 * }
 */
export const NonNegative: (options?: RuleOptions) => Rule<number, number | bigint | `${number}`, never, 'weak'> =
  /* @__PURE__ */ ruleFactory('NonNegative', (options) =>
    boundsSpec({ limits: { min: 0 }, text: { nonNegative }, params: {} }, options),
  );

/**
 * Takes a number, a bigint or a decimal of zero or less.
 *
 * @example
 * class Line {
 *   @NonPositive() discount!: number;
 * }
 */
export const NonPositive: (options?: RuleOptions) => Rule<number, number | bigint | `${number}`, never, 'weak'> =
  /* @__PURE__ */ ruleFactory('NonPositive', (options) =>
    boundsSpec({ limits: { max: 0 }, text: { nonPositive }, params: {} }, options),
  );
