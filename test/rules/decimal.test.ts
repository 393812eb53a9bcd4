import fc from 'fast-check';
import * as v from 'verdict-dto';
import { Interval, Within } from 'verdict-dto/domain';
import { describe, expect, test } from 'vitest';
import { accepts, codes, dto, instance, mistakeIn, refuses, run } from '../support.js';

const { AllOf, Decimal, parse } = v;
const decimal = (...rules) => AllOf(Decimal(), ...rules);

describe('the text', () => {
  test('stays as it was written, also in a query', () => {
    accepts(Decimal(), '0', '-0', '+1', '007', '12.50', '-0.000', '90071992547409.93', '9'.repeat(4096));
    expect(run(Decimal(), '12.50', { coerce: true }).value).toBe('12.50');
  });

  test('may be typed in the digits of any script, and is then judged in ASCII', () => {
    const price = decimal(v.Max('35.50'));
    for (const typed of ['٣٥٫٥٠', '３５．５０', ' 35.50 '])
      expect(run(price, typed, { coerce: true }).unwrap()).toBe('35.50');
    expect(codes(run(price, '٣٦', { coerce: 'form' }))).toEqual(['max']);
  });

  test('has one notation', () => {
    const others = ['', ' 1', '1\n', '.5', '5.', '1e3', '1,5', '1.2.3', '--1', '0x10', 'NaN', '٣', '9'.repeat(4097)];
    refuses(Decimal(), others, 'decimal', undefined, {});
  });

  test('a number is refused, as reading the JSON may have rounded it', () => {
    refuses(Decimal(), [12.5, 12n], 'type', 'Value must be a number written as text, such as "12.50".');
  });

  test('a blank field is absent', () => {
    expect(codes(run(Decimal(), ' ', { coerce: true }))).toEqual(['required']);
    expect(codes(run(AllOf(v.Optional(), Decimal()), '', { coerce: true }))).toEqual([]);
  });

  test('what is no number gets one error, wherever the other rules stand', () => {
    refuses(AllOf(v.Positive(), Decimal(), v.MaxDecimals(2), v.Max('5')), ['abc'], 'decimal');
  });

  test('the rules for text still apply', () => {
    refuses(decimal(v.MaxLength(4), v.Min(0)), ['12.50'], 'maxLength');
    refuses(decimal(v.MaxLength(4), v.Min(0)), ['-1'], 'min');
  });
});

test.each([
  ['min', v.Min('0.01'), ['0.01', '0.0100', '1'], ['0.00999999999999999999', '-1']],
  ['min', v.Min(0.1), ['0.1', '0.10000000000000000001'], ['0.09999999999999999999']],
  ['min', v.Min(1e-7), ['0.0000001'], ['0.00000009999999999999999999']],
  ['max', v.Max('90071992547409.93'), ['90071992547409.93'], ['90071992547409.94', '90071992547409.931']],
  ['max', v.Max(2n ** 64n), ['18446744073709551616.0'], ['18446744073709551617']],
  ['max', v.Max('9'.repeat(400)), ['9'.repeat(400)], [`1${'0'.repeat(400)}`]],
  ['range', v.Range(0, Infinity), ['-0', '9'.repeat(400)], [`-0.${'0'.repeat(400)}1`]],
  ['range', v.Range('9', '10'), ['9', '9.5', '010'], ['8.9', '100']],
  ['greaterThan', v.GreaterThan('1'), ['1.00000000000000000001'], ['1.0']],
  ['lessThan', v.LessThan(1), ['0.99999999999999999999'], ['1.0']],
  ['positive', v.Positive(), [`0.${'0'.repeat(400)}1`], ['0.00', '-0', '-1']],
  ['negative', v.Negative(), ['-0.01'], ['-0.00', '1']],
  ['nonNegative', v.NonNegative(), ['-0.00', '1'], ['-0.01']],
  ['nonPositive', v.NonPositive(), ['+0', '-1'], ['0.01']],
  ['integer', v.Integer(), ['12.00', '9'.repeat(30)], ['4503599627370497.5']],
  ['maxDecimals', v.MaxDecimals(2), ['1.500', '100', '90071992547409.93'], ['1.001', '1.00000000000000000001']],
  ['multipleOf', v.MultipleOf('0.05'), ['90071992547409.95', '-0.10', '0'], ['90071992547409.93', '0.050001']],
  ['multipleOf', v.MultipleOf(3), ['9007199254740993'], ['9007199254740992', '4.5']],
])('%s judges the exact value (%#)', (code, rule, good, bad) => {
  accepts(decimal(rule), ...good);
  refuses(decimal(rule), bad, code);
  expect(codes(v.validate(instance(dto({ a: [Decimal(), rule] }), { a: bad[0] })))).toEqual([`${code}@a`]);
});

