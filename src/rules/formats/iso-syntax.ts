const DATE = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/;

// As many digits of a second as `isoInstant` reads, so that every text taken here can be put in order.
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d{1,30})?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i;
const MAX_TIME = 45;

const MINUTES_A_DAY = 1440;

function daysIn(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** A `full-date` of RFC 3339 section 5.6 that the calendar has. */
export const isIsoDate = (text: string): boolean =>
  text.length === 10 &&
  DATE.test(text) &&
  Number(text.slice(8)) <= daysIn(Number(text.slice(0, 4)), Number(text.slice(5, 7)));

const minutesOf = (clock: string) => Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3, 5));

function isLastMinuteInUtc(time: string): boolean {
  const offset = /z$/i.test(time) ? 0 : minutesOf(time.slice(-5)) * (time.at(-6) === '-' ? -1 : 1);
  return (minutesOf(time) - offset + 1) % MINUTES_A_DAY === 0;
}

/** A `full-time` of RFC 3339 section 5.6. Second 60 is a leap second, which only the last minute of a UTC day has. */
export const isIsoTime = (text: string): boolean =>
  text.length <= MAX_TIME && TIME.test(text) && (text[6] !== '6' || isLastMinuteInUtc(text));

/** A `date-time` of RFC 3339 section 5.6. */
export const isIsoDateTime = (text: string): boolean =>
  text.length <= 11 + MAX_TIME &&
  (text[10] === 'T' || text[10] === 't') &&
  isIsoDate(text.slice(0, 10)) &&
  isIsoTime(text.slice(11));
