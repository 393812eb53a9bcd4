import {
  AllOf,
  AnyOf,
  Anything,
  ArrayOf,
  Check,
  Convert,
  Email,
  Empty,
  Fix,
  InOrder,
  Integer,
  Is,
  Label,
  Max,
  MaxItems,
  Message,
  MinLength,
  Must,
  NonEmpty,
  Not,
  Nullable,
  Optional,
  Pattern,
  Positive,
  RecordOf,
  RequiredWhen,
  Trim,
  When,
  WireName,
  WriteOnly,
  parse,
  validate,
} from 'verdict-dto';
import { describe, expect, test, vi } from 'vitest';
import { accepts, codes, dto, instance, mistakeIn, refuses, run, texts } from '../support.js';

const [long, digit] = [MinLength(3), Pattern(/\d/)];
const broken = Must((value) => value.no.such);
const report = { onRuleError: 'report' };

describe('AllOf and InOrder', () => {
  test('AllOf reports every failure, and InOrder the first', () => {
    expect(codes(run(AllOf(long, digit), 'a'))).toEqual(['minLength', 'pattern']);
    expect(codes(run(InOrder(long, digit), 'a'))).toEqual(['minLength']);
    expect(codes(run(InOrder(long, digit), 'abc'))).toEqual(['pattern']);
    expect(codes(run(AllOf(InOrder(long, digit), Email()), 'a'))).toEqual(['minLength', 'email']);
  });

  test('InOrder goes on past a warning, and past an error from before it', () => {
    expect(codes(run(InOrder(MinLength(3, { severity: 'warning' }), digit), 'a'))).toEqual([
      'warning:minLength',
      'pattern',
    ]);
    expect(codes(run(AllOf(Email(), InOrder(long, digit)), 'a'))).toEqual(['email', 'minLength']);
  });

  test('InOrder keeps a long list from its item rules, and later rules from the raw list', () => {
    const item = vi.fn(() => true);
    refuses(AllOf(InOrder(MaxItems(1), ArrayOf(Integer(), Must(item))), broken), [[1, 2]], 'maxItems');
    expect(item).not.toHaveBeenCalled();
  });

  test('a named rule carries presence and naming, and can be used twice', () => {
    const Nickname = AllOf(Optional(), Label('Nick'), Trim(), long);
    class Pair {
      @Nickname first;
      @Nickname second;
    }
    expect({ ...parse(Pair, { second: ' abc ' }).value }).toEqual({ second: 'abc' });
    expect(texts(parse(Pair, { first: 'a' }))).toEqual(['Nick must have at least 3 characters.']);
  });
});

describe.each([
  ['allOf', (...args) => AllOf(...args)],
  ['inOrder', (...args) => InOrder(...args)],
  ['when', (...args) => When(() => true, ...args)],
])('the options of %s', (code, Combine) => {
  test('a message replaces the failures with one', () => {
    refuses(Combine(long, digit, { message: '{label} is weak.' }), ['a'], code, 'Value is weak.', {});
    accepts(Combine(long, digit, { message: 'Weak.' }), 'ab1');
    expect(run(Combine(Trim(), long, { message: 'Weak.' }), ' abc').value).toBe('abc');
  });

  test('that one has the worst severity and its kind, and infos stay', () => {
    const found = [Message.info('Note.'), Message.warning('Odd.'), Message.conflict('Taken.')];
    const result = run(
      Combine(
        Is(String),
        Check(() => found),
        { message: 'No.' },
      ),
      'a',
    );
    expect(result.messages).toMatchObject([
      { message: 'Note.' },
      { message: 'No.', severity: 'error', kind: 'conflict' },
    ]);
    expect(codes(run(Combine(MinLength(3, { severity: 'warning' }), { message: 'No.' }), 'a'))).toEqual([
      `warning:${code}`,
    ]);
  });

  test.each([{ severity: 'warning' }, { code: 'weak' }, { kind: 'forbidden' }])(
    '%o applies to each failure',
    (options) => {
      const [original] = run(long, 'a').messages;
      expect(run(Combine(long, options), 'a').messages).toEqual([{ ...original, ...options }]);
    },
  );

  test('they soften no type failure and no exception', () => {
    refuses(Combine(long, { severity: 'warning' }), [1], 'type');
    expect(codes(run(Combine(Is(String), broken, { severity: 'warning', message: 'No.' }), 'a', report))).toEqual([
      'unexpected',
    ]);
  });

  test('groups hold for the rules inside', () => {
    accepts(Combine(long, { groups: ['strict'] }), 'a');
    expect(codes(run(Combine(long, { groups: ['strict'] }), 'a', { groups: ['strict'] }))).toEqual(['minLength']);
  });
});

