import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import {
  Anything,
  ArrayOf,
  Email,
  Equals,
  Integer,
  Is,
  Message,
  Nested,
  Optional,
  parse,
  RecordOf,
  Result,
  Union,
  WireName,
  WriteOnly,
} from 'verdict-dto';
import { brief } from '../loopback.js';
import { Line } from '../table/api.js';
import { fastifies } from '../versions.js';
import { echo, large, line, serving } from './app.js';

class User {
  @WireName('first_name') @Is(String) firstName!: string;
  @WriteOnly() @Is(String) password!: string;
}
const user = parse(User, { first_name: 'Zoë', password: 'secret' }).unwrap();
const gone = Result.fail(Message.notFound('Gone.'));

describe.each(fastifies)('%s', (_, Fastify) => {
  const serve = serving(Fastify);

  /** The answer of a route with this handler to a body with a warning. */
  async function answerOf(handler, route?, options?) {
    const post = await serve((app) => app.post('/', { ...route }, handler), { options });
    return post({ json: large });
  }
  const checked = { schema: { body: Line } };

  describe('any route', () => {
    test.each([
      ['returns', () => gone],
      ['resolves to', async () => gone],
      ['sends', (_request, reply) => void reply.send(gone)],
      ['unwraps', async () => gone.unwrap()],
    ])('that %s a failure answers with its problem', async (_, handler) => {
      expect(brief(await answerOf(handler))).toEqual([404, 'notFound #']);
    });

    test('sends no write-only member, however deep the instance lies', async () => {
      expect((await answerOf(() => ({ page: [{ user }] }))).body).toEqual({ page: [{ user: { first_name: 'Zoë' } }] });
      expect((await answerOf(() => Result.ok(user))).body).toEqual({ first_name: 'Zoë' });
    });

    test('has its value shaped by a response schema in JSON Schema, and its problem left whole', async () => {
      const only = { type: 'object', properties: { sku: { type: 'string' } }, required: ['sku'] };
      const route = { schema: { response: { default: only } } };
      expect((await answerOf(() => Result.ok(line), route)).body).toEqual({ sku: 'TEA' });
      expect(await answerOf(() => Result.ok(), route)).toMatchObject({ status: 204, body: '' });
      expect(brief(await answerOf(() => gone, route))).toEqual([404, 'notFound #']);
    });
  });

  describe('a route with a class', () => {
    test.each([
      ['an object', () => ({ id: 1n }), { status: 201, type: 'application/json', body: { id: '1' } }],
      ['null', () => null, { status: 201, body: null }],
      ['text', () => 'own', { status: 201, type: 'text/plain; charset=utf-8', body: 'own' }],
      ['text in a Result', () => Result.ok('own'), { status: 201, type: 'application/json', body: 'own' }],
      ['a stream', () => Readable.from(['own']), { status: 201, body: 'own' }],
      ['nothing', async () => {}, { status: 201, body: '' }],
      ['its own status', (_request, reply) => (reply.code(202), Result.ok(1)), { status: 202, body: 1 }],
      [
        'its own type',
        (_request, reply) => (reply.type('application/hal+json'), {}),
        { type: expect.stringContaining('hal') },
      ],
    ])('sends %s with the warnings of its checks', async (_, handler, answer) => {
      expect(await answerOf(handler, checked, { status: 201 })).toMatchObject({
        ...answer,
        notes: [{ code: 'range' }],
      });
    });

    test('answers 204 for nothing', async () => {
      expect((await answerOf(async () => {}, checked)).status).toBe(204);
    });

    test("puts no envelope around the application's own failure", async () => {
      const answer = await answerOf((_request, reply) => reply.code(403).send({ no: true }), checked, {
        envelope: true,
      });
      expect([answer.status, answer.body, answer.notes]).toEqual([403, { no: true }, undefined]);
    });

    test("leaves every other error to the application's error handler", async () => {
      const define = (app) => {
        app.setErrorHandler((error, _request, reply) => reply.code(599).send({ caught: error.message }));
        app.post('/', checked, () => Promise.reject(new Error('Broken.')));
        app.post('/loop', checked, () => Result.ok(Promise.resolve()));
      };
      const post = await serve(define);
      expect(await post({ json: large })).toMatchObject({ status: 599, body: { caught: 'Broken.' }, notes: undefined });
      expect(await post({ json: line }, 'POST /loop')).toMatchObject({
        status: 599,
        body: { caught: expect.stringContaining('promise') },
      });
      expect((await post({ json: {} })).status).toBe(400);
    });

    test('gives later hooks the data of a Result', async () => {
      const preSerialization = async (_request, _reply, payload) => ({ ...payload, seen: true });
      expect((await answerOf(() => Result.ok(user), { preSerialization })).body).toEqual({
        first_name: 'Zoë',
        seen: true,
      });
    });
  });

  describe('a response class', () => {
    class Cat {
      @Equals('cat') kind!: 'cat';
      @Integer() lives!: number;
    }
    class Team {
      @Optional() @Nested(() => Team) parent?: Team;
      @Optional() @RecordOf(Nested(() => User)) roles?: Record<string, User>;
      @Optional() @Union('kind', { cat: () => Cat }) mascot?: Cat;
      @Optional() @Anything() extra?: unknown;
    }
    const row = { firstName: 'Zoë', password: 'secret', hash: 'x' };
    const wire = { first_name: 'Zoë' };

    test.each([
      [User, row, wire],
      [User, Result.ok(Object.assign(new User(), row)), wire],
      [ArrayOf(Nested(() => User)), [row], [wire]],
      [
        Team,
        { parent: { roles: { lead: row }, id: 1 }, extra: { any: [{ a: 1 }] } },
        { parent: { roles: { lead: wire } }, extra: { any: [{ a: 1 }] } },
      ],
      [Team, { mascot: { kind: 'cat', lives: 9, chip: 1 }, toString: 1 }, { mascot: { kind: 'cat', lives: 9 } }],
    ])('sends only what it declares: %#', async (target, value, body) => {
      expect((await answerOf(() => value, { schema: { response: { 200: target } } })).body).toEqual(body);
    });

    test('is chosen by the status, and shapes the data in an envelope', async () => {
      const route = {
        schema: {
          body: Line,
          response: { 200: Email(), '2XX': User, 202: { type: 'object', additionalProperties: true } },
        },
      };
      expect((await answerOf(() => row, route, { status: 201, envelope: true })).body.data).toEqual(wire);
      expect((await answerOf(echo, route, { status: 202 })).body).toEqual(large);
    });
  });
});
