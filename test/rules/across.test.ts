import {
  Anything,
  ArrayOf,
  Compare,
  Convert,
  Email,
  Integer,
  Is,
  IsoDate,
  Label,
  MinLength,
  NonEmpty,
  Nullable,
  Optional,
  RequiredWhen,
  SameAs,
  Trim,
  When,
  WireName,
  parse,
  validate,
} from 'verdict-dto';
import { describe, expect, test, vi } from 'vitest';
import { codes, dto, instance, mistake, mistakeIn, texts } from '../support.js';

describe('SameAs', () => {
  class SignUp {
    @SameAs('password') again;
    @WireName('pw') @Label('Your password') @Trim() @MinLength(3) password;
  }

  test('compares with the converted sibling, and shows neither value', () => {
    expect(parse(SignUp, { again: 'abc', pw: ' abc ' }).isValid).toBe(true);
    expect(parse(SignUp, { again: 'abd', pw: 'abc' }).errors).toMatchObject([
      {
        code: 'sameAs',
        property: 'again',
        message: 'Again must be the same as Your password.',
        params: { other: 'pw' },
      },
    ]);
  });

  test('implies the type of the sibling, and runs only when that has it', () => {
    expect(codes(parse(SignUp, { again: 1, pw: 'abc' }))).toEqual(['type@again']);
    expect(codes(parse(SignUp, { again: 'x', pw: 1 }))).toEqual(['type@pw']);
    expect(codes(parse(SignUp, { again: 'x', pw: 'a' }))).toEqual(['sameAs@again', 'minLength@pw']);
  });

  test('compares dates and lists by their contents', () => {
    const Twice = dto({
      a: [Is(Date)],
      b: [SameAs('a')],
      c: [ArrayOf(Integer())],
      d: [SameAs('c'), ArrayOf(Integer())],
    });
    expect(codes(parse(Twice, { a: '2024-01-01', b: '2024-01-01T01:00+01:00', c: [1], d: [1] }))).toEqual([]);
    expect(codes(parse(Twice, { a: '2024-01-01', b: '2024-01-02', c: [1], d: [2] }))).toEqual(['sameAs@b', 'sameAs@d']);
  });

  test('after a conversion it compares outputs', () => {
    const size = Convert(Is(String), (text) => text.length);
    const Sizes = dto({ a: [size], b: [size, SameAs('a')], c: [Integer(), Compare('<=', 'a')] });
    expect(codes(parse(Sizes, { a: 'ab', b: 'cd', c: 2 }))).toEqual([]);
    expect(codes(parse(Sizes, { a: 'ab', b: 'c', c: 3 }))).toEqual(['sameAs@b', 'compare@c']);
  });

  test('runs in validate too', () => {
    expect(codes(validate(instance(SignUp, { again: 'abd', password: 'abc' })))).toEqual(['sameAs@again']);
  });

  test('mistakes', () => {
    expect(mistakeIn(Email(), SameAs('pasword'))).toMatch(/no member "pasword" with rules\. Name one of: value\./);
    expect(mistakeIn(Email(), SameAs('value'))).toMatch(/name another/);
    expect(mistake(() => parse(SameAs('a'), 1))).toMatch(/must stand in a class/);
    expect(mistake(() => parse(dto({ a: [Email()] }, [SameAs('a')]), {}))).toMatch(/Put it on a member/);
    expect(mistake(() => parse(dto({ a: [SameAs('b')], b: [SameAs('a')] }), {}))).toMatch(/type cannot be known/);
    expect(mistake(() => parse(dto({ a: [ArrayOf(Email())], b: [SameAs('a')] }), {}))).toMatch(/type cannot be known/);
  });
});

