// Forms as browsers send them, through every adapter, and behind each parser that may have read them first.
import multipart from '@fastify/multipart';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import multer from 'multer';
import { parse as parseQuery } from 'node:querystring';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import * as v from 'verdict-dto';
import { errorHandler, handle } from 'verdict-dto/express';
import { verdict } from 'verdict-dto/fastify';
import { send, validator } from 'verdict-dto/hono';
import { brief, call, listen } from './loopback.js';
import { multipartOf } from './uploads.js';

class Bill {
  @v.NonEmpty() firm!: string;
  @v.Integer() floor!: number;
}
class Extras {
  @v.Is(Boolean) wrap!: boolean;
  @v.ArrayOf(v.NonEmpty()) cards!: string[];
}
class Ship {
  @v.Is(Boolean) ship!: boolean;
  @v.NonEmpty() street!: string;
}
class Collect {
  @v.Is(Boolean) ship!: boolean;
}
class Crop {
  @v.Integer() w!: number;
}
class Form {
  @v.Optional() @v.Email() from?: string;
  @v.Is(Boolean) gift!: boolean;
  @v.Optional() @v.Nested(() => Bill) bill?: Bill;
  @v.Nested(() => Extras) extras!: Extras;
  @v.Union('ship', { true: () => Ship, false: () => Collect }) how!: Ship | Collect;
  @v.Optional() @v.Upload({ maxBytes: 4, types: ['image/*'] }) photo?: File;
  @v.Optional() @v.Nested(() => Crop) crop?: Crop;
  @v.Optional() @v.LowerCase() @v.OneOf(['up', 'down']) way?: string;
  @v.Optional() @v.Is(Date) startsAt?: Date;
  @v.Optional() @v.ArrayOf(v.Integer(), { separator: ',' }) ids?: number[];
  @v.Optional() @v.MaxLength(3) note?: string;
  @v.Optional() @v.Decimal() @v.MaxDecimals(2) price?: string;
}
class Filter {
  @v.Optional() @v.Email() from?: string;
  @v.Optional() @v.Is(String) text?: string;
  @v.Optional() @v.Is(Date) at?: Date;
  @v.Optional() @v.Integer() age?: number;
  @v.Optional() @v.ArrayOf(v.Integer(), { separator: ',' }) ids?: number[];
}

const options = { newlines: 'lf', timeZone: 'Europe/Amsterdam', wireCase: 'snake' } as const;
const shown = (form, filter) => ({ ...form, photo: form.photo?.name, filter: { ...filter } });

function withExpress(...parsers) {
  const route = handle({ body: Form, query: Filter }, ({ body, query }) => shown(body, query), options);
  return listen(express().post('/', parsers, route).use(errorHandler()));
}

async function withFastify(prepare = (_app): unknown => undefined) {
  const app = Fastify();
  await prepare(app);
  await app.register(verdict, options);
  app.post('/', { schema: { body: Form, querystring: Filter } }, ({ body, query }) => shown(body, query));
  await app.listen({ host: '127.0.0.1', port: 0 });
  return { port: app.server.address().port, close: () => app.close() };
}

function withHono(before = (_c): unknown => undefined) {
  const app = new Hono().use(async (c, next) => (await before(c), next()));
  app.post('/', validator('form', Form, options), validator('query', Filter, options), (c) =>
    send(c, v.Result.ok(shown(c.req.valid('form'), c.req.valid('query')))),
  );
  return listen(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
}

const FORM = 'application/x-www-form-urlencoded';
const addFormParser = (app) =>
  app.addContentTypeParser(FORM, { parseAs: 'string' }, async (_request, text) => parseQuery(text));

const servers = {
  Express: () => withExpress(),
  'Express behind urlencoded() and multer': () => withExpress(express.urlencoded(), multer().any()),
  'Express behind a parser that nests': () => withExpress(express.urlencoded({ extended: true })),
  Fastify: () => withFastify(),
  'Fastify behind a form parser and @fastify/multipart': () =>
    withFastify((app) => addFormParser(app).register(multipart, { attachFieldsToBody: true })),
  Hono: () => withHono(),
  'Hono behind parseBody': () => withHono((c) => c.req.parseBody()),
  'Hono behind formData': () => withHono((c) => c.req.formData()),
};

const untouched = { gift: false, extras: { wrap: false, cards: [] }, how: { ship: false }, filter: {} };
const rows: [string, object][] = [
  ['from=', {}],
  ['gift=0&gift=1', { gift: true }],
  ['gift=true&gift=false', { gift: true }],
  ['bill.firm=&bill.floor=', {}],
  ['bill[firm]=&bill[floor]=', {}],
  ['extras[cards][]=a&extras[cards][]=b', { extras: { wrap: false, cards: ['a', 'b'] } }],
  ['how.ship=on&how.street=Dam', { how: { ship: true, street: 'Dam' } }],
  ['how[ship]=0&how[ship]=1&how[street]=Dam', { how: { ship: true, street: 'Dam' } }],
  ['crop={"w":3}', { crop: { w: 3 } }],
  ['way=DOWN', { way: 'down' }],
  ['starts_at=2032-02-03T10:00', { startsAt: '2032-02-03T09:00:00.000Z' }],
  ['ids=4,5&ids=6', { ids: [4, 5, 6] }],
  ['note=a%0D%0Ab', { note: 'a\nb' }],
  ['price=90071992547409.93', { price: '90071992547409.93' }],
];

describe.each(Object.entries(servers))('%s', (_, start) => {
  let server;
  beforeAll(async () => void (server = await start()));
  afterAll(() => server.close());
  const post = (sent, query = '') => call(server, `POST /${query}`, sent);

  test('reads each form alike, URL-encoded or multipart', async () => {
    for (const [body, data] of rows) {
      expect((await post({ type: FORM, body })).body, body).toEqual({ ...untouched, ...data });
      const parts = await multipartOf(...new URLSearchParams(body));
      expect((await post(parts)).body, `multipart ${body}`).toEqual({ ...untouched, ...data });
    }
  });

  test('takes a form in which nothing was chosen', async () => {
    expect((await post({ type: FORM, body: '' })).body).toEqual(untouched);
    const noFile = 'name="photo"; filename=""\r\nContent-Type: application/octet-stream';
    for (const body of ['--X--\r\n', `--X\r\nContent-Disposition: form-data; ${noFile}\r\n\r\n\r\n--X--\r\n`]) {
      expect((await post({ type: 'multipart/form-data; boundary=X', body })).body, body).toEqual(untouched);
    }
  });

  test('checks an upload, and reads a file of JSON for a nested member', async () => {
    const upload = async (field, text, type, name = 'a.png') =>
      post(await multipartOf([field, new File([text], name, { type })]));
    expect((await upload('photo', 'png', 'image/png', 'zoë.png')).body.photo).toBe('zoë.png');
    expect(brief(await upload('photo', 'too long', 'image/png'))[1]).toMatch(/^body \w+ #\/photo$/);
    expect(brief(await upload('photo', 'txt', 'text/plain'))[1]).toMatch(/^body \w+ #\/photo$/);
    expect((await upload('crop', '{"w":3}', 'application/json')).body.crop).toEqual({ w: 3 });
  });

  test('reads a query', async () => {
    const query = '?from=&text=&at=2032-02-03T10:00:00+02:00&age=%D9%A3%D9%A5&ids=4,5&ids=6';
    const { body } = await post({ type: FORM, body: 'gift=on' }, query);
    expect(body.filter).toEqual({ text: '', at: '2032-02-03T08:00:00.000Z', age: 35, ids: [4, 5, 6] });
  });
});
