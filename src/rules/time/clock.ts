import { reporter } from '../../engine/report.js';
import { callOut } from '../../engine/run.js';
import { dateType } from '../../engine/types/date.js';
import type { Wording } from '../../locales/locale.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import type { ValidateOptions } from '../../model/runtime.js';
import type { Spec } from '../../model/spec.js';
import { demand } from '../../result/errors.js';
import { magnitudeOf } from '../order/bounds.js';

/** A rule for dates and ISO text; alone it takes a date. */
export type TimeRule = Rule<Date, Date | string, never, 'weak'>;

/** The options of a rule that asks the time. */
export interface ClockOptions extends RuleOptions {
  /** The clock; by default the call's option `now`, or else the system's. */
  readonly now?: ValidateOptions['now'] | undefined;
}

const DAY = 86_400_000;

/** The spec of a rule that compares a value with the present. */
export const clockSpec = (
  holds: (time: number, now: number) => boolean,
  text: Wording,
  options?: ClockOptions,
): Spec => ({
  options,
  implies: dateType,
  accepts: ['date', 'string'],
  operation(site) {
    const failure = site.failure(text);
    const refuse = reporter(failure);
    return {
      kind: 'report',
      failure,
      bind: () => (value, run, depth) => {
        const clock = options?.now ?? run.options.now ?? Date.now;
        const now = Number(typeof clock === 'function' ? callOut(run, clock) : clock);
        demand(Number.isFinite(now), 'Give now a Date, or a function that returns one.');
        // Text without a time is a whole day, and is compared with the day that it is in UTC.
        const isDay = typeof value === 'string' && value.length === 10;
        if (!holds(magnitudeOf(value), isDay ? Math.floor(now / DAY) * DAY : now)) refuse(run, depth);
        return value;
      },
    };
  },
});
