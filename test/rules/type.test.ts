import {
  AllOf,
  Anything,
  ArrayOf,
  Equals,
  Integer,
  Is,
  MinLength,
  Must,
  MustAsync,
  Nested,
  NonEmpty,
  OneOf,
  Optional,
  Positive,
  Union,
  WireName,
  parse,
  validate,
} from 'verdict-dto';
import { describe, expect, test } from 'vitest';
import { accepts, codes, dto, instance, mistake, mistakeIn, refuses, run } from '../support.js';

describe('Is', () => {
  test.each([
    ['string', String, ['', 'a'], [1, ['a'], new String('a')], 'be text'],
    ['number', Number, [0, -1.5], ['1', NaN, Infinity, -Infinity, 1n, true], 'be a number'],
    ['boolean', Boolean, [true, false], ['true', 0], 'be true or false'],
    ['bigint', BigInt, [0n], [1, true], 'be a whole number, written as a text of digits'],
    [
      'date',
      Date,
      [new Date(0)],
      [0, new Date(NaN), {}],
      'be an existing date, such as 2025-01-31 or 2025-01-31T09:00:00Z',
    ],
    ['file', File, [new File([], 'a')], ['a', new Blob([])], 'be a file'],
    ['file', Blob, [new Blob([])], [{}], 'be a file'],
    ['instance', URL, [new URL('https://a.example')], ['https://a.example', {}], 'x'],
  ])('%s', (expected, Type, good, bad, text) => {
    accepts(Is(Type), ...good);
    refuses(Is(Type), bad, 'type', Type === URL ? 'Value has the wrong type.' : `Value must ${text}.`, { expected });
  });

  test('its options word the type failure only', () => {
    const rule = AllOf(Is(Number, { message: 'Digits, please.', code: 'digits' }), Positive());
    refuses(rule, ['x'], 'digits', 'Digits, please.');
    refuses(rule, [0], 'positive');
    refuses(rule, [undefined], 'required');
  });

  test('takes a rule for a value type, and words all its failures', () => {
    const Code = AllOf(MinLength(2));
    accepts(Is(Code), 'ab');
    refuses(Is(Code, { message: 'No code.' }), ['a'], 'minLength', 'No code.');
    refuses(Is(Code, { message: 'No code.' }), [1], 'type', 'No code.');
    expect(mistakeIn(Is(Code, { severity: 'warning' }))).toMatch(/always errors/);
  });

  test.each([Object, Array, Set, Map, 'string', undefined, () => String])('%o is no type for it', (type) => {
    expect(mistakeIn(Is(type))).toMatch(/Give it String, Number/);
  });
});

describe('Anything', () => {
  test('takes whatever is present, as it is', () => {
    const data = { a: [1, { b: null }] };
    accepts(Anything(), 0, '', false, NaN, Symbol.iterator, new Map());
    expect(run(Anything(), data).value).toBe(data);
    refuses(Anything(), [null], 'notNull');
    refuses(Anything(), [undefined], 'required');
  });

  test('holds data to maxDepth and refuses a cycle, before any rule sees it', () => {
    const rule = AllOf(
      Must(() => false),
      Anything(),
    );
    const loop = Object.assign(Object.create(null), { 0: [] });
    loop[0].push(loop);
    expect(parse(rule, loop).errors).toMatchObject([{ code: 'cycle', path: ['0', 0] }]);
    expect(codes(parse(rule, { ok: 1, a: [[1]] }, { maxDepth: 2 }))).toEqual(['depth@a[0]']);
    expect(codes(parse(rule, { a: [1] }, { maxDepth: 2 }))).toEqual(['must']);
    expect(validate(instance(dto({ loop: [Anything()] }), { loop })).isValid).toBe(true);
  });

  test('an object that is held twice is no cycle', () => {
    const shared = {};
    accepts(Anything(), [shared, shared]);
  });
});

describe('Nested', () => {
  class Address {
    @NonEmpty() city;
  }
  const address = Nested(() => Address);

  test('gives a new instance, also of an instance', () => {
    const input = instance(Address, { city: 'Delft' });
    expect(run(address, { city: 'Delft' }).value).toStrictEqual(input);
    expect(run(address, input).value).not.toBe(input);
    expect(run(address, Object.assign(Object.create(null), input)).value).toStrictEqual(input);
  });

  test('takes no list, date, map or function for an object', () => {
    const others = [[], new Date(0), new Map(), /a/, () => {}, 'a', Promise.resolve()];
    refuses(address, others, 'type', 'Value must be an object.', { expected: 'object' });
  });

  test('a rule beside it gets the instance, if every member has its type', () => {
    const rule = AllOf(
      Must((value) => !(value instanceof Address)),
      address,
    );
    expect(codes(run(rule, { city: '' }))).toEqual(['nonEmpty@city', 'must']);
    expect(codes(run(rule, { city: 1 }))).toEqual(['type@city']);
  });

  test('classes can hold themselves and each other', () => {
    class Folder {
      @ArrayOf(Nested(() => Entry)) entries;
    }
    class Entry {
      @NonEmpty() name;
      @Optional() @Nested(() => Folder) folder;
    }
    const tree = (name) => ({ entries: [{ name: 'a', folder: { entries: [{ name }] } }] });
    expect(parse(Folder, tree('b')).value.entries[0].folder.entries[0]).toBeInstanceOf(Entry);
    expect(codes(parse(Folder, tree('')))).toEqual(['nonEmpty@entries[0].folder.entries[0].name']);
  });

  test.each([Address, () => undefined, () => () => {}, 'Address', NonEmpty()])('%o names no class', (thunk) => {
    expect(mistakeIn(Nested(thunk))).toBe('Dto.value: Nested: Name the class as () => Class, and check its import.');
  });

  test('a class that is unknown or has no rules is a mistake', () => {
    expect(mistakeIn(Nested())).toMatch(/class cannot be known/);
    expect(mistakeIn(Nested({ message: 'No.' }))).toMatch(/class cannot be known/);
    expect(mistakeIn(Nested(() => class Bare {}))).toMatch(/Bare has no rules/);
  });
});

