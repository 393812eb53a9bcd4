import { reporter } from '../../engine/report.js';
import { callOut } from '../../engine/run.js';
import { dateType, timedMidnights } from '../../engine/types/date.js';
import { wallClockAt } from '../../engine/types/zone.js';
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
  /** With `'day'`, the rule compares calendar days, in the call's `timeZone` or else in UTC. */
  readonly unit?: 'day' | undefined;
}

const DAY = 86_400_000;

const dayOf = (time: number) => Math.floor(time / DAY);

const wallClock = (instant: number, zone: string | undefined) => (zone ? wallClockAt(instant, zone) : instant);

/** A date input's `2032-02-03` becomes midnight in UTC, which stands for that day in every zone. */
const isWholeDay = (value: unknown) =>
  typeof value === 'string' ? value.length === 10 : +(value as Date) % DAY === 0 && !timedMidnights.has(value as Date);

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
    const byDay = options?.unit === 'day';
    demand(byDay || options?.unit === undefined, "Use the unit 'day', or none.");
    const isLocal = site.type.scale?.name === 'localDateTime';
    demand(isLocal || !site.type.scale, 'It needs a date, which a decimal or a time of day has not. Remove it.');

    function isInTime(value: unknown, now: number, zone: string | undefined): boolean {
      const time = magnitudeOf(isLocal ? `${value as string}Z` : value);
      if (Number.isNaN(time)) return false;
      // Text without a time is always a day. A local time is already what the clocks show.
      const isDay = (byDay || typeof value === 'string') && isWholeDay(value);
      if (!isDay && !byDay) return holds(time, isLocal ? wallClock(now, zone) : now);
      return holds(dayOf(isDay || isLocal ? time : wallClock(time, zone)), dayOf(wallClock(now, zone)));
    }

    const failure = site.failure(text);
    const refuse = reporter(failure);
    return {
      kind: 'report',
      failure,
      bind: () => (value, run, depth) => {
        const clock = options?.now ?? run.options.now ?? Date.now;
        const now = Number(typeof clock === 'function' ? callOut(run, clock) : clock);
        demand(Number.isFinite(now), 'Give now a Date, or a function that returns one.');
        if (!isInTime(value, now, run.options.timeZone)) refuse(run, depth);
        return value;
      },
    };
  },
});
