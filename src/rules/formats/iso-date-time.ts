import { isoDate, isoDateTime, isoTime } from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { formatSpec } from './format.js';
import { isIsoDate, isIsoDateTime, isIsoTime } from './iso-syntax.js';
import { localDateTimeSpec, localTimeSpec } from './local-time.js';

interface IsoTimeOptions extends RuleOptions {
  /** Takes no offset, and needs no seconds: what a `time` or `datetime-local` input sends. */
  readonly local?: boolean | undefined;
}

/**
 * Takes a day of the calendar as in RFC 3339. The value stays text; `Is(Date)` gives a Date.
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
 *   @IsoTime({ local: true }) closesAt!: string; // 17:30
 * }
 */
export const IsoTime: (options?: IsoTimeOptions) => Rule<string> = /* @__PURE__ */ ruleFactory('IsoTime', (options) =>
  options?.local
    ? localTimeSpec(options)
    : formatSpec({ test: isIsoTime, text: { isoTime }, schema: { format: 'time' } }, options),
);

/**
 * Takes a date and time as in RFC 3339, with seconds and an offset. The value stays text; `Is(Date)` gives a Date.
 *
 * @example
 * class Meeting {
 *   @IsoDateTime() startsAt!: string; // 2025-01-31T09:00:00Z
 *   @IsoDateTime({ local: true }) doorsOpenAt!: string; // 2025-01-31T08:30
 * }
 */
export const IsoDateTime: (options?: IsoTimeOptions) => Rule<string> = /* @__PURE__ */ ruleFactory(
  'IsoDateTime',
  (options) =>
    options?.local
      ? localDateTimeSpec(options)
      : formatSpec({ test: isIsoDateTime, text: { isoDateTime }, schema: { format: 'date-time' } }, options),
);
