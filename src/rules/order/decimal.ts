import { maxDecimals, multipleOf } from '../../locales/english.js';
import type { RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { demand } from '../../result/errors.js';
import { demandCount } from '../arguments.js';
import { type NumericRule, numericSpec } from './numeric.js';

/** A number as its shortest decimal spelling has it, which is what its sender wrote: `digits` × 10^`exponent`. */
function decimalOf(value: number | bigint): { digits: bigint; exponent: number } {
  // Spelling a huge bigint takes more than linear time.
  if (typeof value === 'bigint') return { digits: value, exponent: 0 };
  const [mantissa = '', exponent = 0] = String(value).split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

/**
 * Takes a multiple of `step`, in decimal: 19.99 is a multiple of 0.01.
 *
 * @example
 * class Line {
 *   @MultipleOf(0.05) price!: number;
 * }
 */
export const MultipleOf: (step: number | bigint, options?: RuleOptions) => NumericRule = /* @__PURE__ */ ruleFactory(
  'MultipleOf',
  (step, options) => {
    demand((Number.isFinite(step) || typeof step === 'bigint') && step > 0, 'Give it a number above zero.');
    const unit = decimalOf(step);
    const test = (value: number) => {
      if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return value % (step as number) === 0;
      const { digits, exponent } = decimalOf(value);
      const scale = 10n ** BigInt(Math.abs(exponent - unit.exponent));
      return (exponent < unit.exponent ? digits % (unit.digits * scale) : (digits * scale) % unit.digits) === 0n;
    };
    // Validators divide in binary, and so would refuse 19.99 as a multiple of 0.01.
    const schema = Number.isSafeInteger(step) ? { multipleOf: step } : undefined;
    return numericSpec({ test, text: { multipleOf }, params: { step }, schema }, options);
  },
);

/**
 * Takes a number with at most `max` digits after the point.
 *
 * @example
 * class Line {
 *   @MaxDecimals(2) price!: number;
 * }
 */
export const MaxDecimals: (max: number, options?: RuleOptions) => NumericRule = /* @__PURE__ */ ruleFactory(
  'MaxDecimals',
  (max, options) => {
    demandCount(max);
    return numericSpec(
      { test: (value) => -decimalOf(value).exponent <= max, text: { maxDecimals }, params: { max } },
      options,
    );
  },
);
