import { setTimeout } from 'node:timers/promises';
import { getRequestListener } from '@hono/node-server';
import { Hono as Newest } from 'hono';
import { cloneRawRequest } from 'hono/request';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Anything, Is, Result } from 'verdict-dto';
import { responds, send, validator } from 'verdict-dto/hono';
import { brief, call, listen } from './loopback.js';
import { Line, OrderId } from './table/api.js';
import { multipartOf } from './uploads.js';
import { honos } from './versions.js';

const large = { sku: 'TEA', quantity: 500 };

async function serve(app) {
  const server = await listen(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  onTestFinished(server.close);
  return (sent?, path = '/') => call(server, `POST ${path}`, sent);
}

describe.each(honos)('%s on Node', (_, Hono) => {
  const route = (...handlers) => serve(new Hono().post('/:id?', ...handlers));

  test.each([false, true])('gives the body again in every form, chunked: %s', async (chunked) => {
    const again = async ({ req, json }) =>
      json([await req.json(), await req.text(), (await req.arrayBuffer()).byteLength, (await req.blob()).size]);
    const post = await route(validator('json', Anything()), again);
    expect((await post({ json: [1], chunked })).body).toEqual([[1], '[1]', 3, 3]);
  });

  test.each([10, 16_384, 200_000])(
    'reads %i bytes whatever middleware did before, and refuses bad ones',
    async (size) => {
      const earlier = [
        () => {},
        () => setTimeout(5),
        (c) => void c.req.raw.body,
        (c) => (void c.req.raw.body, setTimeout(5)),
        (c) => c.req.raw.clone().text(),
      ];
      const text = '\uFFFD'.padEnd(size - 4, 'x');
      const bad = Buffer.from(JSON.stringify(text)).fill(0xff, 1, 2);
      for (const before of earlier) {
        const post = await route(
          async (c, next) => (await before(c), next()),
          validator('json', Is(String)),
          (c) => c.json(c.req.valid('json')),
        );
        expect((await post({ json: text })).body, String(before)).toBe(text);
        expect(brief(await post({ type: 'application/json', body: bad }))).toEqual([400, 'body json #']);
      }
    },
  );

  test('gives a form again', async () => {
    const post = await route(validator('form', Line), async (c) =>
      c.json([await c.req.parseBody(), (await c.req.formData()).get('sku')]),
    );
    expect((await post(await multipartOf(['sku', 'TEA'], ['quantity', '2']))).body).toEqual([
      { sku: 'TEA', quantity: '2' },
      'TEA',
    ]);
  });

  test('adds a warning to a redirect', async () => {
    const post = await route(validator('json', Line), () => Response.redirect('http://localhost/next', 303));
    const answer = await post({ json: large });
    expect(answer).toMatchObject({ status: 303, notes: [{ code: 'range' }] });
    expect(answer.headers.location).toBe('http://localhost/next');
  });

  test('stops at maxBytes when middleware has put a longer body under the same length', async () => {
    const inflate = (c, next) => {
      const body = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(64)) });
      c.req.raw = new Request(c.req.url, { method: 'POST', headers: [...c.req.raw.headers], body, duplex: 'half' });
      return next();
    };
    const post = await route(inflate, validator('json', Line, { maxBytes: 100 }), (c) => c.text('passed'));
    expect(brief(await post({ json: large }))).toEqual([413, 'body tooLarge #']);
  });

  test('responds gives its options to send, and does not part two validators', async () => {
    class Item {
      @Is(String) sku!: string;
    }
    const answer = responds({ status: 201, returns: Item });
    const post = await route(validator('param', OrderId), answer, validator('json', Line), (c) =>
      send(c, Result.ok(large)),
    );
    const { status, body } = await post({ json: large }, '/1');
    expect([status, body]).toEqual([201, { sku: 'TEA' }]);
    expect(brief(await post({ json: { sku: 'TEA' } }, '/x'))).toEqual([
      400,
      'body required #/quantity',
      'params type #/id',
    ]);
  });
});

test('c.req.bytes has the body after a validator', async () => {
  const post = await serve(
    new Newest().post('/', validator('json', Anything()), async (c) => c.json([...(await c.req.bytes())])),
  );
  expect((await post({ json: 1 })).body).toEqual([0x31]);
});

test('cloneRawRequest has the body after a validator', async () => {
  const copy = async (c) => c.json(await (await cloneRawRequest(c.req)).json());
  const post = await serve(new Newest().post('/', validator('json', Line), copy));
  expect((await post({ json: large })).body).toEqual(large);
});
