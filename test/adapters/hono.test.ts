import { Hono as Newest } from 'hono';
import { Hono as Oldest } from 'hono-oldest';
import { cors } from 'hono/cors';
import { describe, expect, test } from 'vitest';
import { DefinitionError, Is, Message, MustAsync, Result } from 'verdict-dto';
import { send, validator } from 'verdict-dto/hono';
import nl from 'verdict-dto/locales/nl';
import { brief } from './loopback.js';
import { Line, OrderId, Search } from './table/api.js';

const line = { sku: 'TEA', quantity: 2 };
const large = { sku: 'TEA', quantity: 500 };
const json = (data) => ({ headers: { 'content-type': 'application/json' }, body: JSON.stringify(data) });
const form = (data) => ({ body: new URLSearchParams(data) });
const echo = (source) => (c) => send(c, Result.ok(c.req.valid(source)));

async function post(app, init, path = '/') {
  const response = await app.request(path, { method: 'POST', ...init });
  const { status, headers } = response;
  const body = /json/.test(headers.get('content-type')) ? await response.json() : await response.text();
  return { status, headers, body, notes: JSON.parse(headers.get('validation-messages')) };
}

describe.each([
  ['Hono 4', Newest],
  ['Hono 4.0.0', Oldest],
])('%s', (_, Hono) => {
  const appOf = (...handlers) =>
    new Hono().post('/:id?', ...handlers).onError((error, c) => c.text(error.message, 500));

  describe('validator', () => {
    test("takes JSON for 'json' and forms for 'form', and refuses the other", async () => {
      const [jsonApp, formApp] = ['json', 'form'].map((source) => appOf(validator(source, Line), echo(source)));
      const multipart = new FormData();
      for (const [name, value] of Object.entries(line)) multipart.append(name, value);
      expect((await post(jsonApp, json(line))).body).toEqual(line);
      expect((await post(formApp, form(line))).body).toEqual(line);
      expect((await post(formApp, { body: multipart })).body).toEqual(line);
      expect(brief(await post(jsonApp, form(line)))).toEqual([415, 'body unsupportedMediaType #']);
      expect(brief(await post(formApp, json(line)))).toEqual([415, 'body unsupportedMediaType #']);
    });

    test('gives a real instance, and takes options from the context', async () => {
      class Mine {
        @Is(String) @MustAsync(async (owner, { context }) => owner === context) owner!: string;
      }
      const signIn = (c, next) => (c.set('user', 'zoe'), next());
      const own = validator('json', Mine, (c) => ({ context: c.get('user') }));
      const app = appOf(signIn, own, (c) => c.json(c.req.valid('json') instanceof Mine));
      expect((await post(app, json({ owner: 'zoe' }))).body).toBe(true);
      expect((await post(app, json({ owner: 'max' }))).status).toBe(400);
    });

    test('refuses a parameter that is not UTF-8', async () => {
      const app = appOf(validator('param', OrderId), echo('param'));
      expect(brief(await post(app, {}, '/%E9'))).toEqual([400, 'params encoding #']);
    });

    test('lists what the validators behind it find, also in a mounted app', async () => {
      const app = new Hono().route('/in', appOf(validator('param', OrderId), validator('json', Line), echo('json')));
      expect(brief(await post(app, json({ sku: 'TEA' }), '/in/x'))).toEqual([
        400,
        'body required #/quantity',
        'params type #/id',
      ]);
    });

    test('runs nothing that stands behind other middleware once it has failed', async () => {
      const ran = [];
      const guard = (_c, next) => (ran.push('guard'), next());
      const later = validator('json', Line, () => (ran.push('validator'), {}));
      const app = appOf(validator('param', OrderId), guard, later, echo('json'));
      expect([brief(await post(app, json({}), '/x')), ran]).toEqual([[400, 'params type #/id'], []]);
    });

    test.each(['json', 'text', 'arrayBuffer', 'blob'])(
      'shares the body with c.req.%s(), before and after',
      async (reader) => {
        const read = async (c, next) => (await c.req[reader](), next());
        expect((await post(appOf(read, validator('json', Line), echo('json')), json(line))).body).toEqual(line);
        const both = async (c) => c.json([c.req.valid('json'), await c.req.json()]);
        for (const handlers of [
          // By itself, the oldest Hono cannot give a body in a second form.
          ...(Hono === Newest || reader === 'json' ? [[read, validator('json', Line)]] : []),
          [validator('json', Line), read],
        ]) {
          expect((await post(appOf(...handlers, both), json(line))).body).toEqual([line, line]);
        }
      },
    );

    test.each(['formData', 'parseBody', 'text'])('reads a form after c.req.%s()', async (reader) => {
      const app = appOf(async (c, next) => (await c.req[reader](), next()), validator('form', Search), echo('form'));
      expect((await post(app, form('tag=a&tag=b&page=2'))).body).toMatchObject({ tag: ['a', 'b'], page: 2 });
    });

    test('refuses bytes that an earlier reader has replaced', async () => {
      const app = appOf(async (c, next) => (await c.req.text(), next()), validator('json', Line), echo('json'));
      const body = Buffer.from('{"sku":"THÉ","quantity":1}', 'latin1');
      expect(brief(await post(app, { ...json(), body }))).toEqual([400, 'body json #']);
    });

    test('holds each of two validators on one body to its own limit', async () => {
      const limited = (maxBytes) => validator('json', Line, { maxBytes });
      expect((await post(appOf(limited(100), limited(100), echo('json')), json(line))).body).toEqual(line);
      expect((await post(appOf(limited(100), limited(10), echo('json')), json(line))).status).toBe(413);
      expect((await post(appOf(limited(10), limited(100), echo('json')), json(line))).status).toBe(413);
    });

    test('adds its warnings to a success that the handler makes itself, and to no failure', async () => {
      const app = appOf(validator('json', Line), (c) => c.text('own', c.req.param('id') ? 403 : 200));
      expect(await post(app, json(large))).toMatchObject({ body: 'own', notes: [{ code: 'range' }] });
      expect(await post(app, json(large), '/1')).toMatchObject({ status: 403, notes: null });
    });

    test.each([
      ['cookie', Line],
      ['body', Line],
      ['toString', Line],
      ['json', undefined],
    ])('throws for %s and %o', (source, target) => expect(() => validator(source, target)).toThrow(DefinitionError));
  });

  describe('send', () => {
    test('keeps the status and the headers of the context', async () => {
      const app = appOf(cors(), (c) => {
        c.status(201);
        c.header('Location', '/7');
        return send(c, c.req.param('id') ? Result.fail(Message.conflict('Taken.')) : Result.ok(7));
      });
      const { status, headers } = await post(app);
      expect([status, headers.get('location'), headers.get('access-control-allow-origin')]).toEqual([201, '/7', '*']);
      expect((await post(app, {}, '/1')).status).toBe(409);
    });

    test("takes the validators' options and warnings, under its own", async () => {
      const check = validator('json', Line, { envelope: true, status: 202, locale: nl });
      const answer = await post(
        appOf(check, (c) => send(c, Result.ok(1), { status: 201 })),
        json(large),
      );
      expect(answer).toMatchObject({
        status: 201,
        notes: null,
        body: { data: 1, warnings: [{ detail: expect.stringContaining('tussen') }] },
      });
    });
  });
});
