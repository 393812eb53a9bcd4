import {
  AllOf,
  GreaterThan,
  InFuture,
  InPast,
  Integer,
  Is,
  IsoDate,
  IsoDateTime,
  LessThan,
  Max,
  MaxDecimals,
  Min,
  MultipleOf,
  Negative,
  NonNegative,
  NonPositive,
  NotInFuture,
  NotInPast,
  Positive,
  Range,
  parse,
} from 'verdict-dto';
import { describe, expect, test } from 'vitest';
import { accepts, codes, mistake, mistakeIn, refuses, run } from '../support.js';

const day = (text) => new Date(text);
const asBigint = (rule) => AllOf(Is(BigInt), rule);

describe('bounds', () => {
  test.each([
    ['range', Range(1, 1000), [1, 1000], [0, 1001], 'between 1 and 1,000', { min: 1, max: 1000 }],
    ['min', Min(5), [5, 6], [4], 'at least 5', { min: 5 }],
    ['max', Max(5), [5, -9], [6], 'at most 5', { max: 5 }],
    ['greaterThan', GreaterThan(5), [6], [5, 4], 'greater than 5', { min: 5 }],
    ['lessThan', LessThan(5), [4], [5, 6], 'less than 5', { max: 5 }],
    ['positive', Positive(), [1], [0, -1], 'greater than zero', {}],
    ['negative', Negative(), [-1], [0, 1], 'less than zero', {}],
    ['nonNegative', NonNegative(), [0, 1], [-1], 'zero or more', {}],
    ['nonPositive', NonPositive(), [0, -1], [1], 'zero or less', {}],
  ])('%s on numbers and bigints', (code, rule, good, bad, text, params) => {
    accepts(rule, ...good);
    refuses(rule, bad, code, `Value must be ${text}.`, params);
    accepts(asBigint(rule), ...good.map(BigInt));
    refuses(asBigint(rule), bad.map(BigInt), code);
    refuses(rule, ['3', NaN, Infinity, 3n], 'type', 'Value must be a number.');
  });

  test('a range may be one point, and is exact at its ends', () => {
    accepts(Range(0.1, 0.1), 0.1);
    refuses(Range(0, 0.3), [0.1 + 0.2, -Number.MIN_VALUE], 'range');
    refuses(Negative(), [-0], 'negative');
  });

  test('bigint bounds imply a bigint, and are exact past 2^53', () => {
    accepts(Max(2n ** 53n), 2n ** 53n);
    refuses(Max(2n ** 53n), ['9007199254740993'], 'max', 'Value must be at most 9,007,199,254,740,992.', {
      max: '9007199254740992',
    });
  });

  test.each([
    ['min', Min, ['2024-05-01', '2024-05-02'], ['2024-04-30'], 'not be before'],
    ['max', Max, ['2024-05-01', '2024-04-30'], ['2024-05-02'], 'not be after'],
    ['greaterThan', GreaterThan, ['2024-05-02'], ['2024-05-01'], 'be after'],
    ['lessThan', LessThan, ['2024-04-30'], ['2024-05-01'], 'be before'],
  ])('%s on dates and ISO text', (code, Rule, good, bad, text) => {
    accepts(Rule(day('2024-05-01')), ...good.map(day));
    refuses(Rule(day('2024-05-01')), bad, code, `Value must ${text} May 1, 2024.`);
    accepts(AllOf(IsoDate(), Rule(day('2024-05-01'))), ...good);
    accepts(AllOf(Is(Date), Rule('2024-05-01')), ...good.map(day));
    accepts(Rule('2024-05-01'), ...good);
    refuses(Rule('2024-05-01'), [...bad, 'soon', '2024-13-01'], code, `Value must ${text} 2024-05-01.`);
  });

  test('ISO text is ordered by its instant, a leap second too', () => {
    const rule = AllOf(IsoDateTime(), Range('2016-12-31T23:00:00Z', '2016-12-31T23:59:59.999Z'));
    accepts(rule, '2017-01-01T00:30:00+01:00', '2016-12-31T23:59:60Z', '2016-12-31T23:59:60.25Z');
    refuses(rule, ['2016-12-31T23:30:00+01:00'], 'range');
    refuses(Min('2000-01-01'), ['2016-12-31T12:00:60Z'], 'min');
  });

  test.each([
    [Range(5, 1), /min is above its max/],
    [Range(day('2025'), day('2024')), /min is above its max/],
    ...[Range(1, 2n), Range(1), Min(NaN), Min(), Min(true), Min('soon'), Min(day('x')), Min({})].map((rule) => [
      rule,
      /numbers, bigints, dates or ISO dates/,
    ]),
    [AllOf(Is(String), Min(1)), /Min cannot apply to a value of type string/],
    [AllOf(Is(Number), Min(day(0))), /Min cannot apply to a value of type number/],
    [AllOf(Is(Date), Positive()), /Positive cannot apply to a value of type date/],
  ])('bad bounds are mistakes (%#)', (rule, fix) => {
    expect(mistakeIn(rule)).toMatch(fix);
  });
});

