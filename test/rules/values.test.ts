import { AllOf, Anything, Enum, Equals, Flags, Is, NoneOf, NotEquals, OneOf, validate } from 'verdict-dto';
import { describe, expect, test } from 'vitest';
import { accepts, codes, dto, instance, mistakeIn, refuses, run } from '../support.js';

const coerce = true;

describe('Equals, NotEquals and NoneOf', () => {
  test('keep their operands out of text and params', () => {
    refuses(Equals('s3cret'), ['S3CRET', ''], 'equals', 'Value does not have the expected value.', {});
    refuses(NotEquals('s3cret'), ['s3cret'], 'notEquals', 'Value has a value that is not allowed.', {});
    refuses(NoneOf(['a', 'b', 'c']), ['a', 'c'], 'noneOf', 'Value has a value that is not allowed.', {});
    refuses(Equals('s3cret', { message: 'Not {value}.' }), ['x'], 'equals', 'Not {value}.');
  });

  test('show them when asked', () => {
    const reveal = true;
    refuses(Equals(4, { reveal }), [5], 'equals', 'Value must be 4.', { value: 4 });
    refuses(NotEquals(0, { reveal }), [0, -0], 'notEquals', 'Value must not be 0.', { value: 0 });
    refuses(NoneOf(['a', 'b'], { reveal }), ['a', 'b'], 'noneOf', 'Value must not be a or b.', { values: ['a', 'b'] });
  });

  test.each([
    ['a', 'b'],
    [0, 1],
    [false, true],
    [1n, 2n],
    [new Date(0), new Date(1)],
  ])('compare %o by value, and imply its type', (value, other) => {
    const copy = value instanceof Date ? new Date(value) : value;
    accepts(Equals(value), copy);
    refuses(Equals(value), [other], 'equals');
    accepts(NotEquals(value), other);
    refuses(NotEquals(value), [copy], 'notEquals');
    accepts(NoneOf([value]), other);
    refuses(NoneOf([value]), [[]], 'type');
  });

  test('stand on a value of any type, but not on one of another', () => {
    accepts(AllOf(Anything(), NotEquals(1)), '1');
    accepts(AllOf(Is(Number), NoneOf([1, 'a'])), 2);
    expect(mistakeIn(Is(Number), Equals('1'))).toMatch(/Equals cannot apply to a value of type number/);
  });
});

describe('OneOf', () => {
  test('lists what it takes', () => {
    const values = ['s', 'm', 'l'];
    accepts(OneOf(values), ...values);
    refuses(OneOf(values), ['S', ''], 'oneOf', 'Value must be s, m, or l.', { values });
    refuses(OneOf(values), [1], 'type');
    accepts(OneOf([1, 0]), 1, 0);
    expect(run(OneOf([1, 2]), '2', { coerce }).value).toBe(2);
  });

  test('takes values of several types, and reads text as one of them', () => {
    const rule = OneOf(['all', 10, true, new Date(0)]);
    accepts(rule, 'all', 10, true, new Date(0));
    refuses(rule, ['10', 0, {}], 'oneOf');
    const read = (text) => run(rule, text, { coerce }).value;
    expect(['all', '10', 'yes', '1970-01-01'].map(read)).toEqual(['all', 10, true, new Date(0)]);
    expect(run(OneOf(['1', 1]), '1', { coerce }).value).toBe('1');
    expect(run(OneOf(['', 1]), '', { coerce }).value).toBe('');
    expect(codes(run(OneOf([true, 1]), '', { coerce }))).toEqual(['required']);
    expect(codes(validate(instance(dto({ a: [rule] }), { a: '1970-01-01' })))).toEqual(['oneOf@a']);
  });

  test('as a warning it lets another value through', () => {
    expect(run(OneOf(['a', 1], { severity: 'warning' }), 'b').value).toBe('b');
  });

  test('needs a list of plain values', () => {
    for (const values of [[], 'ab', undefined]) expect(mistakeIn(OneOf(values))).toMatch(/at least one value/);
    for (const odd of [null, NaN, {}]) expect(mistakeIn(OneOf(['a', odd]))).toMatch(/use Nullable and Optional/);
  });
});

describe('Enum', () => {
  enum Level {
    Low,
    High = 5,
  }
  enum Size {
    Small = 's',
    Large = 'l',
  }
  enum Mixed {
    None = 0,
    Alias = 'None',
  }

  test('takes values and never names', () => {
    accepts(Enum(Level), 0, 5);
    refuses(Enum(Level), [1], 'enum', 'Value must be 0 or 5.', { values: [0, 5] });
    refuses(Enum(Level), ['Low', '0'], 'type');
    accepts(Enum(Size), 's', 'l');
    refuses(Enum(Size), ['Small'], 'enum');
    accepts(Enum(Mixed), 0, 'None');
    refuses(Enum({ a: 1, b: 1 }), [2], 'enum', 'Value must be 1.');
  });

  test('reads text when asked', () => {
    expect([Level, Mixed].map((each) => run(Enum(each), '0', { coerce }).value)).toEqual([0, 0]);
  });

  test('is a type: it ends the member, and holds in every group', () => {
    refuses(AllOf(Equals('s'), Enum(Size, { groups: ['other'] })), ['x'], 'enum');
  });

  test.each([[['a']], [null], ['a']])('%j is no enum', (value) => {
    expect(mistakeIn(Enum(value))).toMatch(/Give it an enum/);
  });
});

describe('Flags', () => {
  const Access = { Read: 1, Write: 2, Both: 12, High: 2 ** 40 };

  test('takes any combination of whole flags, past 32 bits too', () => {
    accepts(Flags(Access), 0, 1, 3, 12, 15, 2 ** 40 + 1);
    const text = 'Value must be a combination of the known options.';
    refuses(Flags(Access), [4, 16, -1, 1.5, 2 ** 32, 2 ** 60], 'flags', text, { values: [1, 2, 12, 2 ** 40] });
    accepts(Flags({ None: 0 }), 0);
    refuses(AllOf(Equals(1), Flags(Access, { groups: ['other'] })), [4], 'flags');
  });

  test.each([{}, { a: 1, b: 'x' }, { a: -1 }, { a: 0.5 }])('%j holds no flags', (enumeration) => {
    expect(mistakeIn(Flags(enumeration))).toMatch(/whole numbers from 0 up/);
  });
});
