import { isoDate, isoDateTime, isoTime } from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { formatSpec } from './format.js';
import { isIsoDate, isIsoDateTime, isIsoTime } from './iso-syntax.js';

/**
 * Takes a day of the calendar as in RFC 3339. It stays text; `Is(Date)` gives a Date.
 *
 * @example
 * class Person {
 *   @IsoDate() bornOn!: string; // 1990-12-31
 * }
 */
export const IsoDate: (options?: RuleOptions) => Rule<string> = /* @__PURE__ */ ruleFactory('IsoDate', (options) =>
  formatSpec({ test: isIsoDate, text: { isoDate }, schema: { format: 'date' } }, options),
);

/**
 * Takes a time of day as in RFC 3339, with seconds and an offset.
 *
 * @example
 * class Shop {
 *   @IsoTime() opensAt!: string; // 09:00:00+01:00
 * }
 */
export const IsoTime: (options?: RuleOptions) => Rule<string> = /* @__PURE__ */ ruleFactory('IsoTime', (options) =>
  formatSpec({ test: isIsoTime, text: { isoTime }, schema: { format: 'time' } }, options),
);

/**
 * Takes a date and time as in RFC 3339, with seconds and an offset. It stays text; `Is(Date)` gives a Date.
 *
 * @example
 * class Meeting {
 *   @IsoDateTime() startsAt!: string; // 2025-01-31T09:00:00Z
 * }
 */
export const IsoDateTime: (options?: RuleOptions) => Rule<string> = /* @__PURE__ */ ruleFactory(
  'IsoDateTime',
  (options) => formatSpec({ test: isIsoDateTime, text: { isoDateTime }, schema: { format: 'date-time' } }, options),
);
