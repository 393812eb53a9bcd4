import { expect, it } from 'vitest';
import * as core from 'verdict-dto';
import * as formats from 'verdict-dto/formats';
import { textOf } from './blocks.js';

const v = { ...core, ...formats };

const rows = [...textOf('docs/rules.md').matchAll(/^\| `([A-Z]\w*)\(.*\| (.*?) *\| (.*?) *\|$/gm)].map(
  ([, name, code, params]) => ({
    name,
    code: /`(\w+)`/.exec(code)?.[1],
    params: params.match(/\w+/g) ?? [],
  }),
);

class Empty {
  @v.Optional() @v.Anything() nothing?: unknown;
}
const REVEAL = { reveal: true };
const never = () => false;
const broken = () => JSON.parse('');

// For each rule that reports: its arguments, and a value that it refuses.
const refusals = {
  Required: [[], undefined],
  Is: [[String], 1],
  Nested: [[() => Empty], 1],
  Enum: [[{ A: 'a' }], 'b'],
  Flags: [[{ A: 1 }], 2],
  Union: [['kind', { a: () => Empty }], { kind: 'b' }],
  ArrayOf: [[v.Integer()], 1],
  SetOf: [[v.Integer()], [1, 1]],
  RecordOf: [[v.Integer()], 1],
  MapOf: [[v.Integer()], 1],
  TupleOf: [[v.Integer()], []],
  MinItems: [[1], []],
  MaxItems: [[0], [1]],
  Unique: [['id'], [{ id: 1 }, { id: 1 }]],
  SomeItem: [[v.Integer()], []],
  Upload: [[{ maxBytes: 0, types: ['a/b'] }], new File(['a'], 'a')],
  Empty: [[], 'a'],
  MinLength: [[1], ''],
  MaxLength: [[0], 'a'],
  Length: [[1, 2], ''],
  Pattern: [[/a/], ''],
  StartsWith: [['a'], ''],
  EndsWith: [['a'], ''],
  Contains: [['a'], ''],
  Url: [[{ protocols: ['ftp'] }], ''],
  Uuid: [[{ version: 4 }], ''],
  Phone: [['NL'], ''],
  PostalCode: [['NL'], ''],
  Range: [[1, 2], 0],
  Min: [[1], 0],
  Max: [[1], 2],
  GreaterThan: [[1], 1],
  LessThan: [[1], 1],
  Positive: [[], 0],
  Negative: [[], 0],
  NonNegative: [[], -1],
  NonPositive: [[], 1],
  Integer: [[], 0.5],
  MultipleOf: [[2], 1],
  MaxDecimals: [[0], 0.5],
  InPast: [[], '9999-01-01'],
  InFuture: [[], '1999-01-01'],
  NotInPast: [[], '1999-01-01'],
  NotInFuture: [[], '9999-01-01'],
  Equals: [[1, REVEAL], 2],
  NotEquals: [[1, REVEAL], 1],
  OneOf: [[[1]], 2],
  NoneOf: [[[1], REVEAL], 1],
  Convert: [[v.Integer(), broken], 1],
  ConvertAsync: [[v.Integer(), broken], 1],
  Fix: [[v.Max(1), () => 1], 2],
  AnyOf: [[v.Email(), v.Uuid()], ''],
  Not: [[v.Integer()], 1],
  Must: [[never], 1],
  MustAsync: [[never], 1],
  SameAs: [['other'], 2],
  Compare: [['>', 'other'], 0],
  RequiredWhen: [[() => true], undefined],
  AtLeastOneOf: [['member', 'spare'], undefined],
  ExactlyOneOf: [['member', 'spare'], undefined],
};
const UNTYPED = /^(Required|Must|AtLeastOneOf|ExactlyOneOf)/;

it('lists every rule once', () => {
  const isRule = (name) => {
    try {
      return /^[A-Z]/.test(name) && '~rule' in v[name]();
    } catch {
      return false;
    }
  };
  expect(rows.map(({ name }) => name).sort()).toEqual(Object.keys(v).filter(isRule).sort());
});

it.each(rows.filter(({ code }) => code))(
  'gives the code and params that $name reports',
  async ({ name, code, params }) => {
    const [args, value] = refusals[name] ?? [[], ''];
    const rule = v[name](...args);
    const isOnClass = /(AtLeast|Exactly)OneOf/.test(name);
    const Dto = v.defineRules(class {}, {
      member: [isOnClass ? v.Optional() : rule, ...(UNTYPED.test(name) ? [v.Integer()] : [])],
      other: [v.Integer()],
      spare: [v.Optional(), v.Integer()],
    });
    if (isOnClass) rule(Dto);
    const { messages } = await v.parseAsync(Dto, { member: value, other: 1 });
    expect(messages.map((message) => [message.code, Object.keys(message.params).sort()])).toEqual([
      [code, params.sort()],
    ]);
  },
);