describe('Compare', () => {
  const pair = (type, ...rules) => dto({ start: [Optional(), Nullable(), type], end: rules });
  const days = ['2024-01-01', '2024-01-02', '2024-01-03'];

  test.each([
    ['<', [true, false, false], 'be less than', 'be before'],
    ['<=', [true, true, false], 'not be greater than', 'not be after'],
    ['>', [false, false, true], 'be greater than', 'be after'],
    ['>=', [false, true, true], 'not be less than', 'not be before'],
    ['==', [false, true, false], 'be the same as', 'be the same as'],
    ['!=', [true, false, true], 'differ from', 'differ from'],
  ])('%s below, at and above its sibling', (operator, verdicts, amountText, timeText) => {
    for (const [type, values, text] of [
      [Is(Number), [9, 10, 11], amountText],
      [Is(BigInt), ['9', '10', '11'], amountText],
      [Is(Date), days, timeText],
      [IsoDate(), days, timeText],
    ]) {
      const results = values.map((end) => parse(pair(type, Compare(operator, 'start')), { start: values[1], end }));
      expect(results.map((result) => result.isValid)).toEqual(verdicts);
      expect(results[verdicts.indexOf(false)].errors).toMatchObject([
        { code: 'compare', property: 'end', message: `End must ${text} Start.`, params: { operator, other: 'start' } },
      ]);
    }
  });

  test('holds when the sibling is absent or null, and never for text that is no date', () => {
    const Span = pair(Is(String), Compare('>=', 'start'));
    expect([undefined, null, 'a'].map((start) => parse(Span, { start, end: 'a' }).isValid)).toEqual([
      true,
      true,
      false,
    ]);
  });

  test.each([
    [Is(Number), 1, Is(BigInt), '1'],
    [Is(Date), '2024-01-01', IsoDate(), '2024-01-01'],
  ])('two types of one order are level for every operator alike (%#)', (startType, start, endType, end) => {
    const holds = (operator) => parse(pair(startType, endType, Compare(operator, 'start')), { start, end }).isValid;
    expect(['<=', '>=', '==', '!=', '<'].map(holds)).toEqual([true, true, true, false, false]);
  });

  test('tells any two values apart, and orders them with compare', () => {
    expect(codes(parse(pair(Is(Boolean), Compare('!=', 'start')), { start: true, end: true }))).toEqual([
      'compare@end',
    ]);
    expect(codes(parse(pair(Is(String), Compare('==', 'start')), { start: 'a', end: 'a' }))).toEqual([]);
    const Longer = pair(Is(String), Compare('>', 'start', { compare: (a, b) => a.length - b.length }));
    expect(texts(parse(Longer, { start: 'b', end: 'aaaa' }))).toEqual([]);
    expect(texts(parse(Longer, { start: 'a', end: 'b' }))).toEqual(['End must be greater than Start.']);
  });

  test('mistakes', () => {
    expect(mistakeIn(Compare('=>', 'a'))).toMatch(/one of the operators/);
    for (const Span of [pair(Is(Boolean), Compare('>', 'start')), pair(Is(Date), Integer(), Compare('>', 'start'))]) {
      expect(mistake(() => parse(Span, {}))).toMatch(/add \{ compare \}/);
    }
  });
});

describe('RequiredWhen', () => {
  const customer = (options) =>
    dto({
      vat: [RequiredWhen((parent) => parent.isCompany, options), MinLength(3)],
      isCompany: [Is(Boolean)],
      age: [Optional(), Integer()],
    });

  test('requires a member when the predicate holds of the converted object', () => {
    expect(parse(customer(), { isCompany: 'yes' }, { coerce: true }).errors).toMatchObject([
      { code: 'required', property: 'vat', message: 'Vat is required.' },
    ]);
    expect(Object.keys(parse(customer(), { isCompany: 'no' }, { coerce: true }).value)).toEqual(['isCompany']);
    expect(codes(parse(customer(), { isCompany: true, vat: 'abc' }))).toEqual([]);
    expect(codes(parse(customer(), { isCompany: false, vat: 'a' }))).toEqual(['minLength@vat']);
    expect(codes(validate(instance(customer(), { isCompany: true })))).toEqual(['required@vat']);
  });

  test('waits for all members to have their types, or for those that it uses', () => {
    const input = { isCompany: true, age: 'x' };
    expect(codes(parse(customer(), input))).toEqual(['type@age']);
    expect(codes(parse(customer({ uses: ['isCompany'] }), input))).toEqual(['required@vat', 'type@age']);
  });

  test('takes options; outside its group the member is optional', () => {
    const Grouped = customer({ groups: ['invoice'], severity: 'warning' });
    expect(codes(parse(Grouped, { isCompany: true }))).toEqual([]);
    expect(codes(parse(Grouped, { isCompany: true }, { groups: ['invoice'] }))).toEqual(['warning:required@vat']);
  });

  test('holds below a conversion too', () => {
    expect(codes(parse(dto({ a: [Convert(Is(String), Number), RequiredWhen(() => true)] }), {}))).toEqual([
      'required@a',
    ]);
  });

  test('a predicate that throws requires nothing more', () => {
    const Form = dto({ a: [Email(), RequiredWhen((parent) => parent.no.such)] });
    expect(codes(parse(Form, {}, { onRuleError: 'report' }))).toEqual(['unexpected@a']);
  });

  test('mistakes', () => {
    expect(mistakeIn(Email(), RequiredWhen('isCompany'))).toMatch(/Give it a function/);
    expect(
      mistakeIn(
        ArrayOf(
          Email(),
          RequiredWhen(() => true),
        ),
      ),
    ).toMatch(/Put it on a member/);
    expect(
      mistakeIn(
        Email(),
        RequiredWhen(() => true, { uses: 'value' }),
      ),
    ).toMatch(/list of member names/);
    expect(
      mistakeIn(
        Email(),
        RequiredWhen(() => true, { uses: ['nope'] }),
      ),
    ).toMatch(/no member "nope"/);
  });
});

