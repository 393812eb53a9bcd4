import {
  AllOf,
  Anything,
  ArrayOf,
  Equals,
  Integer,
  Is,
  Nested,
  NonEmpty,
  Nullable,
  Optional,
  SetOf,
  parse,
} from 'verdict-dto';
import { describe, expect, test } from 'vitest';
import { codes, dto, refuses, run, texts } from '../support.js';

const read = (rule, input, coerce = true) => run(rule, input, { coerce });

describe('numbers', () => {
  test.each([
    ['0', 0],
    ['007', 7],
    [' -12.50\n', -12.5],
    ['+3', 3],
    ['.25', 0.25],
    ['5.', 5],
    ['1e3', 1000],
    ['1.5E-10', 1.5e-10],
    ['0.00', 0],
    ['0e5', 0],
    ['1e300', 1e300],
    ['1.23456789012345e300', 1.23456789012345e300],
    ['0.30000000000000004', 0.1 + 0.2],
    ['9007199254740991', 2 ** 53 - 1],
    ['9007199254740992', 2 ** 53],
    ['-18014398509481984.0', -(2 ** 54)],
    [5, 5],
  ])('%j reads as %s', (text, number) => {
    expect(read(Is(Number), text).value).toBe(number);
  });

  test.each(['0x10', '0b1', '1,5', '1 000', '1_000', '12px', 'x12', '1e', '--1', '½'])('%j is not decimal', (text) => {
    expect(read(Is(Number), text).errors).toMatchObject([
      { code: 'type', message: expect.stringContaining('in decimal digits') },
    ]);
  });

  test.each(['many', '.', 'NaN', 'Infinity'])('%j is no number in any notation', (text) => {
    expect(read(Is(Number), text).errors).toMatchObject([{ code: 'type', message: 'Value must be a number.' }]);
  });

  test.each([
    '9007199254740993',
    '-9007199254740993',
    '9.007199254740993e15',
    '123456789012345000000000',
    '1e400',
    '1e-400',
  ])('%j cannot be held exactly', (text) => {
    expect(texts(read(Is(Number), text))).toEqual(['Value has too many digits to be held exactly.']);
  });

  test.each([true, [['1']], {}])('%j is not text, and is not read', (input) => {
    expect(texts(read(Is(Number), input))).toEqual(['Value must be a number.']);
  });
});

describe('booleans', () => {
  test.each([
    ['true', 'false'],
    ['1', '0'],
    ['ON', 'Off'],
    [' Yes ', ' nO '],
  ])('%j and %j', (yes, no) => {
    expect([read(Is(Boolean), yes).value, read(Is(Boolean), no).value]).toEqual([true, false]);
  });

  test.each(['y', '2', 'truely', 'untrue', 'none', 'piano', 1, [['true']]])('%j is neither', (input) => {
    expect(codes(read(Is(Boolean), input))).toEqual(['type']);
  });
});

describe.each([false, true])('with coerce %s', (coerce) => {
  test.each([
    ['2024-02-29', '2024-02-29T00:00:00.000Z'],
    ['0001-01-01', '0001-01-01T00:00:00.000Z'],
    ['2024-03-10T23:59:59Z', '2024-03-10T23:59:59.000Z'],
    ['2024-03-10t09:00z', '2024-03-10T09:00:00.000Z'],
    ['2024-03-10T00:30:00.5+01:00', '2024-03-09T23:30:00.500Z'],
    ['2024-03-10T19:00:00.123999-23:59', '2024-03-11T18:59:00.123Z'],
  ])('the date %s is %s', (text, iso) => {
    expect(read(Is(Date), text, coerce).value.toJSON()).toBe(iso);
  });

  test.each([
    '2023-02-29',
    '1900-02-29',
    '2024-04-31T00:00Z',
    '2024-13-01',
    '2024-00-10',
    '2024-3-1',
    '2024',
    '10/03/2024',
    'x2024-03-10',
    '2024-03-10Z',
    '2024-03-10T24:00:00Z',
    '2024-03-10T09:60Z',
    '2024-03-10T09:00:00+24:00',
    '2024-03-10T09:00:00.Z',
    '2024-03-10  09:00:00Z',
    1710000000000,
    [['2024-03-10']],
  ])('%j is no date', (input) => {
    expect(texts(read(Is(Date), input, coerce))).toEqual([expect.stringContaining('must be an existing date')]);
  });

  test('a time without an offset is asked for one', () => {
    expect(read(Is(Date), '2024-03-10T09:00', coerce).errors).toMatchObject([
      { code: 'type', message: 'Value needs a time zone offset, such as Z or +01:00.' },
    ]);
  });

  test('a bigint takes a string of digits', () => {
    expect(['9007199254740993', '-1', '+01'].map((text) => read(Is(BigInt), text, coerce).value)).toEqual([
      9007199254740993n,
      -1n,
      1n,
    ]);
    for (const input of ['1.0', '1e3', '0x10', '1n', 'x1', 1, ['1']])
      expect(codes(read(Is(BigInt), input, coerce))).toEqual(['type']);
  });

  test('spaces around a date or a bigint are allowed only in text input', () => {
    expect([read(Is(Date), ' 2024-03-10 ', coerce).isValid, read(Is(BigInt), ' 1 ', coerce).isValid]).toEqual([
      coerce,
      coerce,
    ]);
  });
});

