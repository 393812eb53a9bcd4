import { describe, expect, test } from 'vitest';
import { ArrayOf, defineRules, Is, Nested, OmitOf, Optional, Result, WireName, WriteOnly } from 'verdict-dto';
import { make, SECRET, sent, Tenant, wire } from './tenant.js';

class Flat {
  @Nested(() => Tenant) tenant!: Tenant;
}
const tenant = make(Tenant, { name: 'Ada', pin: SECRET });

test('properties without rules go out, in the order of the instance', async () => {
  const value = make(Tenant, { name: 'Ada', pin: SECRET, since: new Date(0), skip() {}, big: 1n, other: tenant });
  expect(JSON.stringify(await sent([value]))).toBe(
    '[{"full_name":"Ada","since":"1970-01-01T00:00:00.000Z","big":"1","other":{"full_name":"Ada"}}]',
  );
});

test('a list may mix classes, and a class need have no types', async () => {
  class Untyped {
    @WriteOnly() token: unknown = SECRET;
    @WireName('is_open') open: unknown = true;
  }
  expect(await sent([tenant, new Untyped(), { pin: 1 }, tenant])).toEqual([wire, { is_open: true }, { pin: 1 }, wire]);
});

test('a declared accessor is sent, and a hidden one is not read', async () => {
  class Account {
    #name = 'Ada';
    get name() {
      return this.#name;
    }
    set name(name) {
      this.#name = name;
    }
    get pin() {
      throw new Error('A hidden getter was read.');
    }
    get undeclared() {
      return SECRET;
    }
  }
  defineRules(Account, { name: [WireName('full_name'), Is(String)], pin: [WriteOnly()] });
  expect(await sent(new Account())).toEqual(wire);
});

describe('a secret stays one', () => {
  class Accessors {
    _pin = SECRET;
    stored = SECRET;
    name = 'Ada';
    get pin() {
      return this._pin;
    }
    get code() {
      return this.stored;
    }
    set code(code) {
      this.stored = code;
    }
  }
  defineRules(Accessors, { pin: [WriteOnly()], code: [WriteOnly()] });

  class Page {
    #items = [tenant];
    toJSON() {
      return { items: this.#items };
    }
  }
  class Wrapper {
    #tenant = tenant;
    toJSON() {
      return this.#tenant;
    }
  }
  class Backed {
    _tenants = [{ name: 'Ada', pin: SECRET }];
  }
  defineRules(Backed, { tenants: [Optional(), ArrayOf(Nested(() => Tenant))] });

  test.each([
    ['under its wire name', make(Flat, { tenant: { full_name: 'Ada', door_code: SECRET } }), { tenant: wire }],
    ['in its backing field', new Accessors(), { name: 'Ada' }],
    ['in the backing field of a copy', make(Flat, { tenant: { name: 'Ada', _pin: SECRET } }), { tenant: wire }],
    ['in the backing field of a member that holds it', new Backed(), { _tenants: [wire] }],
    ['behind a toJSON', new Page(), { items: [wire] }],
    ['in what a toJSON gives', new Wrapper(), wire],
    ['where it was omitted', make(OmitOf(Tenant, ['pin']), { name: 'Ada', pin: SECRET, door_code: SECRET }), wire],
  ])('%s', async (_, value, body) => {
    expect(await sent(value)).toEqual(body);
    expect(JSON.stringify(Result.ok(value))).not.toContain(SECRET);
  });
});

test('a value may be deep or shared, but may not contain itself', async () => {
  const deep = Array.from({ length: 500 }).reduce((inner) => [inner], [tenant, tenant]);
  expect((await sent(deep)).flat(500)).toEqual([wire, wire]);
  const loop = make(Tenant, { name: 'Ada' });
  loop.flat = make(Flat, { tenant: loop });
  expect(() => sent(loop)).toThrow(/contains itself/);
});

test('the field behind a write-only getter without a setter is as secret', async () => {
  class Door {
    @Is(String) name = 'Ada';
    code = SECRET;
    spare = SECRET;
    floor = 2;
    get pin() {
      return this.code;
    }
    get sparePin() {
      return this.spare ?? '';
    }
    get hint() {
      return this.floor + 1;
    }
  }
  defineRules(Door, { pin: [WriteOnly()], sparePin: [WriteOnly()], hint: [WriteOnly()] });
  expect(await sent(new Door())).toEqual({ name: 'Ada', floor: 2 });
});

test('a row loses its secrets where a list stands for one object, or one object for a list', async () => {
  class House {
    @Nested(() => Tenant) owner: unknown = [{ name: 'Ada', pin: SECRET }];
    @ArrayOf(Nested(() => Tenant)) tenants: unknown = { full_name: 'Ada', door_code: SECRET };
  }
  expect(await sent(new House())).toEqual({ owner: [wire], tenants: wire });
});
