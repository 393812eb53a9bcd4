import * as v from 'verdict-dto';
import { describe, expect, test } from 'vitest';
import { accepts, codes, dto, mistakeIn, refuses, run } from '../support.js';

const { AllOf, IsoDateTime, IsoTime, parse } = v;
const local = { local: true };
const RULES = ['InPast', 'NotInFuture', 'NotInPast', 'InFuture'];
const [BEFORE, LEVEL, AFTER] = [RULES.slice(0, 2), RULES.slice(1, 3), RULES.slice(2)];

/** The time rules that take the input. */
const takers = (type, input, ruleOptions, options) =>
  RULES.filter((name) => run(AllOf(type, v[name](ruleOptions)), input, options).isValid);

describe('local times', () => {
  test('have no offset, and need no seconds', () => {
    accepts(IsoTime(local), '00:00', '23:59:59', '09:00:00.250');
    const times = ['09:00Z', '09:00:00+01:00', '9:00', '24:00', '23:59:60', '09', '09:00:00.', '09:00\n'];
    refuses(IsoTime(local), times, 'isoTime', 'Value must be a time without an offset, such as 09:00.');
    accepts(IsoDateTime(local), '2032-02-29T10:00', '2032-02-03T10:00:30.5');
    const dates = ['2031-02-29T10:00', '2032-02-03', '2032-02-03 10:00', '2032-02-03T10:00:00Z'];
    refuses(IsoDateTime(local), dates, 'isoDateTime');
    refuses(IsoTime({ local: false }), ['09:00'], 'isoTime');
  });

  test('take bounds of their own form', () => {
    const opening = AllOf(IsoTime(local), v.Range('09:00', '17:00'));
    accepts(opening, '09:00:00.000', '17:00:00');
    refuses(opening, ['08:59:59.9999', '17:00:01'], 'range');
    const start = AllOf(IsoDateTime(local), v.Min('2032-02-03T10:00'));
    accepts(start, '2032-02-03t10:00:00');
    refuses(start, ['2032-02-03t09:59'], 'min', 'Value must not be before 2032-02-03T10:00.');
    expect(mistakeIn(IsoDateTime(local), v.Min('2032-02-03T10:00Z'))).toMatch(/text of the same form/);
  });

  test('can be compared with each other, and with nothing else', () => {
    const Hours = dto({ opens: [IsoTime(local)], closes: [IsoTime(local), v.Compare('>', 'opens')] });
    expect(codes(parse(Hours, { opens: '09:00', closes: '09:00:01' }))).toEqual([]);
    expect(parse(Hours, { opens: '09:00', closes: '09:00:00' }).errors[0].message).toBe('Closes must be after Opens.');
    expect(codes(parse(Hours, { opens: 'noon', closes: '09:00' }))).toEqual(['isoTime@opens']);
    const Mixed = dto({ a: [v.Is(Date)], b: [IsoDateTime(local), v.Compare('>', 'a')] });
    expect(() => parse(Mixed, {})).toThrow(/both local or neither/);
    expect(mistakeIn(IsoTime(local), v.InPast())).toMatch(/needs a date/);
  });

  test.each([
    [undefined, AFTER],
    ['Europe/Amsterdam', LEVEL],
    ['Asia/Kolkata', BEFORE],
  ])('are held to the clocks of the zone %s', (timeZone, expected) => {
    const options = { now: new Date('2032-02-03T09:00Z'), timeZone };
    expect(takers(IsoDateTime(local), '2032-02-03T10:00', {}, options)).toEqual(expected);
  });
});

describe("the unit 'day'", () => {
  const day = { unit: 'day' };
  const now = new Date('2032-02-03T22:30Z');

  test.each([
    ['2032-02-02', BEFORE],
    ['2032-02-02T23:59:59.999Z', BEFORE],
    ['2032-02-03', LEVEL],
    ['2032-02-03T23:59:59.999Z', LEVEL],
    ['2032-02-04T00:30:00+02:00', LEVEL],
    ['2032-02-04', AFTER],
  ])('places %s by its day in UTC', (input, expected) => {
    expect(takers(v.Is(Date), input, day, { now })).toEqual(expected);
    expect(takers(v.Is(String), input, day, { now })).toEqual(expected);
  });

  test('without it, a date input of today is past', () => {
    expect(takers(v.Is(Date), '2032-02-03', {}, { now })).toEqual(BEFORE);
  });

  test.each([
    ['America/Los_Angeles', '2032-02-03', LEVEL],
    ['America/Los_Angeles', '2032-02-04T07:59:00Z', LEVEL],
    ['America/Los_Angeles', '2032-02-03T07:59:00Z', BEFORE],
    ['Pacific/Auckland', '2032-02-03', BEFORE],
    ['Pacific/Auckland', '2032-02-04', LEVEL],
    ['Pacific/Auckland', '2032-02-03T11:00:00Z', LEVEL],
  ])('in %s it places %s', (timeZone, input, expected) => {
    expect(takers(v.Is(Date), input, day, { now, timeZone })).toEqual(expected);
    expect(takers(v.Is(String), input, day, { now, timeZone })).toEqual(expected);
  });

  test('an instant that falls on midnight in UTC is not taken for a whole day', () => {
    expect(takers(v.Is(Date), '2032-02-03T16:00', day, { now, timeZone: 'America/Los_Angeles' })).toEqual(LEVEL);
  });

  test('the zone says which day today is for IsoDate and local text too', () => {
    const options = { now, timeZone: 'Pacific/Auckland' };
    expect(takers(v.IsoDate(), '2032-02-04', {}, options)).toEqual(LEVEL);
    expect(takers(IsoDateTime(local), '2032-02-04T23:59', day, options)).toEqual(LEVEL);
  });

  test('text that is no date is refused, and another unit is a mistake', () => {
    expect(takers(v.Is(String), 'not a date', day, { now, timeZone: 'Asia/Tokyo' })).toEqual([]);
    expect(mistakeIn(v.InPast({ unit: 'week' }))).toMatch(/unit 'day'/);
  });
});
