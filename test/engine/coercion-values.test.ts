import fc from 'fast-check';
import * as v from 'verdict-dto';
import { describe, expect, it } from 'vitest';
import { codes, dto, mistake, run, texts } from '../support.ts';

const { AllOf, Integer, Is, MaxDecimals, MultipleOf, parse } = v;
const query = { coerce: true } as const;
const instant = (text, options?) => run(Is(Date), text, options).value.toISOString();

describe('a date', () => {
  it.each([
    ['2032-02-03T10:00:00+0200', '2032-02-03T08:00:00.000Z'],
    ['2032-02-03T10:00-0330', '2032-02-03T13:30:00.000Z'],
    ['2032-02-03 10:00:00+00', '2032-02-03T10:00:00.000Z'],
    ['2032-02-03 10:00:00.123456-05', '2032-02-03T15:00:00.123Z'],
    ['2032-02-03 10:00:00+05:30', '2032-02-03T04:30:00.000Z'],
    ['2032-02-03 10:00:00.000 +02:00', '2032-02-03T08:00:00.000Z'],
    ['2032-02-03 10:00:00 -0200', '2032-02-03T12:00:00.000Z'],
    ['2032-02-03 10:00:00Z', '2032-02-03T10:00:00.000Z'],
  ])('%s is %s, also in JSON, though it is no ISO text', (text, expected) => {
    expect([instant(text), instant(text, query)]).toEqual([expected, expected]);
    expect(codes(run(v.IsoDateTime(), text))).toEqual(['isoDateTime']);
  });

  it.each([
    '2032-02-03T10:00:00 02:00',
    '2032-02-03T10:00:00.000 0200',
    '2032-02-03 10:00:00 02',
    '2032-02-03 10:00:00  0200',
  ])('%s has lost its plus, which happens to text only', (text) => {
    expect(instant(text, query)).toBe('2032-02-03T08:00:00.000Z');
    expect(codes(run(Is(Date), text))).toEqual(['type']);
  });

  it.each([
    '2032-02-03+02',
    '2032-02-03 02',
    '2032-02-03T10:00+2',
    '2032-02-03T10:00+020',
    '2032-02-03T10:00+02:',
    '2032-02-03T10:00+2400',
    '2032-02-30 10:00+00',
    '2032-02-03 10:00',
  ])('%s is refused', (text) => expect(codes(run(Is(Date), text, query))).toEqual(['type']));
});

describe('timeZone', () => {
  it.each([
    ['Europe/Amsterdam', '2032-02-03T10:00', '2032-02-03T09:00:00.000Z'],
    ['Europe/Amsterdam', '2032-07-03 10:00:30.5', '2032-07-03T08:00:30.500Z'],
    ['America/St_Johns', '2032-02-03T10:00', '2032-02-03T13:30:00.000Z'],
    ['Pacific/Kiritimati', '2032-01-01T00:00', '2031-12-31T10:00:00.000Z'],
    ['UTC', '0001-01-01T00:00', '0001-01-01T00:00:00.000Z'],
    ['Africa/Monrovia', '1960-01-01T00:00', '1960-01-01T00:44:30.000Z'],
    ['Europe/Amsterdam', '2025-10-26T02:30', '2025-10-26T00:30:00.000Z'],
    ['America/New_York', '2025-11-02T01:30', '2025-11-02T05:30:00.000Z'],
    ['Australia/Lord_Howe', '2025-04-06T01:45', '2025-04-05T14:45:00.000Z'],
    ['Asia/Tokyo', '2032-02-03T10:00Z', '2032-02-03T10:00:00.000Z'],
    ['Asia/Tokyo', '2032-02-03', '2032-02-03T00:00:00.000Z'],
  ])('%s reads %s as %s', (timeZone, text, expected) => {
    expect([instant(text, { timeZone }), instant(text, { timeZone, ...query })]).toEqual([expected, expected]);
  });

  it.each([
    ['Europe/Amsterdam', '2025-03-30T02:30'],
    ['America/New_York', '2025-03-09T02:00'],
    ['Pacific/Apia', '2011-12-30T12:00'],
  ])('%s skips %s', (timeZone, text) => {
    expect(texts(run(Is(Date), text, { timeZone }))).toEqual([expect.stringContaining('clocks skip')]);
  });

  it('gives back what the clocks show', () => {
    const zones = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));
    const shown = (time, timeZone) => new Date(time).toLocaleString('sv', { timeZone });
    const property = fc.property(zones, fc.integer({ min: 0, max: 2e9 }), (timeZone, seconds) => {
      const text = shown(seconds * 1000, timeZone);
      const read = parse(Is(Date), text, { timeZone }).value;
      expect([shown(read, timeZone), +read <= seconds * 1000]).toEqual([text, true]);
    });
    fc.assert(property, { seed: 17, numRuns: 60 });
  });

  it.each(['Mars/Olympus', '', 2])('%j is a mistake, whatever the input', (timeZone) => {
    expect(mistake(() => parse(Is(String), 'x', { timeZone }))).toContain('IANA');
  });
});