test('a softened list is valid only when every item has its type', () => {
  const rule = AllOf(ArrayOf(Positive(), Integer()), { severity: 'warning' });
  expect(codes(run(rule, [-0.5], { stopAtFirstError: 'member' }))).toEqual([
    'warning:positive@[0]',
    'warning:integer@[0]',
  ]);
  expect(codes(run(rule, ['x']))).toEqual(['type@[0]']);
});

describe('When', () => {
  test('runs its rules only when the predicate holds, and always implies their type', () => {
    const rule = When((text) => text.startsWith('#'), long, digit);
    accepts(rule, 'a', '#12');
    expect(codes(run(rule, '#'))).toEqual(['minLength', 'pattern']);
    refuses(rule, [1], 'type');
  });

  test('reads a converted sibling, also one that is declared later', () => {
    class Parcel {
      @When((_, { parent }) => parent.weight > 20, NonEmpty()) note;
      @Positive() weight;
    }
    expect(codes(parse(Parcel, { note: '', weight: '21' }, { coerce: true }))).toEqual(['nonEmpty@note']);
    expect(codes(parse(Parcel, { note: '', weight: 20 }))).toEqual([]);
  });

  test('is skipped when a member that it uses lacks its type, or its predicate throws', () => {
    const Form = dto({ a: [Integer()], b: [When(() => true, long, { uses: ['a'] })] });
    expect(codes(parse(Form, { b: '' }))).toEqual(['required@a']);
    expect(
      codes(
        run(
          When((text) => text.no.such, long),
          'a',
          report,
        ),
      ),
    ).toEqual(['unexpected']);
  });

  test('can pick rules by the type of a value that may be anything', () => {
    const rule = AllOf(Anything(), When(Array.isArray, ArrayOf(Trim())));
    expect([[' a'], 1].map((input) => run(rule, input).value)).toEqual([['a'], 1]);
    expect(mistakeIn(When(() => true, ArrayOf(long)))).toMatch(/cannot hang on a condition/);
  });
});

test('rules nest to any depth', () => {
  const cell = AnyOf(
    InOrder(
      Trim(),
      Not(Empty()),
      When((text) => text.includes('@'), Email()),
    ),
    Fix(Max(9), () => 9),
  );
  const rule = RecordOf(ArrayOf(Nullable(), cell));
  const result = run(rule, { row: [' a ', null, 12] });
  expect([result.value, codes(result)]).toEqual([{ row: ['a', null, 9] }, ['info:fix@row[2]']]);
  expect(codes(run(rule, { row: [' ', 'a@', true] }))).toEqual(['anyOf@row[0]', 'anyOf@row[1]', 'anyOf@row[2]']);
  expect(codes(validate(instance(dto({ a: [rule] }), { a: result.value })))).toEqual([]);
});

describe.each([
  ['AnyOf', (rule) => AnyOf(rule)],
  ['Not', (rule) => Not(rule)],
  ['When', (rule) => When(() => true, rule)],
  ['Fix', (rule) => Fix(rule, String)],
])('inside %s', (name, wrap) => {
  test.each([Optional(), Nullable(), WireName('x'), WriteOnly(), RequiredWhen(() => true)])(
    'nothing can be said of the member itself (%#)',
    (rule) => {
      expect(mistakeIn(wrap(InOrder(rule, long)))).toMatch(new RegExp(`^Dto.value: ${name}: \\w+ cannot go inside it`));
    },
  );
});

test('a conversion cannot be conditional, and When needs a predicate', () => {
  expect(mistakeIn(Not(Convert(long, Number)))).toMatch(/conversion cannot go inside/);
  expect(mistakeIn(When(long, digit))).toMatch(/Give it a function/);
  expect(
    mistakeIn(
      InOrder(
        RequiredWhen(() => true),
        long,
      ),
    ),
  ).toMatch(/RequiredWhen cannot go inside/);
});

test('a combinator that only counts items runs when they are bad; one that also looks at them does not', () => {
  const found = (rule) => codes(run(AllOf(ArrayOf(Integer()), rule), ['x']));
  expect(found(InOrder(NonEmpty(), MaxItems(0)))).toEqual(['type@[0]', 'maxItems']);
  expect(found(InOrder(MaxItems(0), broken))).toEqual(['type@[0]']);
});

test('a conversion inside a combinator gives the rules after it another type', () => {
  expect(
    run(
      AllOf(
        InOrder(
          Trim(),
          Convert(long, (text) => text.length),
          Positive(),
        ),
        Max(3),
      ),
      ' abc ',
    ).value,
  ).toBe(3);
});

test("with stopAtFirstError 'member', a combinator that rewords still stops inside", () => {
  const rule = AllOf(long, digit, { kind: 'conflict' });
  expect(codes(run(rule, 'a', { stopAtFirstError: 'member' }))).toEqual(['minLength']);
});

test('a cycle inside Not is no failure to turn round', () => {
  const loop = [];
  loop.push(loop);
  expect(codes(parse(Not(Anything()), loop))).toEqual(['cycle@[0]']);
});
