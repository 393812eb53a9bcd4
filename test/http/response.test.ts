import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ArrayOf, DefinitionError, Email, Is, Message, Nested, parse, Result, WireName, WriteOnly } from 'verdict-dto';
import { toProblem, toResponse } from 'verdict-dto/http';
import nl from 'verdict-dto/locales/nl';

const low = Message.warning('Stock is low.', { code: 'low', path: ['sku'] });
const lowEntry = {
  kind: 'validation',
  code: 'low',
  detail: 'Stock is low.',
  pointer: '#/sku',
  property: 'sku',
  params: {},
};

const headerOf = (messages, options?) =>
  toResponse(Result.ok(1, ...messages), options).headers.get('validation-messages');

class User {
  @WireName('first_name') @Is(String) firstName!: string;
  @WriteOnly() @Is(String) password!: string;
}
class Team {
  @ArrayOf(Nested(() => User)) users!: User[];
}

describe('toResponse', () => {
  test('sends a failure as a problem, whatever status and envelope say', async () => {
    const result = parse(Email(), 'nope').with(low);
    const options = { status: 201, envelope: true, statuses: { validation: 422 } };
    const response = toResponse(result, options);
    expect([response.status, ...response.headers]).toEqual([422, ['content-type', 'application/problem+json']]);
    expect(await response.json()).toEqual(toProblem(result, options));
  });

  test.each([0, '', false, null, [], { a: 1 }])('sends %j as JSON', async (value) => {
    const response = toResponse(Result.ok(value));
    expect([response.status, ...response.headers]).toEqual([200, ['content-type', 'application/json']]);
    expect(await response.json()).toEqual(value);
  });

  test.each([
    [undefined, {}, 204],
    [undefined, { envelope: true }, 204],
    [undefined, { status: 202 }, 202],
    [{ a: 1 }, { status: 204 }, 204],
    [{ a: 1 }, { status: 304, envelope: true }, 304],
  ])('has no body for %j with %j', (value, options, status) => {
    const response = toResponse(Result.ok(value), options);
    expect([response.status, response.body, ...response.headers]).toEqual([status, null]);
  });

  test('writes bigints, dates, Sets and Maps', async () => {
    const value = { id: 2n ** 64n, at: new Date(0), tags: new Set(['a']), stock: new Map([['TEA', new Set([1n])]]) };
    expect(await toResponse(Result.ok(value)).json()).toEqual({
      id: '18446744073709551616',
      at: '1970-01-01T00:00:00.000Z',
      tags: ['a'],
      stock: { TEA: ['1'] },
    });
  });

  test('uses wire names and leaves out write-only members, at any depth', async () => {
    const user = parse(User, { first_name: 'Zoë', password: 'secret' }).unwrap();
    const team = Object.assign(new Team(), { users: [{ ...user }] });
    expect(await toResponse(Result.ok({ page: [user], byId: new Map([[1, user]]), team })).json()).toEqual({
      page: [{ first_name: 'Zoë' }],
      byId: { 1: { first_name: 'Zoë' } },
      team: { users: [{ first_name: 'Zoë' }] },
    });
  });

  test('keeps keys that are named after prototypes as data', async () => {
    const text = '{"__proto__":{"a":1},"constructor":2,"toJSON":3}';
    expect(await toResponse(Result.ok(JSON.parse(text))).text()).toBe(text);
  });

  test("throws for a programmer's mistake", () => {
    const loop = { self: [] };
    loop.self.push(loop);
    expect(() => toResponse(Result.ok(loop))).toThrow(/contains itself/);
    expect(() => toResponse(Result.ok(Promise.resolve(1)))).toThrow(/promise/);
    expect(() => toResponse({ id: 1 })).toThrow(/Result\.ok/);
    expect(() => toResponse(Result.ok(), { status: 99 })).toThrow(DefinitionError);
  });
});

