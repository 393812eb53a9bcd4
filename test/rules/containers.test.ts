import {
  AllOf,
  Anything,
  ArrayOf,
  Equals,
  Integer,
  Is,
  Label,
  LowerCase,
  MapOf,
  MaxItems,
  MaxLength,
  MinItems,
  Must,
  NonEmpty,
  Nullable,
  Optional,
  Positive,
  RecordOf,
  SetOf,
  SomeItem,
  Trim,
  TupleOf,
  parse,
  validate,
} from 'verdict-dto';
import { describe, expect, test } from 'vitest';
import { accepts, codes, dto, instance, mistakeIn, refuses, run, texts } from '../support.js';

const checked = (rule, value) => validate(instance(dto({ value: [rule] }), { value }));

describe('ArrayOf', () => {
  test('runs its rules on each item, and gives a new list', () => {
    const input = [' a', 'b '];
    expect(run(ArrayOf(Trim(), NonEmpty()), input).value).toEqual(['a', 'b']);
    expect(input).toEqual([' a', 'b ']);
    expect(run(ArrayOf(Is(String)), input).value).not.toBe(input);
    const result = run(ArrayOf(ArrayOf(Positive())), [[1], [0, 'x'], 2]);
    expect(codes(result)).toEqual(['positive@[1][0]', 'type@[1][1]', 'type@[2]']);
    expect(texts(result)[2]).toBe('Each item of Value must be a list.');
  });

  test('a part of a part is named after the whole, or after the nearest label', () => {
    const Sheet = dto({
      grid: [ArrayOf(ArrayOf(ArrayOf(Positive())))],
      notes: [ArrayOf(RecordOf(Positive(), { keys: MaxLength(1) }))],
      rows: [ArrayOf(Label('Row'), ArrayOf(Positive()))],
    });
    expect(texts(parse(Sheet, { grid: [[[0]]], notes: [{ ab: 1 }], rows: [[0]] }))).toEqual([
      'Each item of Grid must be greater than zero.',
      'Each key of Notes must have at most 1 character.',
      'Each item of Row must be greater than zero.',
    ]);
  });

  test('takes only a list', () => {
    const others = ['a', { length: 0 }, new Set(), new Uint8Array(1)];
    refuses(ArrayOf(Anything()), others, 'type', 'Value must be a list.', { expected: 'array' });
  });

  test('items are required and not null unless they say so', () => {
    expect(codes(run(ArrayOf(Integer()), Object.assign(new Array(2), [null])))).toEqual([
      'notNull@[0]',
      'required@[1]',
    ]);
    accepts(ArrayOf(Optional(), Nullable(), Integer()), [null, undefined, 1]);
  });

  test('items can have a label of their own', () => {
    expect(texts(run(ArrayOf(Label('Tag'), NonEmpty()), ['']))).toEqual(['Tag must not be empty.']);
  });

  test('a long list comes out whole', () => {
    const long = Array.from({ length: 100_001 }, (_, index) => index);
    expect(parse(dto({ long: [ArrayOf(Integer())] }), { long }).value.long.join()).toBe(long.join());
  });

  test('a rule on the whole list waits for its items, and is skipped when one lacks its type', () => {
    const rule = AllOf(
      Must((dates) => dates[0].getTime() > 0),
      ArrayOf(Is(Date)),
    );
    expect(codes(run(rule, ['1970-01-01']))).toEqual(['must']);
    expect(codes(run(rule, ['never']))).toEqual(['type@[0]']);
  });

  test('needs rules for its items', () => {
    expect(mistakeIn(ArrayOf())).toBe('Dto.value: ArrayOf: Give it at least one rule.');
    expect(mistakeIn(ArrayOf({ message: 'No.' }))).toMatch(/at least one rule/);
    expect(mistakeIn(ArrayOf([Integer()]))).toMatch(/Expected a rule/);
    expect(mistakeIn(ArrayOf(class Line {}))).toMatch(/Nested\(\(\) => Class\)/);
    expect(mistakeIn(ArrayOf(Optional()))).toMatch(/type cannot be known/);
  });
});

