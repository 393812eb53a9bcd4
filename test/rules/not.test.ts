import {
  AllOf,
  AnyOf,
  Anything,
  ArrayOf,
  Contains,
  Email,
  Equals,
  Fix,
  InOrder,
  Integer,
  Is,
  MinLength,
  Must,
  Not,
  Positive,
  Trim,
  When,
  parse,
} from 'verdict-dto';
import { describe, expect, test } from 'vitest';
import { accepts, codes, refuses, run } from '../support.js';

const long = MinLength(3);
const broken = Must((value) => value.no.such);
const report = { onRuleError: 'report' };

describe('Not', () => {
  test('turns a verdict round, and still implies the type', () => {
    accepts(Not(Contains(' ')), 'ab');
    refuses(Not(Contains(' ')), ['a b'], 'not', 'Value has a value that is not allowed.', {});
    refuses(Not(Contains(' ')), [1], 'type');
    accepts(Not(Not(long)), 'abc');
    refuses(Not(MinLength(3, { severity: 'warning' })), ['a'], 'not');
  });

  test('leaves the value as it was', () => {
    accepts(Not(AllOf(Trim(), Equals('root'))), ' user ');
    refuses(Not(AllOf(Trim(), Equals('root'))), [' root '], 'not');
  });

  test('can refuse a type, on a value of any', () => {
    accepts(AllOf(Anything(), Not(Is(String))), 1);
    refuses(AllOf(Anything(), Not(Is(String))), ['a'], 'not');
  });

  test('an exception or a limit inside is no failure to turn round', () => {
    expect(codes(run(Not(AllOf(Is(String), broken)), 'a', report))).toEqual(['unexpected']);
    expect(codes(parse(Not(ArrayOf(ArrayOf(long))), [['abc']], { maxDepth: 1 }))).toEqual(['depth@[0]']);
  });

  test.each([(rule) => rule, InOrder, AnyOf, (rule) => When(() => true, rule)])(
    'says nothing of rules whose group is not asked for (%#)',
    (wrap) => {
      const rule = Not(wrap(MinLength(3, { groups: ['strict'] })));
      accepts(rule, 'abc');
      expect(codes(run(rule, 'abc', { groups: ['strict'] }))).toEqual(['not']);
    },
  );
});

describe('with more failures inside than there is room for', () => {
  const softened = AllOf(ArrayOf(Positive()), { severity: 'warning' });
  const zeros = Array(2000).fill(0);

  test('a low maxMessages changes no verdict', () => {
    const rules = [softened, Fix(ArrayOf(Positive()), () => []), Not(softened), Not(ArrayOf(Positive()))];
    expect(rules.map((rule) => parse(rule, [0, 0, 0], { maxMessages: 0 }).isValid)).toEqual([true, true, false, true]);
  });

  test('Not refuses what it could not judge to the end', () => {
    expect(codes(parse(Not(softened), zeros))).toEqual(['not']);
    expect(parse(softened, zeros, { maxMessages: 2000 }).warnings).toHaveLength(2000);
  });

  test('AnyOf goes on to the next alternative, and sees an error that was dropped', () => {
    expect(parse(AnyOf(ArrayOf(Email()), ArrayOf(Integer())), zeros).isValid).toBe(true);
    const { errors } = parse(AnyOf(ArrayOf(Positive({ severity: 'warning' }))), [...zeros, 'x']);
    expect(errors).toMatchObject([{ params: { alternatives: [[{ code: 'tooManyMessages', path: [] }]] } }]);
  });
});