describe('bounds with compare', () => {
  const compare = (a, b) => 'SML'.indexOf(a) - 'SML'.indexOf(b);

  test('order anything', () => {
    accepts(Range('S', 'M', { compare }), 'S', 'M');
    refuses(Range('S', 'M', { compare }), ['L', '?'], 'range', 'Value must be between S and M.', {
      min: 'S',
      max: 'M',
    });
    accepts(GreaterThan('M', { compare }), 'L');
    refuses(GreaterThan('M', { compare }), ['M', 'S'], 'greaterThan');
    accepts(Max('M', { compare }), 'M');
    refuses(Max('M', { compare }), [1], 'type');
    refuses(Max('M', { compare: () => NaN }), ['M'], 'max');
    expect(mistakeIn(Range('L', 'S', { compare }))).toMatch(/min is above its max/);
  });

  test('imply the class of the bound', () => {
    const rule = Min(new URL('https://b.example'), { compare: (a, b) => a.host.localeCompare(b.host) });
    accepts(rule, new URL('https://c.example'));
    refuses(rule, [new URL('https://a.example')], 'min');
    refuses(rule, [{ host: 'c.example' }], 'type');
  });

  test('need a bound and a function', () => {
    expect(mistakeIn(Min(undefined, { compare }))).toMatch(/Give it a bound/);
    expect(mistakeIn(Range('S', undefined, { compare }))).toMatch(/Give it a bound/);
    expect(mistakeIn(Min('S', { compare: 'size' }))).toMatch(/Give it a function/);
  });

  test('let an exception of the function through', () => {
    expect(() => parse(Min(1, { compare: (a) => a.x.y }), 2)).toThrow(TypeError);
  });
});

describe('digits', () => {
  test('Integer', () => {
    accepts(Integer(), 0, -3, Number.MAX_SAFE_INTEGER);
    refuses(Integer(), [0.5, 2 ** 53, 1e300], 'integer', 'Value must be a whole number.', {});
    accepts(asBigint(Integer()), 2n ** 80n);
  });

  test.each([
    [0.01, [19.99, 0.07, -1.1, 0, 1e21, 5], [0.001, 19.991, 0.1 + 0.2, 1e-7]],
    [0.25, [0.5, 3], [0.3, 0.125]],
    [5, [10, -5, 1e22], [7, 2.5]],
    [3, [3e21], [1e21]],
    [1e-8, [3e-8, 1.5e-7], [1.5e-8]],
    [5n, [10], [11]],
  ])('MultipleOf(%s) is exact in decimal', (step, good, bad) => {
    accepts(MultipleOf(step), ...good);
    refuses(MultipleOf(step), bad, 'multipleOf');
  });

  test('MultipleOf names its step, and takes bigints', () => {
    refuses(MultipleOf(0.05), [0.01], 'multipleOf', 'Value must be a multiple of 0.05.', { step: 0.05 });
    accepts(asBigint(MultipleOf(3)), 3n * 10n ** 30n);
    refuses(asBigint(MultipleOf(3)), [10n ** 30n], 'multipleOf');
  });

  test.each([0, -1, Infinity, '1'])('%o is no step', (step) => {
    expect(mistakeIn(MultipleOf(step))).toMatch(/above zero/);
  });

  test('MaxDecimals', () => {
    accepts(MaxDecimals(2), 1, 1.1, -19.99, 1e21);
    refuses(MaxDecimals(2), [1.005, 1e-7, 0.1 + 0.2], 'maxDecimals', 'Value must have at most 2 decimals.', { max: 2 });
    accepts(MaxDecimals(8), 1.5e-7);
    refuses(MaxDecimals(7), [1.5e-7], 'maxDecimals');
    expect(mistakeIn(MaxDecimals(-1))).toMatch(/from 0 up/);
  });
});

describe('time', () => {
  const now = day('2024-05-01T12:00:00Z');
  const instants = [-1, 0, 1].map((offset) => new Date(+now + offset));
  const days = ['2024-04-30', '2024-05-01', '2024-05-02'];

  test.each([
    ['inPast', InPast, [true, false, false], 'be in the past'],
    ['inFuture', InFuture, [false, false, true], 'be in the future'],
    ['notInPast', NotInPast, [false, true, true], 'not be in the past'],
    ['notInFuture', NotInFuture, [true, true, false], 'not be in the future'],
  ])('%s before, at and after now', (code, Rule, verdicts, text) => {
    const judge = (rule, inputs) => inputs.map((input) => run(rule, input).isValid);
    const onText = AllOf(Is(String), Rule({ now }));
    expect(judge(Rule({ now }), instants)).toEqual(verdicts);
    expect(
      judge(
        onText,
        instants.map((instant) => instant.toJSON()),
      ),
    ).toEqual(verdicts);
    expect(judge(onText, days)).toEqual(verdicts);
    refuses(onText, ['tomorrow'], code, `Value must ${text}.`, {});
    refuses(Rule(), [5], 'type');
  });

  test("the clock is the rule's, else the call's, else the system's, and is read on each call", () => {
    let time = +day('2000-01-01');
    const rule = InPast({ now: () => time });
    expect(codes(run(rule, '2010-01-01', { now }))).toEqual(['inPast']);
    time = +now;
    expect(codes(run(rule, '2010-01-01'))).toEqual([]);
    expect(codes(run(InPast(), '2010-01-01', { now: day('2000-01-01') }))).toEqual(['inPast']);
    expect(codes(run(InPast(), '2010-01-01'))).toEqual([]);
  });

  test('a clock that gives no time is a mistake', () => {
    expect(mistake(() => parse(InPast({ now: () => 'noon' }), now))).toMatch(/Give now a Date/);
  });
});

test('a bound may be infinite', () => accepts(Range(-Infinity, Infinity), -Number.MAX_VALUE, Number.MAX_VALUE));