describe('an envelope', () => {
  test('holds the warnings and infos in place of the header', async () => {
    const response = toResponse(Result.ok({ id: 1 }, low), { envelope: true, status: 201 });
    expect([response.status, response.headers.has('validation-messages')]).toEqual([201, false]);
    expect(await response.json()).toEqual({ data: { id: 1 }, warnings: [lowEntry], infos: [] });
  });

  test('is sent for messages without a value', async () => {
    const response = toResponse(Result.ok(undefined, low), { envelope: true });
    expect([response.status, await response.json()]).toEqual([200, { data: null, warnings: [lowEntry], infos: [] }]);
  });

  test('gives way to the header where the status allows no body', () => {
    expect(JSON.parse(headerOf([low], { envelope: true, status: 204 }))).toHaveLength(1);
  });
});

describe('the header Validation-Messages', () => {
  test('lists warnings and infos in their order, also without a value', () => {
    const response = toResponse(Result.ok(undefined, Message.info('Noted.'), low));
    expect(response.status).toBe(204);
    expect(JSON.parse(response.headers.get('validation-messages'))).toEqual([
      expect.objectContaining({ severity: 'info', detail: 'Noted.' }),
      { severity: 'warning', ...lowEntry },
    ]);
  });

  test.each(['a\r\nSet-Cookie: b=c', '"\\`${x}{min}', '<script>', 'Zoë 語 😀', '\u0000\u007F\u2028', '\uD800'])(
    'carries %j as printable ASCII',
    (text) => {
      const header = headerOf([Message.warning(text, { code: text, path: [text], params: { [text]: text } })]);
      expect(header).toMatch(/^[ -~]+$/);
      expect(JSON.parse(header)).toMatchObject([{ detail: text, code: text, params: { [text]: text } }]);
    },
  );

  test('takes 2048 bytes and no more', () => {
    const room = 2048 - headerOf([Message.warning('.')]).length + 1;
    expect(headerOf([Message.warning('x'.repeat(room))])).toHaveLength(2048);
    expect(JSON.parse(headerOf([Message.warning('x'.repeat(room + 1))]))).toMatchObject([{ code: 'tooManyMessages' }]);
  });

  test('is cut by whole entries, and then says so', () => {
    const texts = fc.array(fc.string({ unit: 'binary', minLength: 1, maxLength: 60 }), { minLength: 1, maxLength: 30 });
    const isWhole = fc.property(texts, (details) => {
      const header = headerOf(details.map((detail) => Message.warning(detail)));
      const entries = JSON.parse(header);
      const kept = entries.filter(({ code }) => code !== 'tooManyMessages').map(({ detail }) => detail);
      expect(header.length).toBeLessThanOrEqual(2048);
      expect(kept).toEqual(details.slice(0, kept.length));
      expect(entries.at(-1).code === 'tooManyMessages').toBe(kept.length < details.length);
    });
    fc.assert(isWhole, { seed: 2, numRuns: 200 });
  });

  test('gives the last entry the weightiest severity of what is cut, in the locale', () => {
    const infos = Array(100).fill(Message.info('Noted.'));
    const lastOf = (messages, options?) => JSON.parse(headerOf(messages, options)).at(-1);
    expect(lastOf(infos).severity).toBe('info');
    expect(lastOf([...infos, low]).severity).toBe('warning');
    expect(lastOf(infos, { locale: nl }).detail).toBe(nl.texts.tooManyMessages);
  });

  test('counts a warning that has made room for the last entry as cut', () => {
    const filling = Message.warning('x'.repeat(1880));
    expect(JSON.parse(headerOf([filling, Message.info('Noted.')]))).toMatchObject([
      { code: 'tooManyMessages', severity: 'warning' },
    ]);
  });
});

test("a write-only member does not leave in a message's params", async () => {
  class Account {
    @Is(String) name = 'ada';
    @WriteOnly() @Is(String) password = 'secret';
  }
  const params = { accounts: [new Account()] };
  const made = Result.fail(Message.conflict('It exists.', { params }));
  const reworded = Result.fail(Message.conflict('It exists.')).mapMessages(() => ({ params }));
  for (const result of [made, reworded]) {
    expect((await toResponse(result).json()).errors[0].params).toEqual({ accounts: [{ name: 'ada' }] });
  }
});