test('nothing else is converted without coerce', () => {
  refuses(Is(Number), ['1', ''], 'type');
  refuses(Is(Boolean), ['true'], 'type');
  refuses(ArrayOf(Is(String)), ['a'], 'type');
});

test('text stays as it was typed, and nothing becomes text', () => {
  expect(['', ' 1 '].map((text) => read(AllOf(Optional(), Is(String)), text).value)).toEqual(['', ' 1 ']);
  expect(read(Anything(), '').value).toBe('');
  for (const input of [1, true, ['a']]) expect(codes(read(Is(String), input))).toEqual(['type']);
});

test.each([Is(Number), Is(Boolean), Is(Date), Is(BigInt), ArrayOf(Is(String)), Nested(() => dto({ a: [Integer()] }))])(
  'a blank is absent for what is not text (%#)',
  (rule) => {
    expect(codes(read(rule, ' '))).toEqual(['required']);
    expect(read(AllOf(Optional(), Nullable(), rule), '').value).toBeUndefined();
  },
);

test('a lone value becomes a list of one', () => {
  expect(read(ArrayOf(Integer()), '1').value).toEqual([1]);
  expect(read(SetOf(Is(String)), 'a,b').value).toEqual(new Set(['a,b']));
  expect(codes(read(ArrayOf(Integer()), ['1', '']))).toEqual(['required@[1]']);
});

test('a blank leaves the default in place', () => {
  class Search {
    @Integer() page = 1;
  }
  expect(parse(Search, { page: '' }, { coerce: true }).value.page).toBe(1);
});

describe('forms', () => {
  test('a blank is absent for an optional string, and null for a nullable member', () => {
    expect(read(AllOf(Optional(), NonEmpty()), ' ', 'form').value).toBeUndefined();
    expect(read(AllOf(Optional(), NonEmpty()), 'a', 'form').value).toBe('a');
    expect(read(AllOf(Nullable(), NonEmpty()), '', 'form').value).toBeNull();
    expect(read(AllOf(Optional(), Nullable(), Integer()), '', 'form').value).toBeNull();
    expect(read(Is(String), '', 'form').value).toBe('');
    expect(codes(read(Integer(), '', 'form'))).toEqual(['required']);
  });

  test('an unticked required checkbox is false, and an empty multiple select is empty', () => {
    const missing = (rule) => read(rule, undefined, 'form');
    expect([Is(Boolean), ArrayOf(Integer()), SetOf(Integer())].map((rule) => missing(rule).value)).toEqual([
      false,
      [],
      new Set(),
    ]);
    expect(codes(missing(Equals(true)))).toEqual(['equals']);
    expect(missing(AllOf(Optional(), Is(Boolean))).value).toBeUndefined();
  });

  test('a query has no such rule', () => {
    for (const rule of [Is(Boolean), ArrayOf(Integer())]) expect(codes(read(rule, undefined))).toEqual(['required']);
  });
});
