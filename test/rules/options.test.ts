import * as rules from 'verdict-dto';
import {
  AllOf,
  ArrayOf,
  Describe,
  Email,
  Integer,
  Is,
  Label,
  MinLength,
  Nested,
  NonEmpty,
  Nullable,
  Optional,
  Required,
  Result,
  WireName,
  WriteOnly,
  defineRules,
  parse,
  validate,
} from 'verdict-dto';
import { describe, expect, test } from 'vitest';
import { accepts, codes, dto, instance, mistake, mistakeIn, refuses, run, texts } from '../support.js';

const SECRET = 'hunter2';

// Each checking rule, with its arguments and an input that has its type and fails it.
const checking = [
  ['MinLength', [9], SECRET],
  ['MaxLength', [1], SECRET],
  ['Length', [1, 2], SECRET],
  ['Pattern', [/^a/], SECRET],
  ['StartsWith', ['a'], SECRET],
  ['EndsWith', ['a'], SECRET],
  ['Contains', ['a'], SECRET],
  ['NonEmpty', [], ' '],
  ['Empty', [], SECRET],
  ...[
    'Email',
    'Url',
    'Uri',
    'Uuid',
    'Hostname',
    'Ipv4',
    'Ipv6',
    'IsoDate',
    'IsoTime',
    'IsoDateTime',
    'IsoDuration',
    'E164',
  ].map((name) => [name, [], `${SECRET} !`]),
  ['Range', [1, 2], 3],
  ['Min', [1], 0],
  ['Max', [1], 2],
  ['GreaterThan', [1], 1],
  ['LessThan', [1], 1],
  ['Positive', [], 0],
  ['Negative', [], 0],
  ['NonNegative', [], -1],
  ['NonPositive', [], 1],
  ['Integer', [], 0.5],
  ['MultipleOf', [2], 1],
  ['MaxDecimals', [0], 0.5],
  ['InPast', [], new Date(8e15)],
  ['NotInFuture', [], new Date(8e15)],
  ['InFuture', [], new Date(0)],
  ['NotInPast', [], new Date(0)],
  ['Equals', ['a'], SECRET],
  ['NotEquals', [SECRET], SECRET],
  ['OneOf', [['a']], SECRET],
  ['NoneOf', [[SECRET]], SECRET],
  ['MinItems', [2], [SECRET]],
  ['MaxItems', [0], [SECRET]],
  ['Unique', [], [SECRET, SECRET]],
  ['SomeItem', [Email()], [SECRET]],
  ['AnyOf', [Email(), MinLength(9)], SECRET],
  ['Not', [NonEmpty()], SECRET],
];

describe.each(checking)('%s', (name, args, input) => {
  const make = (options) => rules[name](...args, options);

  test('has its name for a code, and never repeats the input', () => {
    refuses(make(), [input], name[0].toLowerCase() + name.slice(1));
    expect(JSON.stringify(run(make(), input))).not.toContain(SECRET);
  });

  test('takes severity, message, code, kind and groups last', () => {
    const rule = make({ severity: 'warning', message: '{label}?', code: 'own', kind: 'conflict', groups: ['a', 'b'] });
    expect(run(rule, input, { groups: ['b', 'c'] })).toMatchObject({
      value: input,
      messages: [{ severity: 'warning', message: 'Value?', code: 'own', kind: 'conflict' }],
    });
    accepts(rule, input);
    expect(codes(run(rule, true))).toEqual(['type']);
  });
});

describe('message', () => {
  test('a template takes the label and the params, and leaves other braces', () => {
    refuses(
      MinLength(3, { message: '{label}: {min} {min|one=letter|other=letters} {value}' }),
      ['a'],
      'minLength',
      'Value: 3 letters {value}',
    );
  });

  test('a function is called for each failure', () => {
    let count = 0;
    const rule = MinLength(3, { message: ({ label, min, locale }) => `${label} ${min} ${locale} ${++count}` });
    expect(texts(parse(dto({ a: [rule], b: [rule] }), { a: '', b: '' }))).toEqual(['A 3 en 1', 'B 3 en 2']);
  });

  test('a function that throws or gives no text does not pass for bad input', () => {
    expect(() => parse(MinLength(3, { message: (values) => values.no.such }), '')).toThrow(TypeError);
    expect(mistake(() => parse(MinLength(3, { message: () => 1 }), ''))).toMatch(/must return text/);
  });
});

test.each([{ severity: 'fatal' }, { kind: 'teapot' }, { code: 1 }, { message: 1 }, { groups: 'a' }])(
  'the option %o is a mistake',
  (options) => {
    expect(mistakeIn(Email(options))).toMatch(/^Dto\.value: Email: Use a severity of/);
  },
);

test.each(['Too short.', null, [], 3])('%j in the place of the options is a mistake', (options) => {
  expect(mistakeIn(MinLength(1, options))).toMatch(/options go last/);
});