describe('digits of other scripts', () => {
  it.each([
    ['٣٥', 35],
    ['３５', 35],
    ['۱۲٫۵', 12.5],
    ['－１２．５', -12.5],
    ['−7', -7],
    ['१०९', 109],
    ['𝟡𝟘', 90],
  ])('%s is %d in text', (text, number) => {
    expect(run(Is(Number), text, query).value).toBe(number);
  });

  it('are those of every decimal numbering system', () => {
    for (const numberingSystem of Intl.supportedValuesOf('numberingSystem').filter((name) => name !== 'hanidec')) {
      const text = (1234567890).toLocaleString('en', { numberingSystem, useGrouping: false });
      expect([text, parse(Is(Number), text, query).valueOr(NaN)]).toEqual([text, 1234567890]);
    }
  });

  it('count in a bigint and a date too, but not in JSON', () => {
    expect(run(Is(BigInt), '٣٥', query).value).toBe(35n);
    expect(instant('２０３２-０２-０３', query)).toBe('2032-02-03T00:00:00.000Z');
    expect(codes(run(Is(BigInt), '٣٥'))).toEqual(['type']);
  });

  it.each(['2²', '①', 'Ⅻ', '٣٬٥٠٠'])('%s is no number', (text) => {
    expect(codes(run(Is(Number), text, query))).toEqual(['type']);
  });
});

describe('text with more digits than a number holds', () => {
  it.each([
    ['4503599627370497.5', Integer(), 'integer'],
    ['1.00000000000000000001', Integer(), 'integer'],
    ['45035996273704975e-1', Integer(), 'integer'],
    ['٤٥٠٣٥٩٩٦٢٧٣٧٠٤٩٧٫٥', Integer(), 'integer'],
    ['0.1000000000000000055', MaxDecimals(2), 'maxDecimals'],
    ['-5.0000000000000000001', MultipleOf(5), 'multipleOf'],
    ['90071992547409.93', MaxDecimals(2), 'type'],
    ['90071992547409.93', MultipleOf(0.01), 'type'],
  ])('%s is refused by its exact value (%#)', (text, rule, code) => {
    expect(codes(run(rule, text, query))).toEqual([code]);
    expect(codes(run(v.ArrayOf(rule), ['0', text], query))).toEqual([`${code}@[1]`]);
  });

  it.each([
    ['12.000000000000000000000', Integer(), 12],
    ['+0000000000000000000012', Integer(), 12],
    ['9007199254740991', Integer(), 2 ** 53 - 1],
    ['19.990000000000000000', MaxDecimals(2), 19.99],
    ['1999000000000000000e-17', MultipleOf(0.01), 19.99],
    ['0.000000000000000000', MaxDecimals(0), 0],
    ['18446744073709551616', MaxDecimals(0), 2 ** 64],
    ['52.370216000000003', AllOf(Is(Number), v.Range(-90, 90)), 52.370216000000006],
  ])('%s is taken (%#)', (text, rule, number) => {
    expect(run(rule, text, query).value).toBe(number);
  });

  it('is judged in its own place, also by a rule that waits for a sibling', () => {
    const whole = v.When((_, { parent }) => parent.b === 1, Integer());
    const Dto = dto({ a: [Is(Number), whole], b: [Integer()] });
    expect(codes(parse(Dto, { a: '1.00000000000000000001', b: '1' }, query))).toEqual(['integer@a']);
  });

  it('takes no long time', () => {
    expect(run(MaxDecimals(2), `1.${'0'.repeat(300_000)}1`, query).isValid).toBe(false);
  });
});
