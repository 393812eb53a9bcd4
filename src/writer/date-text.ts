const DAY = 86_400_000;
const YEAR_10000 = 253_402_300_800_000;

const tens = (number: number) => 48 + ((number / 10) | 0);
const ones = (number: number) => 48 + (number % 10);

/** What `Date.prototype.toJSON` gives, several times as fast. The calendar follows Hinnant's `civil_from_days`. */
export function dateText(date: Date): string | null {
  const time = date.getTime();
  if (!(time >= 0 && time < YEAR_10000)) return date.toJSON();
  const days = Math.floor(time / DAY) | 0;
  const clock = (time - days * DAY) | 0;

  // Counted in eras of 400 years that start on 1 March, so that a leap day comes last.
  const era = ((days + 719_468) / 146_097) | 0;
  const ofEra = days + 719_468 - era * 146_097;
  const years = ((ofEra - ((ofEra / 1460) | 0) + ((ofEra / 36_524) | 0) - ((ofEra / 146_096) | 0)) / 365) | 0;
  const ofYear = ofEra - (365 * years + (years >> 2) - ((years / 100) | 0));
  const months = ((5 * ofYear + 2) / 153) | 0;
  const day = ofYear - (((153 * months + 2) / 5) | 0) + 1;
  const month = months < 10 ? months + 3 : months - 9;
  const year = era * 400 + years + (month < 3 ? 1 : 0);

  const century = (year / 100) | 0;
  const hour = (clock / 3_600_000) | 0;
  const minute = ((clock / 60_000) | 0) % 60;
  const second = ((clock / 1000) | 0) % 60;
  const milli = clock % 1000;
  // One call gives a flat string, which `JSON.stringify` need not join first.
  // prettier-ignore
  return String.fromCharCode(
    tens(century), ones(century), tens(year % 100), ones(year), 45, tens(month), ones(month), 45, tens(day), ones(day),
    84, tens(hour), ones(hour), 58, tens(minute), ones(minute), 58, tens(second), ones(second),
    46, tens((milli / 10) | 0), tens(milli % 100), ones(milli), 90,
  );
}

/** Whether a value is a Date, and not of a subclass, which may have a JSON of its own. */
export const isPlainDate = (value: unknown): value is Date => value instanceof Date && value.constructor === Date;

/** The day of a date. Some drivers give a date column as local midnight, which in UTC may be the day before. */
export function dayText(date: Date): string | undefined {
  const isLocalMidnight = new Date(date).setHours(0, 0, 0, 0) === date.getTime();
  const day = new Date(date);
  if (isLocalMidnight) day.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return dateText(day)?.split('T')[0];
}