describe('SetOf', () => {
  test('makes a Set of a list or a Set', () => {
    for (const input of [[' a', 'b'], new Set([' a', 'b'])]) {
      expect(run(SetOf(Trim()), input).value).toEqual(new Set(['a', 'b']));
    }
    expect(codes(run(SetOf(Integer()), [1, 'x']))).toEqual(['type@[1]']);
    refuses(SetOf(Integer()), [{}, 1], 'type', 'Value must be a list.', { expected: 'set' });
  });

  test('swallows no item in silence', () => {
    refuses(SetOf(Trim()), [['a', ' a']], 'unique', 'Value must not contain duplicates.');
  });

  test('validate wants a real Set', () => {
    expect(codes(checked(SetOf(Positive()), new Set([1, 0])))).toEqual(['positive@value[1]']);
    expect(codes(checked(SetOf(Positive()), [1]))).toEqual(['type@value']);
  });
});

describe.each([
  ['RecordOf', RecordOf, (object) => object, 'record'],
  ['MapOf', MapOf, (object) => new Map(Object.entries(object)), 'map'],
])('%s', (_, Keyed, make, expected) => {
  test('runs its rules on each value', () => {
    expect(run(Keyed(Trim()), { a: ' x', '': 'y' }).value).toEqual(make({ a: 'x', '': 'y' }));
    expect(codes(run(Keyed(Positive()), { a: 1, 'b.c': 0, 7: 'x' }))).toEqual(['type@7', 'positive@["b.c"]']);
    expect(run(Keyed(Optional(), Integer()), { a: undefined }).value).toStrictEqual(make({}));
    refuses(Keyed(Integer()), [[], 'a', new Date(0)], 'type', 'Value must be an object.', { expected });
  });

  test('runs key rules, one or several', () => {
    const result = run(Keyed(Integer(), { keys: MaxLength(1) }), { a: 1, bb: 2 });
    expect(result.errors).toMatchObject([
      { path: ['bb'], message: 'Each key of Value must have at most 1 character.' },
    ]);
    expect(run(Keyed(Integer(), { keys: [Trim(), LowerCase()] }), { ' A': 1 }).value).toEqual(make({ a: 1 }));
    refuses(Keyed(Integer(), { keys: Must((key) => key.startsWith('x')) }), [{ a: 1 }], 'must@a');
  });

  test('two keys that are cleaned into one are an error', () => {
    refuses(
      Keyed(Integer(), { keys: LowerCase() }),
      [{ a: 1, A: 2 }],
      'unique@A',
      'Value must not contain duplicates.',
    );
  });

  test('a value without its type keeps later rules from the container', () => {
    refuses(
      AllOf(
        Keyed(Integer()),
        Must(() => false),
      ),
      [{ a: 'x' }],
      'type@a',
    );
  });

  test('validate checks it in place', () => {
    const value = make({ a: 1 });
    expect(
      checked(
        AllOf(
          Keyed(Positive()),
          Must((seen) => seen === value),
        ),
        value,
      ).value.value,
    ).toBe(value);
    expect(codes(checked(Keyed(Positive()), make({ a: 0, b: '1' })))).toEqual(['positive@value.a', 'type@value.b']);
  });
});

test('the keys of a Map are read from text, and those of a record stay text', () => {
  expect(run(MapOf(Is(String), { keys: Integer() }), { 1: 'a' }).value).toEqual(new Map([[1, 'a']]));
  expect(codes(run(MapOf(Integer(), { keys: Integer() }), { x: 1, 2: '2' }))).toEqual(['type@2', 'type@x']);
  expect(run(MapOf(Positive(), { keys: Is(Date) }), new Map([[new Date(0), 0]])).errors[0].path).toEqual([
    '1970-01-01T00:00:00.000Z',
  ]);
  expect(codes(checked(MapOf(Integer()), { a: 1 }))).toEqual(['type@value']);
  expect(mistakeIn(RecordOf(Integer(), { keys: Integer() }))).toMatch(/Use MapOf/);
});