test('a bound is worded as an amount, as it was given', () => {
  refuses(decimal(v.Min('0.10')), ['0'], 'min', 'Value must be at least 0.10.', { min: '0.10' });
  refuses(decimal(v.Positive()), ['0'], 'positive', 'Value must be greater than zero.', {});
});

test('it agrees with whole cents in a bigint', () => {
  const spell = (cents, zeros = 0) => {
    const digits = String(cents < 0n ? -cents : cents).padStart(3, '0');
    return `${cents < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}${'0'.repeat(zeros)}`;
  };
  const small = fc.bigInt(-3n, 3n);
  const property = fc.property(fc.bigInt(), small, fc.bigInt(1n, 7n), fc.nat(3), (bound, offset, step, zeros) => {
    const rule = decimal(v.Min(spell(bound)), v.LessThan(spell(bound)), v.MultipleOf(spell(step)), v.MaxDecimals(1));
    const cents = bound + offset;
    expect(codes(parse(rule, spell(cents, zeros)))).toEqual([
      offset < 0n ? 'min' : 'lessThan',
      ...(cents % step ? ['multipleOf'] : []),
      ...(cents % 10n ? ['maxDecimals'] : []),
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('it holds inside other rules', () => {
  refuses(decimal(v.Not(v.Range('1', '2'))), ['1.5'], 'not');
  refuses(decimal(v.When(() => true, v.Positive())), ['0'], 'positive');
  accepts(v.AnyOf(v.Empty(), decimal(v.Positive())), '', '1');
  refuses(v.AnyOf(Decimal(), v.Email()), ['a'], 'anyOf', 'Value must be a number or an e-mail address.');
  expect(codes(run(v.ArrayOf(Decimal(), v.Positive()), ['1', '0']))).toEqual(['positive@[1]']);
});

test('Compare orders amounts, not their spellings', () => {
  const outcome = (operator, low, high, lowRule = Decimal()) =>
    codes(parse(dto({ low: [lowRule], high: [Decimal(), v.Compare(operator, 'low')] }), { low, high }));
  expect([outcome('>', '9', '10'), outcome('==', '1', '1.00'), outcome('>', 1, '1.5', v.Is(Number))]).toEqual([
    [],
    [],
    [],
  ]);
  expect(outcome('>', '9007199254740993', '9007199254740992')).toEqual(['compare@high']);
  expect(outcome('>', 'abc', '1')).toEqual(['decimal@low']);
});

test.each([
  [[v.Min('0.01')], /add Decimal\(\)/],
  [[v.Is(String), v.Positive()], /cannot apply/],
  [[v.AnyOf(Decimal(), v.Email()), v.Positive()], /cannot apply/],
  [[Decimal(), v.Min('1e3')], /text such as '0.01'/],
  [[Decimal(), v.Min(NaN)], /text such as '0.01'/],
  [[Decimal(), v.Max(new Date())], /text such as '0.01'/],
  [[Decimal(), v.Range('10', '9')], /Swap them/],
  [[Decimal(), v.MultipleOf('0.00')], /above zero/],
  [[Decimal(), v.InPast()], /needs a date/],
  [[Decimal(), Within(Interval.closed(new Date(0), new Date(1)))], /Use Range/],
  [[Decimal({ severity: 'warning' })], /always errors/],
])('mistake %#', (rules, fix) => {
  expect(mistakeIn(...rules)).toMatch(fix);
});

test.each([
  [v.MaxDecimals(2), '90071992547409.93', ['type']],
  [v.MaxDecimals(2), '0.100000000000000000001', ['maxDecimals']],
  [v.MaxDecimals(2), '12.500000000000000000000', []],
  [v.Integer(), '4503599627370497.5', ['integer']],
  [v.Integer(), '12.000000000000000000', []],
  [v.MultipleOf(0.05), '0.05000000000000000001', ['multipleOf']],
  [v.MultipleOf(5), '5.0000000000000000001', ['multipleOf']],
  [v.Is(Number), '52.370216000000003', []],
])('a number that is read from text is judged by the digits that were sent (%#)', (rule, text, expected) => {
  expect(codes(run(rule, text, { coerce: true }))).toEqual(expected);
});