describe.each([
  ['Is', [String]],
  ['ArrayOf', [Email()]],
  ['SetOf', [Email()]],
  ['RecordOf', [Email()]],
  ['MapOf', [Email()]],
  ['TupleOf', [Email()]],
  ['Nested', [() => dto({ a: [Email()] })]],
  ['Union', ['kind', { a: () => dto({ a: [Email()] }) }]],
  ['Enum', [{ a: 'a' }]],
  ['Flags', [{ a: 1 }]],
])('the type rule %s', (name, args) => {
  test('takes a message, and no severity', () => {
    refuses(rules[name](...args, { message: 'Not that.' }), [true], 'type', 'Not that.');
    expect(mistakeIn(rules[name](...args, { severity: 'warning' }))).toMatch(/always errors/);
  });
});

test.each([
  ['ArrayOf', ['a'], [1]],
  ['SetOf', ['a'], [1]],
  ['TupleOf', ['a'], [1]],
  ['RecordOf', { a: 'a' }, { a: 1 }],
  ['MapOf', { a: 'a' }, { a: 1 }],
])('outside its group %s still gives its items their type', (name, failing, mistyped) => {
  const rule = rules[name](Email(), { groups: ['strict'] });
  expect(
    [run(rule, failing), run(rule, mistyped), run(rule, failing, { groups: ['strict'] })].map(
      (result) => result.errors[0]?.code,
    ),
  ).toEqual([undefined, 'type', 'email']);
});

describe('presence', () => {
  test.each([
    [[], ['required'], ['notNull']],
    [[Optional()], [], ['notNull']],
    [[Nullable()], ['required'], []],
    [[Optional(), Nullable()], [], []],
  ])('absence and null are allowed separately (%#)', (presence, absent, isNull) => {
    const rule = AllOf(Email(), ...presence);
    expect([codes(run(rule, undefined)), codes(run(rule, null)), codes(run(rule, 'a'))]).toEqual([
      absent,
      isNull,
      ['email'],
    ]);
  });

  test('its texts', () => {
    refuses(Email(), [undefined], 'required', 'Value is required.', {});
    refuses(Email(), [null], 'notNull', 'Value must not be null.', {});
    const worded = AllOf(Required({ message: 'Fill in {label}.', code: 'blank', kind: 'forbidden' }), Email());
    refuses(worded, [undefined], 'blank', 'Fill in Value.');
    refuses(worded, [1], 'type', 'Value must be text.');
  });

  test('it can differ by group, in whichever order it is written', () => {
    const rule = AllOf(Required({ groups: ['create'] }), Optional(), Nullable({ groups: ['patch'] }), Email());
    expect([[], ['create']].map((groups) => codes(run(rule, undefined, { groups })))).toEqual([[], ['required']]);
    expect([[], ['patch']].map((groups) => codes(run(rule, null, { groups })))).toEqual([['notNull'], []]);
  });

  test.each(['Required', 'Optional', 'Nullable', 'Anything'])('%s takes no severity', (name) => {
    expect(mistakeIn(rules[name]({ severity: 'warning' }))).toMatch(/always errors/);
  });
});

describe('naming', () => {
  class Person {
    @WireName('first_name') @Describe('As on the passport.') @NonEmpty() firstName;
    @Label('VAT number') @Optional() @Integer() vat;
  }

  test('a wire name is the key of input and paths, in validate too', () => {
    expect({ ...parse(Person, { first_name: 'A', firstName: 'B' }).value }).toEqual({ firstName: 'A' });
    expect(codes(parse(Person, { firstName: 'B' }))).toEqual(['required@first_name']);
    expect(codes(validate(instance(Person, { firstName: '' })))).toEqual(['nonEmpty@first_name']);
  });

  test('a label is given, or made of the name', () => {
    expect(texts(parse(Person, { vat: 0.5 }))).toEqual([
      'First name is required.',
      'VAT number must be a whole number.',
    ]);
    expect(texts(parse(AllOf(Label('Age'), Integer()), undefined))).toEqual(['Age is required.']);
    expect(texts(parse(dto({ a: [Email()] }, [Label('The form')]), 1))).toEqual(['The form must be an object.']);
  });

  test('mistakes', () => {
    for (const Rule of [Label, WireName, Describe]) expect(mistakeIn(Email(), Rule(1))).toMatch(/Give it a text/);
    expect(mistake(() => parse(dto({ a: [Email()], b: [WireName('a'), Email()] }), {}))).toMatch(
      /^Dto\.b: .*wire name of its own/,
    );
  });

  test('a write-only member comes in, and does not leave through toJSON at any depth', () => {
    class User {
      @Is(String) name;
      @WriteOnly() @Is(String) password;
    }
    class Admin extends User {}
    const Team = defineRules(class {}, { users: [ArrayOf(Nested(() => Admin))] });
    const result = parse(Team, { users: [{ name: 'a', password: SECRET }] });
    expect(result.value.users[0].password).toBe(SECRET);
    expect(result.toJSON().value).toEqual({ users: [{ name: 'a' }] });
    const plain = instance(Team, { users: [{ name: 'a', password: SECRET }] });
    expect(JSON.stringify(Result.ok({ map: new Map([[1, result.value]]), set: new Set([plain]) }))).not.toContain(
      SECRET,
    );
  });
});
