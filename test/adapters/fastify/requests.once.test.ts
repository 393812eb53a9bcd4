import { createGunzip, gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { ArrayOf, DefinitionError, Email, Is, MustAsync, Optional, ValidationError, WireName } from 'verdict-dto';
import { verdict } from 'verdict-dto/fastify';
import nl from 'verdict-dto/locales/nl';
import { brief, call } from '../loopback.js';
import { Line, Search } from '../table/api.js';
import { fastifies } from '../versions.js';
import { echo, FORM, large, line, serving } from './app.js';

// The plugin takes Fastify's errors from the installed version, which here must be the one under test.
const installed = vi.hoisted(() => ({ errorCodes: undefined }));
vi.mock('fastify', async (original) => ({
  ...(await original()),
  get errorCodes() {
    return installed.errorCodes;
  },
}));

const withLine = (app) => app.post('/', { schema: { body: Line } }, echo);

describe.each(fastifies)('%s', (_, Fastify) => {
  const serve = serving(Fastify);
  beforeAll(() => void (installed.errorCodes = Fastify.errorCodes));

  describe('a route with a class', () => {
    test('has real instances from its preHandler on, and keeps its own hooks', async () => {
      const seen = [];
      const note = async (request) => void seen.push(request.body instanceof Line, request.query instanceof Search);
      const route = { schema: { body: Line, querystring: Search }, preValidation: [note], preHandler: note };
      const post = await serve((app) => app.post('/', route, echo).put('/', route, echo));
      expect((await post({ json: line })).body).toEqual(line);
      expect(seen).toEqual([false, false, true, true]);
      expect(route).toEqual({ schema: { body: Line, querystring: Search }, preValidation: [note], preHandler: note });
    });

    test('takes a rule, and is checked for HEAD and under a prefix', async () => {
      const routes = async (scope) => {
        scope.post('/', { schema: { body: ArrayOf(Email()) } }, echo);
        scope.get('/', { schema: { querystring: Search } }, (request) => request.query);
      };
      const post = await serve((app) => app.register(routes, { prefix: '/v1' }));
      expect(brief(await post({ json: ['nope'] }, 'POST /v1/'))).toEqual([400, 'body email #/0']);
      expect((await post({}, 'HEAD /v1?page=x')).status).toBe(400);
      expect((await post({}, 'HEAD /v1?page=1')).status).toBe(200);
    });

    test('checks JSON as a preValidation hook leaves it, with options that the hook has prepared', async () => {
      class Mine {
        @Is(String) @MustAsync(async (owner, { context }) => owner === context) owner!: string;
      }
      let calls = 0;
      const preValidation = async (request) => {
        request.user = 'zoe';
        request.body.owner = request.body.owner.toLowerCase();
      };
      const config = { verdict: (request) => (calls++, { context: request.user }) };
      const post = await serve((app) => app.post('/', { schema: { body: Mine }, preValidation, config }, echo));
      expect([(await post({ json: { owner: 'ZOE' } })).body, calls]).toEqual([{ owner: 'zoe' }, 1]);
    });

    test('lets a hook answer before the checks', async () => {
      const preValidation = async (_request, reply) => reply.code(401).send({ signIn: true });
      const define = (app) => app.post('/', { schema: { body: Line }, preValidation }, echo);
      const post = await serve(define, { options: { envelope: true } });
      expect(await post({ json: {} })).toMatchObject({ status: 401, body: { signIn: true } });
    });

    test("lets no raw header pass for a member's checked value", async () => {
      class Sent {
        @Optional() @WireName('x-contact') @Email() contact?: string;
      }
      const run = ({ headers }) => [headers.contact ?? null, headers.accept];
      const post = await serve((app) => app.post('/', { schema: { headers: Sent } }, run));
      expect((await post({ headers: { contact: 'nope', accept: 'a/b' } })).body).toEqual([null, 'a/b']);
      expect((await post({ headers: { 'x-contact': 'a@example.com', accept: 'a/b' } })).body).toEqual([
        'a@example.com',
        'a/b',
      ]);
    });

    test('gets the failure with attachValidation', async () => {
      const run = ({ validationError }) => [validationError instanceof ValidationError, validationError.errors.length];
      const post = await serve((app) => app.post('/', { schema: { body: Line }, attachValidation: true }, run));
      expect((await post({ json: {} })).body).toEqual([true, 2]);
    });

    test('may have JSON Schema for another part', async () => {
      const params = { type: 'object', properties: { id: { type: 'integer' } } };
      const post = await serve((app) =>
        app.post('/:id', { schema: { body: Line, params } }, (request) => request.params),
      );
      expect((await post({ json: line }, 'POST /7')).body).toEqual({ id: 7 });
      expect((await post({ json: line }, 'POST /x')).body).toMatchObject({
        code: 'FST_ERR_VALIDATION',
        statusCode: 400,
      });
    });

    test('works with inject', async () => {
      const app = withLine(await Fastify().register(verdict));
      const inject = async (init) => (await app.inject({ method: 'POST', url: '/', ...init })).json();
      expect(await inject({ body: line })).toEqual(line);
      expect(await inject({ body: 'sku=TEA&quantity=2', headers: { 'content-type': FORM } })).toEqual(line);
    });
  });

  describe('options', () => {
    test("go from the plugin's, over a scope's, to the route's", async () => {
      const scoped = async (scope) => {
        await scope.register(verdict, { status: 202 });
        scope.post('/scope', { schema: { body: Line } }, echo);
        scope.post('/route', { schema: { body: Line }, config: { verdict: { status: 203 } } }, echo);
      };
      const post = await serve((app) => withLine(app).register(scoped), { options: { status: 201, envelope: true } });
      const answers = await Promise.all(['/', '/scope', '/route'].map((path) => post({ json: large }, `POST ${path}`)));
      expect(answers).toMatchObject(
        [201, 202, 203].map((status) => ({ status, body: { data: large, warnings: [{}] } })),
      );
    });

    test("that fail leave the client's mistake the answer, in the fixed locale", async () => {
      const post = await serve(withLine, {
        options: { locale: nl, maxBytes: 10, perRequest: ({ user }) => user.options },
      });
      const { status, body } = await post({ json: line });
      expect([status, body.errors[0].detail]).toEqual([413, nl.texts.tooLarge.replace('{maxBytes}', '10')]);
    });
  });

  describe('the size of a body', () => {
    const sized = (size) => [
      { type: 'application/json', body: JSON.stringify(line).padEnd(size) },
      { type: FORM, body: 'sku=TEA&quantity=2'.padEnd(size, '&'), chunked: true },
    ];

    test.each([
      ["the server's bodyLimit", {}, 100],
      ["the route's bodyLimit", { bodyLimit: 200 }, 200],
      ['a fixed maxBytes', { config: { verdict: { maxBytes: 300 } } }, 300],
      ['the lower of both', { config: { verdict: () => ({ maxBytes: 300 }) } }, 100],
    ])('is held to %s', async (_, route, maxBytes) => {
      const define = (app) => app.post('/', { schema: { body: Line }, ...route }, echo);
      const post = await serve(define, { app: Fastify({ bodyLimit: 100 }) });
      for (const sent of sized(maxBytes)) expect((await post(sent)).body).toEqual(line);
      for (const sent of sized(maxBytes + 1))
        expect((await post(sent)).body.errors).toMatchObject([{ params: { maxBytes } }]);
    });

    test('counts what a preParsing hook has inflated', async () => {
      const inflate = async (request, _reply, stream) =>
        Object.assign(stream.pipe(createGunzip()), {
          receivedEncodedLength: Number(request.headers['content-length']),
        });
      const post = await serve((app) => withLine(app.addHook('preParsing', inflate)), { options: { maxBytes: 100 } });
      const packed = ({ type, body }) => post({ type, body: gzipSync(body), headers: { 'content-encoding': 'gzip' } });
      for (const sent of sized(100)) expect((await packed(sent)).body).toEqual(line);
      for (const sent of sized(5000)) expect((await packed(sent)).status).toBe(413);
    });
  });

  describe("the application's parsers", () => {
    const parser = (type) => (app) =>
      app.addContentTypeParser(type, { parseAs: 'string' }, async (_request, sku) => ({ sku, quantity: 1 }));

    test.each([
      ['application/json', 'application/json'],
      ['application/xml', 'application/xml'],
      [FORM, FORM],
      [/^text\/c/, 'text/csv'],
      ['*', 'image/png'],
    ])('keep %s, added before or after the plugin', async (pattern, type) => {
      const early = await serve(withLine, { before: parser(pattern) });
      const late = await serve((app) => withLine(parser(pattern)(app)));
      for (const post of [early, late])
        expect((await post({ type, body: 'TEA' })).body).toEqual({ sku: 'TEA', quantity: 1 });
    });
  });

  test('a route with JSON Schema answers as it does without the plugin', async () => {
    const schema = {
      body: { $ref: 'note#' },
      headers: { type: 'object', properties: { 'X-Page': { type: 'integer' } } },
      response: { 200: { type: 'object', properties: { text: { type: 'string' } } } },
    };
    const define = (app) => {
      app.addSchema({ $id: 'note', type: 'object', properties: { text: { type: 'string' } }, required: ['text'] });
      app.post('/', { schema }, echo);
      app.post('/free', (request) => (request.body === undefined ? Promise.reject('odd') : request.body));
      app.post('/own', { errorHandler: (error, _request, reply) => void reply.code(418).send(error.message) }, () => {
        throw new Error('Own.');
      });
    };
    const post = await serve(define);
    const plain = Fastify();
    define(plain);
    await plain.listen({ host: '127.0.0.1', port: 0 });

    const bodies = [
      '',
      '{',
      '{}',
      '{"text":1,"extra":2}',
      '\uFEFF{"text":"é"}',
      '{"__proto__":{}}',
      `"${'x'.repeat(99)}"`,
    ];
    const types = [
      undefined,
      'application/json',
      'application/json; charset=utf-8',
      'application/jsonp',
      'text/plain',
      FORM,
    ];
    const statuses = new Set();
    for (const path of ['/', '/free', '/own', '/missing']) {
      for (const sent of bodies.flatMap((body) => types.map((type) => ({ body, type })))) {
        const answer = await post(sent, `POST ${path}`);
        expect(answer, JSON.stringify([path, sent])).toEqual(await call(plain.server.address(), `POST ${path}`, sent));
        statuses.add(answer.status);
      }
    }
    await plain.close();
    expect([...statuses].sort()).toEqual([200, 400, 404, 415, 418, 500]);
    expect((await post({ json: { text: '' }, headers: { 'x-page': 'one' } })).status).toBe(400);
  });

  describe('a mistake shows before the first request', () => {
    test.each([
      [{ bdy: Line }, /POST \/: schema\.bdy would go unchecked/],
      [{ query: Search, querystring: Search }, /not both/],
      [{ body: { content: { 'application/json': { schema: Line } } } }, /without content/],
      [{ response: { 200: { content: { 'application/json': { schema: Line } } } } }, /without content/],
      [{ response: Line }, /status/],
    ])('in %o', async (schema, text) => {
      const app = await Fastify().register(verdict);
      expect(() => app.post('/', { schema }, echo)).toThrow(text);
      expect(() => app.post('/', { schema }, echo)).toThrow(DefinitionError);
    });

    test('when the plugin was not awaited', async () => {
      await expect(withLine(Fastify().register(verdict)).ready()).rejects.toThrow('schema must be object or boolean');
    });
  });
});
