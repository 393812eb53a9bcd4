import { inFuture, inPast, notInFuture, notInPast } from '../../locales/english.js';
import { ruleFactory } from '../../model/rule.js';
import { type ClockOptions, clockSpec, type TimeRule } from './clock.js';

/**
 * Takes a date or ISO text before now; for `IsoDate` text or with `unit: 'day'`, a day before today.
 *
 * @example
 * class Form {
 *   @InPast() bornOn!: Date;
 * }
 */
export const InPast: (options?: ClockOptions) => TimeRule = /* @__PURE__ */ ruleFactory('InPast', (options) =>
  clockSpec((time, now) => time < now, { inPast }, options),
);

/**
 * Takes a date or ISO text after now; for `IsoDate` text or with `unit: 'day'`, a day after today.
 *
 * @example
 * class Form {
 *   @InFuture() expiresAt!: Date;
 * }
 */
export const InFuture: (options?: ClockOptions) => TimeRule = /* @__PURE__ */ ruleFactory('InFuture', (options) =>
  clockSpec((time, now) => time > now, { inFuture }, options),
);

/**
 * Takes a date or ISO text from now on; for `IsoDate` text or with `unit: 'day'`, today too.
 *
 * @example
 * class Form {
 *   @NotInPast({ unit: 'day' }) deliverOn!: Date;
 * }
 */
export const NotInPast: (options?: ClockOptions) => TimeRule = /* @__PURE__ */ ruleFactory('NotInPast', (options) =>
  clockSpec((time, now) => time >= now, { notInPast }, options),
);

/**
 * Takes a date or ISO text up to now; for `IsoDate` text or with `unit: 'day'`, today too.
 *
 * @example
 * class Form {
 *   @NotInFuture() measuredAt!: Date;
 * }
 */
export const NotInFuture: (options?: ClockOptions) => TimeRule = /* @__PURE__ */ ruleFactory('NotInFuture', (options) =>
  clockSpec((time, now) => time <= now, { notInFuture }, options),
);