describe('TupleOf', () => {
  const pair = TupleOf(Trim(), Positive());

  test('has a rule for each position', () => {
    expect(run(pair, [' a', 1]).value).toEqual(['a', 1]);
    expect(codes(run(pair, [1, 0]))).toEqual(['type@[0]', 'positive@[1]']);
    expect(texts(run(pair, ['a', 0]))).toEqual(['This item of Value must be greater than zero.']);
    accepts(TupleOf(pair, pair), [
      ['a', 1],
      ['b', 2],
    ]);
  });

  test('has a fixed length', () => {
    refuses(
      AllOf(
        Must(() => false),
        pair,
      ),
      [[], ['a'], ['a', 1, 2]],
      'tupleOf',
      'Value must have exactly 2 items.',
      { length: 2 },
    );
  });

  test('does not go with other item rules', () => {
    expect(mistakeIn(pair, ArrayOf(Integer()))).toMatch(/other item rules/);
  });
});

describe('MinItems and MaxItems', () => {
  test('alone they take a list', () => {
    accepts(MinItems(2), [1, 'a'], [1, 2, 3]);
    refuses(MinItems(2), [[], [1]], 'minItems', 'Value must have at least 2 items.', { min: 2 });
    accepts(MaxItems(1), [], [1]);
    refuses(MaxItems(1), [[1, 2]], 'maxItems', 'Value must have at most 1 item.', { max: 1 });
    refuses(MaxItems(5), ['abc', {}], 'type');
  });

  test.each([
    [SetOf, [1, 2]],
    [RecordOf, { a: 1, length: 0 }],
    [MapOf, { a: 1, size: 0 }],
  ])('they count any container, above or below its rule (%#)', (Container, two) => {
    expect(codes(run(AllOf(MinItems(2), MaxItems(2), Container(Integer()), MinItems(2), MaxItems(2)), two))).toEqual(
      [],
    );
    expect(codes(run(AllOf(MinItems(3), Container(Integer()), MaxItems(1)), two))).toEqual(['minItems', 'maxItems']);
  });

  test('they keep their place among the failures of items', () => {
    expect(codes(run(AllOf(MinItems(2), ArrayOf(Integer()), MaxItems(0)), ['x']))).toEqual([
      'minItems',
      'type@[0]',
      'maxItems',
    ]);
  });

  test('they need a count and a container', () => {
    for (const rule of [MinItems(-1), MaxItems(0.5)]) expect(mistakeIn(rule)).toMatch(/from 0 up/);
    expect(mistakeIn(Is(String), MinItems(1))).toMatch(/MinItems cannot apply/);
  });
});

describe('SomeItem', () => {
  test('needs one item that passes, and reports none of the others', () => {
    accepts(SomeItem(Positive()), ['x', 0, 1]);
    refuses(
      SomeItem(Positive()),
      [[], [0, 'x', null]],
      'someItem',
      'Value must contain at least one matching item.',
      {},
    );
    accepts(SomeItem(Must((item) => item === 2)), ['x', 2]);
  });

  test('sees items as their own rules leave them, and converts none itself', () => {
    expect(run(AllOf(SomeItem(Equals('a')), RecordOf(Trim())), { x: ' a' }).value).toEqual({ x: 'a' });
    expect(codes(run(SomeItem(Positive()), ['1'], { coerce: true }))).toEqual(['someItem']);
  });

  test('an item that could not be judged is reported, not passed over', () => {
    const rule = SomeItem(Must((item) => item.x.y));
    expect(codes(run(rule, [{ x: {} }, {}], { onRuleError: 'report' }))).toEqual(['unexpected@[1]']);
  });
});
