import { maxDecimals, multipleOf } from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { demand } from '../../result/errors.js';
import { demandCount } from '../arguments.js';
import { aligned, type Amount, compareAmounts, digitsOf } from './digits.js';
import { numericSpec } from './numeric.js';

/**
 * Takes a multiple of `step`, in decimal: 19.99 is a multiple of 0.01.
 *
 * @example
 * class Line {
 *   @MultipleOf(0.05) price!: number;
 *   @Decimal() @MultipleOf('0.05') total!: string;
 * }
 */
export const MultipleOf: (
  step: Amount,
  options?: RuleOptions,
) => Rule<number, number | bigint | string, never, 'weak'> = /* @__PURE__ */ ruleFactory(
  'MultipleOf',
  (step, options) => {
    demand(step !== Infinity && compareAmounts(step, 0) > 0, 'Give it a number above zero.');
    const unit = digitsOf(step);
    const test = (amount: Amount) => {
      if (Number.isSafeInteger(amount) && Number.isSafeInteger(step))
        return (amount as number) % (step as number) === 0;
      const [dividend, divisor] = aligned(digitsOf(amount), unit);
      return dividend % divisor === 0n;
    };
    // Validators divide in binary, and so would refuse 19.99 as a multiple of 0.01.
    const schema = Number.isSafeInteger(step) ? { multipleOf: step } : undefined;
    const spec = numericSpec({ test, text: { multipleOf }, params: { step }, schema }, options);
    return {
      ...spec,
      operation(site) {
        demand(typeof step !== 'string' || site.type.scale, 'Give it a number above zero, or add Decimal().');
        return spec.operation!(site);
      },
    };
  },
);

/**
 * Takes a number with at most `max` digits after the point. Zeros at the end do not count.
 *
 * @example
 * class Line {
 *   @MaxDecimals(2) price!: number;
 * }
 */
export const MaxDecimals: (
  max: number,
  options?: RuleOptions,
) => Rule<number, number | bigint | string, never, 'weak'> = /* @__PURE__ */ ruleFactory(
  'MaxDecimals',
  (max, options) => {
    demandCount(max);
    const test = (amount: Amount) => -digitsOf(amount).exponent <= max;
    const decimalSchema = { pattern: `^[^.]*(?:\\.[0-9]{0,${max}}0*)?$` };
    return numericSpec({ test, text: { maxDecimals }, params: { max }, decimalSchema }, options);
  },
);
