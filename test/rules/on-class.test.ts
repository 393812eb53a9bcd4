import {
  AllOf,
  AtLeastOneOf,
  Check,
  Email,
  ExactlyOneOf,
  Integer,
  Is,
  Message,
  Must,
  NonEmpty,
  Nullable,
  Optional,
  Positive,
  WireName,
  parse,
} from 'verdict-dto';
import { describe, expect, test, vi } from 'vitest';
import { codes, dto, instance, mistake, mistakeIn } from '../support.js';

describe('AtLeastOneOf and ExactlyOneOf', () => {
  const contact = (rule) =>
    dto({ email: [Optional(), Nullable(), Is(String)], phoneNumber: [WireName('tel'), Optional(), Integer()] }, [rule]);
  const inputs = [{}, { email: null }, { email: '' }, { tel: 0 }, { email: 'a', tel: 1 }];

  test.each([
    ['atLeastOneOf', AtLeastOneOf, [false, false, true, true, true], 'at least'],
    ['exactlyOneOf', ExactlyOneOf, [false, false, true, true, false], 'exactly'],
  ])('%s counts members that are present and not null', (code, Rule, verdicts, text) => {
    const Contact = contact(Rule('email', 'phoneNumber'));
    expect(inputs.map((input) => parse(Contact, input).isValid)).toEqual(verdicts);
    expect(parse(Contact, {}).errors).toMatchObject([
      { code, path: [], message: `Give ${text} one of Email or Phone number.`, params: { members: ['email', 'tel'] } },
    ]);
    expect(codes(parse(Contact, { tel: 'x' }))).toEqual(['type@tel']);
  });

  test('take a list, and options', () => {
    for (const rule of [ExactlyOneOf(['email'], { code: 'one' }), ExactlyOneOf('email', { code: 'one' })]) {
      expect(codes(parse(contact(rule), {}))).toEqual(['one']);
    }
    expect(codes(parse(contact(ExactlyOneOf(['email', 'email'], undefined)), { email: 'a' }))).toEqual([]);
  });

  test('a method of Object is no member that was given', () => {
    const Odd = dto({ valueOf: [Optional(), Integer()] }, [AtLeastOneOf('valueOf')]);
    expect([{}, { valueOf: 1 }].map((input) => parse(Odd, input).isValid)).toEqual([false, true]);
  });

  test('mistakes', () => {
    expect(mistake(() => parse(contact(AtLeastOneOf()), {}))).toMatch(/Name the members/);
    expect(mistake(() => parse(contact(AtLeastOneOf('fax')), {}))).toMatch(
      /^Dto: AtLeastOneOf: Dto has no member "fax"/,
    );
    expect(mistakeIn(Email(), AtLeastOneOf('value'))).toMatch(/Put it on the class/);
  });
});

describe('rules on a class', () => {
  const members = { a: [Positive()], b: [Integer()] };

  test('run last, on the instance, when every member has its type', () => {
    const seen = vi.fn(() => false);
    const Pair = dto(members, [Must(seen)]);
    expect(codes(parse(Pair, { a: 1 }))).toEqual(['required@b']);
    expect(seen).not.toHaveBeenCalled();
    expect(codes(parse(Pair, { a: 0, b: 1, c: 1 }, { unknownKeys: 'warn' }))).toEqual([
      'positive@a',
      'warning:unknownKey@c',
      'must',
    ]);
    expect(seen.mock.calls[0][0]).toStrictEqual(instance(Pair, { a: 0, b: 1 }));
  });

  test('with uses they wait only for those members', () => {
    const Pair = dto(members, [Check(() => Message.info('Seen.'), { uses: ['a'] })]);
    expect(codes(parse(Pair, { a: 1 }))).toEqual(['required@b', 'info:custom']);
    expect(codes(parse(Pair, { b: 1 }))).toEqual(['required@a']);
  });

  test('run top to bottom', () => {
    @Must(() => false, { code: 'first' })
    @AllOf(Must(() => false, { code: 'second' }))
    class Pair {
      @Optional() @Integer() a;
    }
    expect(codes(parse(Pair, {}))).toEqual(['first', 'second']);
  });

  test('a rule for a member cannot stand there', () => {
    expect(mistake(() => parse(dto(members, [NonEmpty()]), {}))).toMatch(/^Dto: NonEmpty cannot apply/);
  });
});
