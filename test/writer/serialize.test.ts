import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  AnyOf,
  Anything,
  ArrayOf,
  Convert,
  Decimal,
  defineRules,
  DefinitionError,
  Email,
  Enum,
  Equals,
  Integer,
  Is,
  IsoDate,
  IsoDateTime,
  MapOf,
  MinLength,
  Nested,
  Nullable,
  OmitOf,
  Optional,
  parse,
  PartialOf,
  ReadOnly,
  RecordOf,
  Result,
  serialize,
  SetOf,
  TupleOf,
  Union,
  Upload,
  validate,
  When,
  WireName,
  WriteOnly,
} from 'verdict-dto';
import { make, row, SECRET, Tenant, wire } from './tenant.js';

const One = Nested(() => Tenant);

function classWith(members) {
  class Sample {}
  defineRules(Sample, members);
  return Sample;
}

/** What goes out of a member `value` with these rules. */
const member = (rules, value) => serialize(classWith({ value: [rules].flat() }), { value }).value;

describe('a named class', () => {
  test('decides names and members, whatever the value is an instance of', () => {
    class Other {
      @WireName('label') @Is(String) name = 'Ada';
      @Is(String) hash = SECRET;
    }
    class Entity {
      #name = 'Ada';
      get name() {
        return this.#name;
      }
      get pin() {
        throw new Error('A hidden getter was read.');
      }
    }
    const keyedByWire = { full_name: 'Ada', door_code: SECRET };
    for (const value of [row, make(Tenant, row), new Other(), new Entity(), Object.create(row), keyedByWire]) {
      expect(serialize(Tenant, value)).toStrictEqual(wire);
    }
  });

  test('never takes a secret for a member whose wire name is the name of that secret', () => {
    const target = classWith({
      hint: [Optional(), WireName('pin'), Is(String)],
      pin: [WriteOnly(), WireName('code'), Is(String)],
    });
    expect(serialize(target, { pin: SECRET })).toStrictEqual({});
    expect(serialize(target, { pin: SECRET, hint: 'birthday' })).toStrictEqual({ pin: 'birthday' });
  });

  test('filters inside every kind of container', () => {
    expect(member(ArrayOf(ArrayOf(One)), [[row]])).toEqual([[wire]]);
    expect(member(SetOf(One), new Set([row]))).toEqual([wire]);
    expect(member(RecordOf(One), { a: row })).toEqual({ a: wire });
    expect(member(MapOf(One, { keys: Integer() }), new Map([[1, row]]))).toEqual({ 1: wire });
    expect(member(TupleOf(Integer(), One), [1, row])).toEqual([1, wire]);
  });

  test('runs no rule and no conversion', () => {
    expect(member([Email(), MinLength(50)], 'no')).toBe('no');
    expect(member([Convert(Is(String), (text) => text.length * 100), Integer()], 300)).toBe(300);
    expect(
      member(
        Convert(Is(String), (text) => new URL(text)),
        new URL('https://example.com'),
      ),
    ).toBe('https://example.com/');
  });

  test('keeps secrets where no rule looks inside', () => {
    expect(member(Anything(), { list: [make(Tenant, { name: 'Ada', pin: SECRET })], n: 1n })).toEqual({
      list: [wire],
      n: '1',
    });
    expect(member([Anything(), When(() => true, One)], { name: 'Ada', pin: SECRET })).toEqual(wire);
    expect(
      member(
        Convert(One, (tenant) => ({ ...tenant })),
        { name: 'Ada', pin: SECRET },
      ),
    ).toEqual(wire);
  });

  test('takes from toJSON what the object keeps private', () => {
    class Page {
      #items = [row];
      total = 1;
      toJSON() {
        return { items: this.#items, total: 0, cursor: SECRET };
      }
    }
    expect(serialize(classWith({ items: [ArrayOf(One)], total: [Integer()] }), new Page())).toEqual({
      items: [wire],
      total: 1,
    });
  });

  test('needs no type on a secret, and no constructor', () => {
    class Login {
      @Is(String) name: string;
      @WriteOnly() token: unknown;
      constructor(from) {
        this.name = from.name;
      }
    }
    expect(serialize(Login, { name: 'Ada', token: SECRET })).toEqual({ name: 'Ada' });
  });

  test('may be derived', () => {
    expect(serialize(OmitOf(Tenant, ['pin']), row)).toStrictEqual(wire);
    expect(serialize(PartialOf(Tenant), { pin: SECRET })).toStrictEqual({});
  });

  test('follows rules that are defined later', () => {
    const target = classWith({ name: [Is(String)], pin: [Is(String)] });
    expect(serialize(target, row)).toHaveProperty('pin');
    defineRules(target, { pin: [WriteOnly()] });
    expect(serialize(target, row)).toEqual({ name: 'Ada' });
  });

  test.each(['__proto__', 'constructor', 'toString', 'a"b\\\n${x}`', '\u2028', '0'])(
    'keeps the name %j as data',
    (name) => {
      const target = classWith({ a: [Optional(), WireName(name), Is(String)] });
      const text = `{${JSON.stringify(name)}:"x"}`;
      expect(JSON.stringify(serialize(target, { a: 'x' }))).toBe(text);
      expect(JSON.stringify(serialize(target, JSON.parse(text)))).toBe(text);
      expect(JSON.stringify(serialize(target, {}))).toBe('{}');
      expect(JSON.stringify(serialize(RecordOf(Is(String)), JSON.parse(text)))).toBe(text);
    },
  );

  test("throws for a programmer's mistake", () => {
    class Node {
      @Optional() @Nested(() => Node) next?: Node;
    }
    const loop = { next: {} };
    loop.next = loop;
    expect(() => serialize(Node, loop)).toThrow(/contains itself/);
    const chain = Array.from({ length: 200 }).reduce((next) => ({ next }), {});
    expect(serialize(Node, chain)).toEqual(chain);
    expect(() => serialize(class Bare {}, row)).toThrow(/Bare has no rules/);
    expect(() =>
      member(
        Nested(() => class Bare {}),
        row,
      ),
    ).toThrow(/Bare has no rules/);
    expect(() => serialize(Tenant, row, { io: 'in' })).toThrow(DefinitionError);
    expect(() => serialize(undefined, row)).toThrow(DefinitionError);
  });
});

describe('a wrong shape', () => {
  const Page = classWith({ items: [ArrayOf(One)] });
  test.each([
    [ArrayOf(One), row, 'ArrayOf(Tenant): the value must be a list, but is an object'],
    [ArrayOf(One), { items: [row], total: 1 }, 'ArrayOf(Tenant): the value must be a list, but is an object'],
    [Tenant, [row], 'Tenant: the value must be an object, but is a list'],
    [Tenant, SECRET, 'Tenant: the value must be an object, but is text'],
    [Tenant, Result.ok(row), 'Tenant: the value must be an object, but is a Result'],
    [Tenant, new Map([['name', SECRET]]), 'Tenant: the value must be an object, but is a Map'],
    [Tenant, Promise.resolve(row), 'Tenant: the value must be an object, but is a promise, which needs an await'],
    [Tenant, undefined, 'Tenant: the value is missing'],
    [Tenant, { name: row }, 'Tenant: name must be text, but is an object'],
    [Tenant, { name: [SECRET] }, 'Tenant: name must be text, but is a list'],
    [Tenant, { name: 4711 }, 'Tenant: name must be text, but is a number'],
    [Tenant, { name: null }, 'Tenant: name is null, and is neither Nullable nor Optional'],
    [Page, { items: [row, { pin: SECRET }] }, 'Sample: items[1].name (Tenant.name) is missing'],
    [RecordOf(One), { [SECRET]: 1 }, 'RecordOf(Tenant): [*] must be an object, but is a number'],
    [RecordOf(Is(String)), make(Tenant, row), 'RecordOf(): the value must be a record or a Map, but is an object'],
    [TupleOf(Integer()), [1, row], 'TupleOf(): the value must be a list of 1 items'],
    [Is(Tenant), row, 'Is(): the value must be an instance of its class, but is an object'],
    [Enum({ A: 'a', B: 1 }), row, 'Enum(): the value must be a scalar, but is an object'],
    [Integer(), NaN, 'Integer(): the value must be a number, but is not finite'],
    [Is(Date), new Date(NaN), 'Is(): the value must be a date or ISO text, but is an invalid date'],
    [Is(Date), SECRET, 'Is(): the value must be a date or ISO text, but is text'],
  ])('throws with class and path, and without the value: %#', (target, value, message) => {
    expect(() => serialize(target, value)).toThrow(TypeError);
    expect(() => serialize(target, value)).toThrow(`Cannot send ${message}.`);
  });

  test('includes a promise at any depth, whose rejection is then handled', () => {
    const rejected = () => Promise.reject(new Error(SECRET));
    expect(() => member(Is(String), rejected())).toThrow(/promise/);
    expect(() => member(Anything(), rejected())).toThrow(/promise/);
    expect(() => member(Anything(), { rows: [rejected()] })).toThrow(/promise/);
  });
});

describe('a row', () => {
  test('has null for an absent member', () => {
    const target = classWith({
      a: [Optional(), Is(String)],
      b: [Optional(), Nullable(), Is(String)],
      c: [Nullable(), One],
    });
    expect(serialize(target, { a: null, b: null, c: null })).toStrictEqual({ b: null, c: null });
    expect(member(ArrayOf(Optional(), Integer()), [1, undefined, null])).toEqual([1, null, null]);
  });

  test('may hold dates as text, and text as dates', () => {
    expect(member(Is(Date), '2024-05-01T10:00:00+02:00')).toBe('2024-05-01T10:00:00+02:00');
    expect(member(Is(Date), '2024-05-01')).toBe('2024-05-01T00:00:00.000Z');
    expect(member(IsoDate(), new Date('2024-05-01'))).toBe('2024-05-01');
    expect(member(IsoDate(), new Date(2024, 4, 1))).toBe('2024-05-01');
    expect(member(IsoDateTime(), new Date(0))).toBe('1970-01-01T00:00:00.000Z');
  });

  test("may hold a date in a database's spelling, but not without an offset", () => {
    expect(serialize(Is(Date), '2032-02-03 10:00:00+02')).toBe('2032-02-03T08:00:00.000Z');
    expect(() => serialize(Is(Date), '2032-02-03 10:00:00')).toThrow('must be a date or ISO text');
  });

  test('may hold a Decimal as a number that is surely exact, and sends it without an exponent', () => {
    class Big {
      toFixed() {}
      toString = () => '-1.5e-7';
    }
    const sent = serialize(ArrayOf(Decimal()), ['12.50', 12.5, 1e21, 7n, new Big()]);
    expect(sent).toEqual(['12.50', '12.5', '1000000000000000000000', '7', '-0.00000015']);
    for (const unsure of [0.1 + 0.2, NaN, new Date()]) expect(() => serialize(Decimal(), unsure)).toThrow('15 digits');
  });

  test('may hold a file only where a client sends it', () => {
    const Profile = defineRules(class Profile {}, { photo: [Upload()] });
    const photo = new File(['a'], 'a.png');
    expect(serialize(Profile, { photo }, { io: 'input' }).photo).toBe(photo);
    expect(() => serialize(Profile, { photo })).toThrow('Cannot send Profile: photo must be data, but is a file.');
  });

  test('may hold a bigint as digits', () => {
    expect([5n, '5', 5].map((value) => member(Is(BigInt), value))).toEqual(['5', '5', '5']);
    expect(() => member(Is(BigInt), 0.5)).toThrow(/bigint/);
  });

  test('has its dates written as JSON writes them', () => {
    const Dates = classWith({ at: [Is(Date)] });
    const edges = ['1970-01-01', '2000-02-29T23:59:59.999Z', '2100-03-01', '9999-12-31T23:59:59.999Z', '+010000-01-01'];
    const dates = fc.oneof(
      fc.date({ noInvalidDate: true }),
      fc.integer({ min: 0, max: 2 ** 48 }).map((time) => new Date(time)),
    );
    const property = fc.property(dates, (at) => serialize(Dates, { at }).at === at.toJSON());
    fc.assert(property, { seed: 14, numRuns: 3000, examples: edges.map((text) => [new Date(text)]) });
  });
});

describe('alternatives', () => {
  class Cat {
    @Integer() lives!: number;
    @Optional() @Is(String) chip?: string;
  }
  class Dog {
    @Equals('dog') kind!: 'dog';
    @Is(String) breed!: string;
    @WriteOnly() @Is(String) chip!: string;
  }
  const Pet = Union('kind', { cat: () => Cat, dog: () => Dog });

  test('in a union send the members of one case, and its tag', () => {
    const both = { lives: 9, breed: 'pug' };
    expect(serialize(Pet, { ...both, kind: 'cat' })).toEqual({ kind: 'cat', lives: 9 });
    expect(serialize(Pet, { ...both, kind: 'dog', chip: SECRET })).toEqual({ kind: 'dog', breed: 'pug' });
    expect(serialize(Pet, make(Cat, both))).toEqual({ kind: 'cat', lives: 9 });
  });

  test.each([SECRET, 'toString', undefined, ['cat']])('in a union refuse the tag %j', (kind) => {
    expect(() => serialize(Pet, { kind, lives: 9 })).toThrow(
      'Union(Cat, Dog): the value must have as its kind one of: cat, dog.',
    );
  });

  test('in AnyOf go by the shape, and a row keeps the secrets of each', () => {
    const Either = AnyOf(
      Integer(),
      Nested(() => Cat),
      Nested(() => Dog),
      ArrayOf(One),
    );
    expect(serialize(Either, 1)).toBe(1);
    expect(serialize(Either, [row])).toEqual([wire]);
    expect(serialize(Either, { kind: 'dog', breed: 'pug', chip: SECRET })).toEqual({ kind: 'dog', breed: 'pug' });
    expect(serialize(Either, { lives: 9, chip: SECRET })).toEqual({ lives: 9 });
    expect(serialize(Either, make(Cat, { lives: 9, chip: 'c1' }))).toEqual({ lives: 9, chip: 'c1' });
    expect(() => serialize(Either, 'text')).toThrow(TypeError);
    expect(() => serialize(Either, row)).toThrow(TypeError);
    expect(serialize(AnyOf(One, Anything()), { pin: SECRET, other: 1 })).toEqual({ other: 1 });
  });
});

test('wireCase names the members without a wire name, and a row may be keyed that way', () => {
  const Door = classWith({
    floorNumber: [Integer()],
    doorCode: [WriteOnly(), Is(String)],
    mainTenant: [WireName('Who'), One],
    byDay: [RecordOf(Integer())],
  });
  const door = { floorNumber: 1, doorCode: SECRET, mainTenant: row, byDay: { firstMonday: 1 } };
  const snake = { floor_number: 1, Who: wire, by_day: door.byDay };
  expect(serialize(Door, door, { wireCase: 'snake' })).toEqual(snake);
  expect(serialize(Door, { ...snake, door_code: SECRET }, { wireCase: 'snake' })).toEqual(snake);
  expect(serialize(Door, door, { wireCase: 'kebab', io: 'input' })).toHaveProperty('door-code');
  expect(serialize(Door, door)).toHaveProperty('floorNumber');
  expect(() => serialize(Door, door, { wireCase: 'camel' })).toThrow(DefinitionError);
});

describe('ReadOnly', () => {
  class Lease {
    @ReadOnly() @WireName('lease_id') @Integer() id!: number;
    @WriteOnly() @Is(String) pin!: string;
    @MapOf(Is(BigInt)) fees!: Map<string, bigint>;
    @Integer() months = 12;
  }
  const input = { pin: '4711', fees: { key: '5' }, months: 12 };

  test('is never filled or asked for', () => {
    for (const unknownKeys of ['strip', 'keep']) {
      const lease = parse(Lease, { ...input, id: 1, lease_id: 1 }, { unknownKeys }).unwrap();
      expect([lease.id, lease.lease_id]).toEqual([undefined, undefined]);
    }
    expect(validate(make(Lease, { ...parse(Lease, input).unwrap(), id: 'x' })).isValid).toBe(false);
  });

  test('is not asked for by validate, nor in a default', () => {
    const lease = parse(Lease, input).unwrap();
    expect(validate(lease).messages).toEqual([]);
    class Renewal {
      @Nested(() => Lease) lease = lease;
    }
    expect(parse(Renewal, {}).messages).toEqual([]);
  });

  test('is a mistake on an item, which input would fill', () => {
    const Ids = defineRules(class Ids {}, { ids: [ArrayOf(ReadOnly(), Integer())] });
    expect(() => parse(Ids, { ids: [1] })).toThrow('Only a member can be read-only.');
  });

  test('is required on the way out', () => {
    const lease = parse(Lease, input).unwrap();
    expect(() => serialize(Lease, lease)).toThrow('id is missing');
    expect(serialize(Lease, { ...lease, id: 1 })).toEqual({ lease_id: 1, fees: { key: '5' }, months: 12 });
  });

  test("is left out by io: 'input', where secrets stay and a default may be absent", () => {
    const lease = parse(Lease, input).unwrap();
    expect(serialize(Lease, { ...lease, id: 1 }, { io: 'input' })).toEqual(input);
    expect(serialize(Lease, { pin: '1', fees: {} }, { io: 'input' })).toEqual({ pin: '1', fees: {} });
    expect(serialize(ArrayOf(One), [row], { io: 'input' })).toEqual([{ ...wire, door_code: SECRET }]);
  });
});
