import { typeDate, typeDateOffset } from '../../locales/english.js';
import type { ValueType } from '../../model/model.js';

const ISO =
  /^(\d{4}-\d\d-(\d\d))(?:T((?:[01]\d|2[0-3]):[0-5]\d)(?:(:[0-5]\d)(\.\d{1,30})?)?(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)?)?$/i;

/** Milliseconds since 1970 for an ISO date (UTC midnight) or date-time with an offset; NaN for any other text. */
export function isoInstant(text: string): number {
  const [, date, day, time, seconds = ':00', fraction = '.', offset] = ISO.exec(text) ?? [];
  // `Date` rolls 30 February over into March, which the day of the month gives away.
  if (!date || (time && !offset) || new Date(date).getUTCDate() !== Number(day)) return NaN;
  return Date.parse(time ? `${date}T${time}${seconds}${`${fraction}000`.slice(0, 4)}${offset!.toUpperCase()}` : date);
}

export const dateType: ValueType = {
  name: 'date',
  text: { typeDate },
  is: (value) => value instanceof Date && !Number.isNaN(value.getTime()),
  read(input, coerce) {
    if (typeof input !== 'string') return undefined;
    const text = coerce ? input.trim() : input;
    const instant = isoInstant(text);
    if (!Number.isNaN(instant)) return new Date(instant);
    return Number.isNaN(isoInstant(`${text}Z`)) ? undefined : { typeDateOffset };
  },
  schema: { type: 'string', format: 'date-time' },
};
