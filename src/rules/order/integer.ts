import { integer } from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import type { Amount } from './digits.js';
import { numericSpec } from './numeric.js';

const WHOLE = /^[^.]*(?:\.0+)?$/;

const isWhole = (amount: Amount) =>
  Number.isSafeInteger(amount) || (typeof amount === 'string' ? WHOLE.test(amount) : typeof amount === 'bigint');

/**
 * Takes a whole number that a number holds exactly: past 2^53 - 1, JSON parsing may have rounded it unseen.
 *
 * @example
 * class Page {
 *   @Integer() @Positive() number = 1;
 * }
 */
export const Integer: (options?: RuleOptions) => Rule<number, number | bigint | `${number}`, never, 'weak'> =
  /* @__PURE__ */ ruleFactory('Integer', (options) =>
    numericSpec(
      { test: isWhole, text: { integer }, schema: { type: 'integer' }, decimalSchema: { pattern: WHOLE.source } },
      options,
    ),
  );
