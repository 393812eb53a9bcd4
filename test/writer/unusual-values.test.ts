import { describe, expect, test } from 'vitest';
import * as v from 'verdict-dto';
import { dto, instance } from '../support.js';
import { make, SECRET, sent, Tenant, wire } from './tenant.js';

const { AnyOf, Anything, ArrayOf, Is, MapOf, Nested, RecordOf, serialize } = v;
const row = { name: 'Ada', pin: SECRET };
const tenant = Nested(() => Tenant);
const member = (rule, value) => serialize(dto({ value: [rule] }), { value }).value;

describe('alternatives', () => {
  test('of records write each entry by the alternative that it fits', () => {
    expect(member(AnyOf(RecordOf(tenant), RecordOf(Is(Number))), { a: row, b: 1 })).toEqual({ a: wire, b: 1 });
    expect(member(AnyOf(MapOf(tenant), Is(String)), new Map([['a', row]]))).toEqual({ a: wire });
  });

  test("drop one class's secret also under the wire name that another class gives it", () => {
    const Open = dto({ pin: [v.WireName('code'), Is(String)], floor: [Is(Number)], size: [Is(Number)] });
    const either = AnyOf(
      Nested(() => Open),
      tenant,
    );
    expect(member(either, { pin: SECRET, floor: 1, size: 2 })).toEqual({ floor: 1, size: 2 });
  });

  test('of two foreign classes take an instance of either, and no other', () => {
    class Left {
      side = 'left';
    }
    class Right {
      side = 'right';
    }
    expect(member(AnyOf(Is(Left), Is(Right)), new Right())).toEqual({ side: 'right' });
    expect(() => member(AnyOf(Is(Left), Is(Right)), { side: 'up' })).toThrow('must be an instance of its class');
  });
});

describe('where a class is named', () => {
  test.each([
    ['a bigint for text', Is(String), 1n],
    ['a date for text', Is(String), new Date(0)],
    ['a function for text', Is(String), () => SECRET],
    ['a symbol for text', Is(String), Symbol(SECRET)],
    ['a decimal with more in it', Is(String), { $numberDecimal: '1.5', pin: SECRET }],
    [
      'a decimal for an object',
      Nested(() => dto({ a: [v.Optional(), Is(String)] })),
      new (class {
        toFixed() {}
      })(),
    ],
    ['an object as a key', MapOf(Is(Number)), new Map([[row, 1]])],
    ['text for a map', MapOf(Anything()), 'a'],
    ['text for a record', RecordOf(Anything()), 'a'],
  ])('%s throws, without the value', (_, rule, value) => {
    expect(() => member(rule, value)).toThrow(TypeError);
    expect(() => member(rule, value)).not.toThrow(SECRET);
  });

  test("Mongoose's JSON of a decimal goes out as its text", () => {
    expect(member(v.Decimal(), { $numberDecimal: '1.50' })).toBe('1.50');
  });

  test('an object whose JSON is text is read by its members, if it has some', () => {
    const Pair = dto({ a: [Is(Number)], b: [v.Optional(), Is(Number)] });
    const toJSON = () => SECRET;
    expect(serialize(Pair, { a: 1, toJSON })).toEqual({ a: 1 });
    expect(() => serialize(Pair, { toJSON })).toThrow('an object');
  });

  test('a member with a name that every object has is read only where the row has it', () => {
    const Odd = dto({ toString: [v.Optional(), Is(String)], valueOf: [v.Optional(), Is(Number)] });
    const inherits = Object.create({ valueOf: 7 });
    expect(JSON.stringify(serialize(Odd, inherits))).toBe('{"valueOf":7}');
  });

  test("a union's tag goes out once, under the wire name of its member", () => {
    const Cat = dto({ petKind: [v.WireName('kind'), v.Optional(), v.Equals('cat')], lives: [Is(Number)] });
    const written = member(v.Union('petKind', { cat: () => Cat }), instance(Cat, { lives: 9 }));
    expect(written).toEqual({ kind: 'cat', lives: 9 });
  });

  test('the rows in a list of unions lose their secrets', () => {
    const rule = v.AllOf(v.MinItems(1), ArrayOf(v.Union('kind', { tenant: () => Tenant })));
    expect(member(rule, [{ ...row, kind: 'tenant', hash: SECRET }])).toEqual([{ ...wire, kind: 'tenant' }]);
  });
});

describe('where no class is named', () => {
  test('functions and symbols are left out, also beside a toJSON', async () => {
    const value = make(Tenant, { ...row, toJSON: () => ({ name: 'Ada', run: () => SECRET, mark: Symbol(SECRET) }) });
    expect(await sent(value)).toEqual(wire);
  });

  test("a toJSON that copies a secret's backing field does not send it", async () => {
    const value = make(Tenant, { ...row, _pin: SECRET });
    value.toJSON = () => ({ name: value.name, _pin: value._pin });
    expect(await sent(value)).toEqual(wire);
  });

  test('a toJSON that leaves a member out is followed', async () => {
    expect(await sent(make(Tenant, { ...row, toJSON: () => ({ shown: 1 }) }))).toEqual({ shown: 1 });
  });

  test('one row where a list of a class is declared still loses its secrets', async () => {
    const House = dto({ tenants: [ArrayOf(tenant)] });
    expect(await sent(instance(House, { tenants: row }))).toEqual({ tenants: wire });
  });
});
