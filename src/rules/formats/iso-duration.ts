import { isoDuration } from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { formatSpec } from './format.js';

const MAX_DURATION = 256;

// RFC 3339 appendix A: weeks alone, or whole units from large to small with none skipped inside the date or the time.
const DURATION =
  /^P(?!$)(?:\d+W|(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)?(?:T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))?)$/;

const isIsoDuration = (text: string) => text.length <= MAX_DURATION && DURATION.test(text);

/**
 * Takes a duration as in RFC 3339 and JSON Schema: no sign, no fractions, and `PT1H0M5S` for `PT1H5S`.
 *
 * @example
 * class Rental {
 *   @IsoDuration() period!: string; // P1DT12H
 * }
 */
export const IsoDuration: (options?: RuleOptions) => Rule<string> = /* @__PURE__ */ ruleFactory(
  'IsoDuration',
  (options) => formatSpec({ test: isIsoDuration, text: { isoDuration }, schema: { format: 'duration' } }, options),
);
