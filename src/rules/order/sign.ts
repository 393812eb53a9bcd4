import { negative, nonNegative, nonPositive, positive } from '../../locales/english.js';
import type { RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { type NumericRule, numericSpec } from './numeric.js';

/**
 * Takes a number or bigint above zero.
 *
 * @example
 * class Line {
 *   @Positive() price!: number;
 * }
 */
export const Positive: (options?: RuleOptions) => NumericRule = /* @__PURE__ */ ruleFactory('Positive', (options) =>
  numericSpec(
    { isExact: true, test: (value) => value > 0, text: { positive }, schema: { exclusiveMinimum: 0 } },
    options,
  ),
);

/**
 * Takes a number or bigint below zero.
 *
 * @example
 * class Line {
 *   @Negative() refund!: number;
 * }
 */
export const Negative: (options?: RuleOptions) => NumericRule = /* @__PURE__ */ ruleFactory('Negative', (options) =>
  numericSpec(
    { isExact: true, test: (value) => value < 0, text: { negative }, schema: { exclusiveMaximum: 0 } },
    options,
  ),
);

/**
 * Takes a number or bigint of zero or more.
 *
 * @example
 * class Line {
 *   @NonNegative() stock!: number;
 * }
 */
export const NonNegative: (options?: RuleOptions) => NumericRule = /* @__PURE__ */ ruleFactory(
  'NonNegative',
  (options) =>
    numericSpec({ isExact: true, test: (value) => value >= 0, text: { nonNegative }, schema: { minimum: 0 } }, options),
);

/**
 * Takes a number or bigint of zero or less.
 *
 * @example
 * class Line {
 *   @NonPositive() discount!: number;
 * }
 */
export const NonPositive: (options?: RuleOptions) => NumericRule = /* @__PURE__ */ ruleFactory(
  'NonPositive',
  (options) =>
    numericSpec({ isExact: true, test: (value) => value <= 0, text: { nonPositive }, schema: { maximum: 0 } }, options),
);
