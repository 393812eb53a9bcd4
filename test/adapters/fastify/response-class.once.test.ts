import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { ArrayOf, DefinitionError, Equals, Integer, Is, Nested, parse, Union, WireName, WriteOnly } from 'verdict-dto';
import { verdict } from 'verdict-dto/fastify';
import { fastifies } from '../versions.js';

class Tenant {
  @WireName('full_name') @Is(String) name!: string;
  @WriteOnly() @WireName('door_code') @Is(String) pin!: string;
}
class Renamed {
  @WireName('n') @Is(String) name = 'Zoë';
}
class Flat {
  @Nested(() => Tenant) tenant!: Tenant;
}
class Cat {
  @Equals('cat') kind!: 'cat';
  @Integer() lives!: number;
}
class Dog {
  @Equals('dog') kind!: 'dog';
  @Is(String) chip!: string;
}
class Entity {
  hash = 'SECRET';
  get name() {
    return 'Zoë';
  }
}
class Page {
  #items;
  constructor(items) {
    this.#items = items;
  }
  toJSON() {
    return { items: this.#items };
  }
}

const Tenants = ArrayOf(Nested(() => Tenant));
const row = { name: 'Zoë', pin: 'SECRET', hash: 'SECRET' };
const wire = { full_name: 'Zoë' };

describe.each(fastifies)('%s', (_, Fastify) => {
  async function appOf(route, handler, options?) {
    const logged = [];
    const app = Fastify({ logger: { level: 'warn', stream: { write: (line) => logged.push(JSON.parse(line).msg) } } });
    await app.register(verdict, options);
    app.get('/', route, handler);
    return { get: () => app.inject('/'), logged };
  }
  const under200 = (target) => ({ schema: { response: { 200: target } } });

  test.each([
    [Tenants, row],
    [Tenants, { items: [row], total: 1 }],
    [Tenant, [row]],
    [Tenant, { name: row }],
  ])('a response class gives a 500 for another shape: %#', async (target, value) => {
    const { get, logged } = await appOf(under200(target), () => value);
    const { statusCode, body } = await get();
    expect([statusCode, JSON.parse(body).errors[0].kind, logged.length]).toEqual([500, 'unexpected', 1]);
    expect(body + logged[0]).not.toContain('SECRET');
  });

  test.each([
    [Tenant, new Entity(), wire],
    [Tenant, new Renamed(), wire],
    [
      Union('kind', { cat: () => Cat, dog: () => Dog }),
      { kind: 'cat', lives: 9, chip: 'SECRET' },
      { kind: 'cat', lives: 9 },
    ],
    [Flat, { tenant: { full_name: 'Zoë', door_code: 'SECRET' } }, { tenant: wire }],
    [Tenant, {}, {}],
    [Tenant, { name: null }, { full_name: null }],
    [Tenant, { name: 7 }, { full_name: 7 }],
  ])('a response class decides names and members: %#', async (target, value, body) => {
    expect((await (await appOf(under200(target), () => value)).get()).json()).toEqual(body);
  });

  test('a plain route sends no secret from behind toJSON', async () => {
    const tenant = parse(Tenant, { full_name: 'Zoë', door_code: 'SECRET' }).unwrap();
    expect((await (await appOf({}, () => new Page([tenant]))).get()).json()).toEqual({ items: [wire] });
  });

  const created = (_request, reply) => reply.code(201).send(row);

  test('a success without a class goes out whole, with one warning for the route', async () => {
    const { get, logged } = await appOf(under200(Tenant), created);
    expect([(await get()).json(), (await get()).json()]).toEqual([row, row]);
    expect(logged).toEqual([expect.stringMatching(/GET \/ .*201.*returns.*2xx/)]);
  });

  test('that warning goes to the process where there is no logger', async () => {
    const app = (await Fastify().register(verdict)).get('/', under200(Tenant), created);
    const [[warning]] = await Promise.all([once(process, 'warning'), app.inject('/')]);
    expect(warning.message).toContain('2xx');
  });

  test.each([
    ['a route', { ...under200(Tenant), config: { verdict: { returns: Tenant } } }, {}],
    ["a route's function", { config: { verdict: () => ({ returns: Tenant }) } }, {}],
    ['a scope', {}, { returns: Tenant }],
    ['a route whose first hook answers', { config: { verdict: { returns: Tenant } }, onRequest: created }, {}],
  ])('returns of %s holds for every success', async (_, route, options) => {
    const { get, logged } = await appOf(route, created, options);
    expect([(await get()).json(), logged]).toEqual([wire, []]);
  });

  test('a returns that is no class shows before the first request', async () => {
    await expect(appOf({ config: { verdict: { returns: [Tenant] } } }, created)).rejects.toThrow(DefinitionError);
  });
});
