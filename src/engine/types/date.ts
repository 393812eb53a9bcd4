import { typeDate, typeDateOffset, typeDateSkipped } from '../../locales/english.js';
import type { ValueType } from '../../model/model.js';
import type { Coerce } from '../../model/runtime.js';
import { inAscii } from './primitives.js';
import { instantAt } from './zone.js';

const ISO =
  /^\d\d\d\d-\d\d-\d\d(?:T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,30})?)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d))?$/i;

/** The number that two digits spell; 528 is eleven times the code of a zero. */
const twoDigits = (text: string, at: number) => text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 528;

/** The days from 1970 to the first of a month. Years count from March here, so that a leap day is the last of its year. */
function daysBefore(year: number, month: number): number {
  const years = year + (month > 2 ? 400 : 399);
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  return years * 365 + leapDays + (((153 * ((month + 9) % 12) + 2) / 5) | 0) - 865_565;
}

/**
 * Milliseconds since 1970 for an ISO date (UTC midnight) or date-time with an offset; NaN for any other text. It counts
 * for itself, as `Date.parse` is several times slower and rolls 30 February over into March.
 */
export function isoInstant(text: string): number {
  if (!ISO.test(text)) return NaN;
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  const days = daysBefore(year, month) + day - 1;
  if (month < 1 || month > 12 || day < 1 || (day > 28 && days >= daysBefore(year, month + 1))) return NaN;
  let end = text.length - 1;
  if (end < 10) return days * 86_400_000;

  let minutes = twoDigits(text, 11) * 60 + twoDigits(text, 14);
  if (text[end - 2] === ':') {
    end -= 5;
    minutes += (text[end] === '-' ? 1 : -1) * (twoDigits(text, end + 1) * 60 + twoDigits(text, end + 4));
  }
  let milliseconds = end > 16 ? twoDigits(text, 17) * 1000 : 0;
  for (let at = 20, unit = 100; at < end && at < 23; at++, unit /= 10)
    milliseconds += (text.charCodeAt(at) - 48) * unit;
  return (days * 1440 + minutes) * 60_000 + milliseconds;
}

/**
 * Dates at midnight in UTC that were sent with a time. They would otherwise look like dates that were sent as a day.
 */
export const timedMidnights = /* @__PURE__ */ new WeakSet<Date>();

function dateOf(instant: number, text: string): Date {
  const date = new Date(instant);
  if (text.length > 10 && Number.isInteger(instant / 86_400_000)) timedMidnights.add(date);
  return date;
}

/** Reads a space for the T or before the offset, a short offset, and a time in `timeZone`. In a query a plus arrives as a space. */
function readOtherSpelling(input: string, coerce: Coerce, timeZone: string | undefined): unknown {
  const text = (
    coerce
      ? inAscii(input)
          .trim()
          .replace(/(:[\d.]+) {1,2}(?=\d)/, '$1+')
      : input
  )
    .replace(/(?<=^.{10}) /, 'T')
    .replace(/(:[\d.]+) ?([+-]\d\d)(?::?(\d\d))?$/, (_, time, hours, minutes = '00') => `${time}${hours}:${minutes}`);
  const instant = isoInstant(text);
  if (!Number.isNaN(instant)) return dateOf(instant, text);
  const wallClock = isoInstant(`${text}Z`);
  if (Number.isNaN(wallClock)) return undefined;
  if (!timeZone) return { typeDateOffset };
  const local = instantAt(wallClock, timeZone);
  return local === undefined ? { typeDateSkipped } : dateOf(local, text);
}

export const dateType: ValueType = {
  name: 'date',
  text: { typeDate },
  is: (value) => value instanceof Date && !Number.isNaN(value.getTime()),
  read(input, coerce, options) {
    if (typeof input !== 'string') return undefined;
    const instant = isoInstant(input);
    return Number.isNaN(instant) ? readOtherSpelling(input, coerce, options?.timeZone) : dateOf(instant, input);
  },
  schema: { type: 'string', format: 'date-time' },
};
