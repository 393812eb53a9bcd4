import { ArrayOf, Check, Email, Message, Positive, defineLocale, parse } from 'verdict-dto';
import en from 'verdict-dto/locales/en';
import { describe, expect, test } from 'vitest';
import { codes, dto, texts } from '../support.js';

test('a message that is reused has the path and the language of its own call', () => {
  const Grid = dto({ rows: [ArrayOf(ArrayOf(Positive()))] });
  const rows = Array.from({ length: 18 }, () => [0, 0]);
  const expected = rows.flatMap((_, row) => [`positive@rows[${row}][0]`, `positive@rows[${row}][1]`]);
  const locale = defineLocale(en, { messages: { positive: 'More.' } });
  expect(codes(parse(Grid, { rows }))).toEqual(expected);
  expect(codes(parse(Grid, { rows }))).toEqual(expected);
  const said = [locale, undefined].map((each) => texts(parse(Grid, { rows: [[0]] }, { locale: each }))[0]);
  expect(said).toEqual(['More.', expect.stringContaining('greater than zero')]);
});

test("a locale's text for a rule's own code comes first, then the rule's message, then the locale's for the rule", () => {
  const locale = defineLocale(en, { messages: { own: 'For the code.', email: 'For the rule.' } });
  const said = (options) => texts(parse(Email(options), 'a', { locale }))[0];
  expect([{ code: 'own', message: 'Mine.' }, { message: 'Mine.' }, { code: 'other' }].map(said)).toEqual([
    'For the code.',
    'Mine.',
    'For the rule.',
  ]);
  expect(
    texts(
      parse(
        Check(() => Message.error('Mine.', { code: 'own' })),
        1,
        { locale },
      ),
    ),
  ).toEqual(['For the code.']);
});

describe('maxMessages', () => {
  const zeros = (length) => Array(length).fill(0);
  const warnings = ArrayOf(Positive({ severity: 'warning' }));

  test('keeps 1000 by default, and then says once that there were more', () => {
    expect(codes(parse(ArrayOf(Positive()), zeros(1000))).at(-1)).toBe('positive@[999]');
    expect(parse(ArrayOf(Positive()), zeros(2000)).messages.slice(999)).toMatchObject([
      { path: [999] },
      {
        code: 'tooManyMessages',
        severity: 'error',
        path: [],
        message: 'There are more messages than can be shown.',
        params: { maxMessages: 1000 },
      },
    ]);
  });

  test('dropped warnings leave a value valid and whole', () => {
    const result = parse(warnings, zeros(3), { maxMessages: 1 });
    expect([result.value, codes(result)]).toEqual([zeros(3), ['warning:positive@[0]', 'warning:tooManyMessages']]);
  });

  test.each([0, 1])('a dropped error still makes it invalid, with room for %i', (maxMessages) => {
    expect(parse(warnings, [0, 0, 'x'], { maxMessages }).errors).toMatchObject([{ code: 'tooManyMessages' }]);
  });
});

test('with maxDepth 0 only a value without parts passes', () => {
  expect([parse(Positive(), 1, { maxDepth: 0 }), parse(ArrayOf(Positive()), [], { maxDepth: 0 })].map(codes)).toEqual([
    [],
    ['depth'],
  ]);
});