test('messages come member by member, wherever the siblings stand', () => {
  const Form = dto({
    a: [MinLength(2), SameAs('c'), Email()],
    b: [SameAs('c'), Trim(), NonEmpty()],
    c: [MinLength(2)],
  });
  const input = { a: 'x', b: ' ', c: 'y' };
  expect(codes(parse(Form, input))).toEqual([
    'minLength@a',
    'sameAs@a',
    'email@a',
    'sameAs@b',
    'nonEmpty@b',
    'minLength@c',
  ]);
  expect(codes(parse(Form, input, { stopAtFirstError: 'member' }))).toEqual(['minLength@a', 'sameAs@b', 'minLength@c']);
});

test('a default is held to its siblings too', () => {
  class Span {
    @Integer() start;
    @Compare('>', 'start') end = 10;
  }
  expect(parse(Span, { start: 9 }).value.end).toBe(10);
  expect(codes(parse(Span, { start: 10 }))).toEqual(['compare@end']);
});

test("with stopAtFirstError 'member', the error of a rule that reads a sibling ends the member", () => {
  const Form = dto({
    a: [Is(String)],
    b: [Trim(), When((_, { parent }) => !!parent.a, Trim(), MinLength(2)), SameAs('a')],
  });
  expect(codes(parse(Form, { a: 'x', b: 'y' }, { stopAtFirstError: 'member' }))).toEqual(['minLength@b']);
});

test('a member is hidden from its siblings for as long as it is raw input', () => {
  const peek = Convert(Is(String), (_, { parent }) => typeof parent.later);
  expect(parse(dto({ first: [peek], later: [peek] }), { first: 'a', later: 'b' }).value.first).toBe('undefined');
});

test('null, a text and an object are never the same', () => {
  const Form = dto({ a: [Nullable(), Anything()], b: [Anything(), SameAs('a')] });
  const pairs = [
    [null, {}],
    ['a', ['a']],
    [{}, 1],
    [{ n: 1n }, { n: 1n }],
  ];
  expect(pairs.map(([a, b]) => parse(Form, { a, b }).isValid)).toEqual([false, false, false, true]);
});

test("with stopAtFirstError 'member', a member with an error is not converted by its siblings", () => {
  const convert = vi.fn();
  const Form = dto({ a: [MinLength(2), Convert(Is(String), convert)] });
  expect(codes(parse(Form, { a: 'x' }, { stopAtFirstError: 'member' }))).toEqual(['minLength@a']);
  expect(convert).not.toHaveBeenCalled();
});

test('validate removes no member of an instance, not even one without its type', () => {
  const form = instance(dto({ a: [Integer()], b: [SameAs('a')] }), { a: undefined, b: 1 });
  expect([codes(validate(form)), Object.keys(form)]).toEqual([['required@a'], ['a', 'b']]);
});