describe('Union', () => {
  class Cat {
    @Equals('cat') kind;
    @Integer() lives;
  }
  class Dog {
    @Is(Boolean) barks;
  }
  const pet = Union('kind', { cat: () => Cat, dog: () => Dog });

  test('builds the class that the tag names, and keeps a tag that has no rules', () => {
    expect(run(pet, { kind: 'cat', lives: 9, barks: true }).value).toStrictEqual(
      instance(Cat, { kind: 'cat', lives: 9 }),
    );
    expect(run(pet, { kind: 'dog', barks: true }).value).toStrictEqual(instance(Dog, { kind: 'dog', barks: true }));
    refuses(pet, [{ kind: 'dog', lives: 9 }], 'required@barks');
  });

  test('an unknown tag is an error at the tag that lists the known ones', () => {
    const inputs = ['fish', 'toString', '', null, 1, ['cat']].map((kind) => ({ kind }));
    refuses(
      AllOf(
        Must(() => false),
        pet,
      ),
      inputs,
      'union@kind',
      'Kind must be cat or dog.',
      { values: ['cat', 'dog'] },
    );
    refuses(pet, [{}, Object.create({ kind: 'cat' })], 'required@kind', 'Kind is required.');
    refuses(pet, [[], 'cat'], 'type');
  });

  test.each(['', ' '])('the blank tag %j is absent from text input', (kind) => {
    expect(codes(run(pet, { kind }, { coerce: true }))).toEqual(['required@kind']);
  });

  test('the tag is no unknown key', () => {
    expect(codes(run(pet, { kind: 'dog', barks: true, x: 1 }, { unknownKeys: 'reject' }))).toEqual(['unknownKey@x']);
  });

  test('a tag that is a number or a boolean needs a member that says so', () => {
    const First = dto({ version: [OneOf([1, true])] });
    const rule = Union('version', { 1: () => First, true: () => First, 2: () => Dog });
    expect([1, true].map((version) => run(rule, { version }).value.version)).toEqual([1, true]);
    refuses(rule, [{ version: 2, barks: true }], 'union@version');
  });

  test('the tag follows its wire name, which all classes must share', () => {
    const Bird = dto({ kind: [WireName('@type'), Is(String)] });
    const rule = Union('kind', { bird: () => Bird });
    expect({ ...run(rule, { '@type': 'bird' }).value }).toEqual({ kind: 'bird' });
    refuses(rule, [{ kind: 'bird' }], 'required@@type');
    expect(mistakeIn(Union('kind', { bird: () => Bird, cat: () => Cat }))).toMatch(/same wire name/);
  });

  test('validate picks the class by the tag too', () => {
    const check = (fields) => codes(validate(instance(dto({ pet: [pet] }), { pet: fields })));
    expect(check(instance(Cat, { kind: 'cat', lives: 0.5 }))).toEqual(['integer@pet.lives']);
    expect(check(Object.create({ kind: 'dog', barks: true }))).toEqual([]);
    expect(check(instance(Dog, { barks: true }))).toEqual(['required@pet.kind']);
  });

  test('needs a tag and classes', () => {
    for (const rule of [
      Union('kind', {}),
      Union('kind'),
      Union(1, { cat: () => Cat }),
      Union('__proto__', { cat: () => Cat }),
    ]) {
      expect(mistakeIn(rule)).toMatch(/Give it a tag and its classes/);
    }
    expect(mistake(() => parse(Union('kind', { cat: Cat }), {}))).toMatch(/\(\) => Class/);
  });
});

test('outside their group, Nested and Union still build their class, and Anything still holds to the limits', () => {
  const Point = dto({ x: [Integer()] });
  const options = { groups: ['other'] };
  for (const rule of [Nested(() => Point, options), Union('kind', { point: () => Point }, options)]) {
    expect(run(rule, { kind: 'point', x: 1 }).value).toBeInstanceOf(Point);
  }
  expect(codes(parse(Anything(options), [[]], { maxDepth: 1 }))).toEqual(['depth@[0]']);
});

test('the class of a Union may give its tag by a getter, and its async rules are seen', () => {
  class Point {
    @Integer() x;
    get kind() {
      return 'point';
    }
  }
  expect(run(Union('kind', { point: () => Point }), { kind: 'point', x: 1 }).value.kind).toBe('point');
  const Slow = dto({ x: [Integer(), MustAsync(async () => true)] });
  expect(mistakeIn(Union('kind', { slow: () => Slow }))).toMatch(/async rules/);
});

test('a class that is only named like a file is none', () => {
  for (const Type of [class ZipFile {}, class FileName {}]) refuses(Is(Type), [1], 'type', 'Value has the wrong type.');
});
