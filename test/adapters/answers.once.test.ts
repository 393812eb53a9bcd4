import { once } from 'node:events';
import { createReadStream, readFileSync } from 'node:fs';
import { request } from 'node:http';
import { PassThrough, Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { ArrayOf, Email, Is, Message, Nested, Optional, Result, WireName, WriteOnly } from 'verdict-dto';
import { adapters } from './answers.js';
import { brief } from './loopback.js';
import { Line } from './table/api.js';

class Tenant {
  @WireName('full_name') @Is(String) name!: string;
  @WriteOnly() @WireName('door_code') @Is(String) pin!: string;
}
class Settings {
  @Optional() @Is(String) theme?: string;
  @Is(Boolean) isPublic!: boolean;
}

const Tenants = ArrayOf(Nested(() => Tenant));
const row = { name: 'Zoë', pin: 'SECRET', hash: 'SECRET' };
const wire = { full_name: 'Zoë' };
const warned = { json: { sku: 'TEA', quantity: 500 } };
const notes = [{ code: 'range' }];
const FORM = 'application/x-www-form-urlencoded';
const FILE = new URL('../../LICENSE', import.meta.url);

describe.each(adapters)('%s', (name, serve) => {
  /** Serves each handler in turn, from one server. */
  async function answersOf(handlers, options?) {
    let next = 0;
    const post = await serve(Line, (tools) => handlers[next++](tools), options);
    const answers = [];
    while (answers.length < handlers.length) answers.push(await post(warned));
    return Object.defineProperty(answers, 'logged', { value: post.logged });
  }

  test('sends bytes and streams as they are, bare or in a Result, without an envelope', async () => {
    const values = [
      () => Buffer.from('tea'),
      () => new TextEncoder().encode('a tea').subarray(2),
      () => new TextEncoder().encode('tea').buffer,
      () => new Blob(['tea']),
      () => new Blob(['tea']).stream(),
      () => Readable.from(['t', 'ea']),
      async function* () {
        yield* ['t', Buffer.from('ea')];
      },
    ];
    const handlers = values.flatMap((value) => [
      value,
      () => Result.ok(value()),
      ({ type }) => (type('image/png'), Result.ok(value())),
    ]);
    const answers = await answersOf(handlers, { status: 201, envelope: true, returns: Tenant });
    expect(answers).toMatchObject(handlers.map(() => ({ status: 201, body: 'tea', notes })));
    expect(answers.map(({ type }) => /json/.test(type))).not.toContain(true);
    expect(answers.filter((_, at) => at % 3 === 2).map(({ type }) => type)).toEqual(values.map(() => 'image/png'));
  });

  test('sends a file, a typed Blob, and text under the type that the handler has set', async () => {
    const csv = { type: expect.stringMatching(/^text\/csv/), body: 'a,"b"', notes };
    expect(
      await answersOf([
        () => createReadStream(FILE),
        () => new Blob(['a,"b"'], { type: 'text/csv' }),
        ({ type }) => (type('text/csv'), 'a,"b"'),
        ({ type }) => (type('text/csv'), Result.ok('a,"b"')),
        ({ type }) => (type('text/csv'), Result.fail(Message.notFound('None.'))),
      ]),
    ).toMatchObject([
      { body: readFileSync(FILE, 'utf8') },
      csv,
      csv,
      csv,
      { status: 404, type: 'application/problem+json' },
    ]);
  });

  test('sends a Response with its own status and headers', async () => {
    const headers = [
      ['set-cookie', 'a=1'],
      ['set-cookie', 'b=2'],
      ['content-type', 'text/csv'],
    ];
    const own = () => new Response('tea', { status: 202, headers });
    const redirect = () => Result.ok(Response.redirect('http://localhost/next', 303));
    const answers = await answersOf([own, () => Result.ok(own()), redirect], { status: 201 });
    const sent = { status: 202, type: 'text/csv', body: 'tea', notes };
    expect(answers).toMatchObject([sent, sent, { status: 303, notes }]);
    expect(answers.map(({ headers }) => headers['set-cookie'] ?? headers.location)).toEqual([
      ['a=1', 'b=2'],
      ['a=1', 'b=2'],
      'http://localhost/next',
    ]);
  });

  test('closes a stream when the client hangs up', async () => {
    const stream = new PassThrough();
    stream.write('first');
    const { port } = await serve(Line, () => Result.ok(stream));
    const sent = request({ host: '127.0.0.1', port, method: 'POST', headers: { 'content-type': 'application/json' } });
    await once(sent.end(JSON.stringify(warned.json)), 'response');
    sent.destroy();
    await expect.poll(() => stream.destroyed).toBe(true);
  });

  test('lets the handler set 200 over the option status', async () => {
    const handlers = [1, Result.ok(1), Buffer.from('1'), undefined].map(
      (value) =>
        ({ status }) => (status(200), value),
    );
    const answers = await answersOf([...handlers, () => 1], { status: 201 });
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200, 201]);
  });

  test('tells a client when and how to try again', async () => {
    const fail =
      (kind, ...waits) =>
      () =>
        Result.fail(...waits.map((retryAfter) => Message[kind]('No.', { params: { retryAfter } })));
    const answers = await answersOf(
      [
        fail('rateLimited', 1.2, 30),
        fail('unavailable', new Date('2031-05-01T10:00:00Z')),
        fail('rateLimited', '5\r\nx: y'),
        fail('conflict', 5),
        fail('unauthorized', 5),
      ],
      { wwwAuthenticate: 'Bearer realm="tea"' },
    );
    expect(answers.map(({ status, headers }) => [status, headers['retry-after'], headers['www-authenticate']])).toEqual(
      [
        [429, '30', undefined],
        [503, 'Thu, 01 May 2031 10:00:00 GMT', undefined],
        [429, undefined, undefined],
        [409, undefined, undefined],
        [401, undefined, 'Bearer realm="tea"'],
      ],
    );
  });

  test('refuses JSON that is sent as a form, and a compressed body, with the way out', async () => {
    const post = await serve(Settings, (_tools, body) => body);
    for (const body of [
      '{"isPublic":true}',
      '\n{ "theme": "a=b&c" }',
      '[{"isPublic":true}]',
      '{}',
      '[1, 2]',
      "'{isPublic:true}'",
      '{"theme":',
    ]) {
      const answer = await post({ type: FORM, body });
      expect(brief(answer), body).toEqual([415, 'body unsupportedMediaType #']);
      expect(answer.body.errors[0].detail).toContain('is JSON');
    }
    expect((await post({ type: FORM, body: 'theme={"a":1}' })).body).toEqual({ theme: '{"a":1}', isPublic: false });
    const { status, headers } = await post({ json: {}, headers: { 'content-encoding': 'gzip' } });
    expect([status, headers['accept-encoding']]).toEqual([415, 'identity']);
  });

  describe("the framework's own json", () => {
    class Floor {
      @Tenants tenants!: Tenant[];
    }
    const tenant = Object.assign(new Tenant(), { name: 'Zoë', pin: 'SECRET' });
    // Fastify writes every instance under its wire names.
    const sent = /fastify/i.test(name) ? wire : { name: 'Zoë' };

    test('sends no secret, wherever the instance stands', async () => {
      const values = [
        tenant,
        { items: [tenant], at: new Date(0) },
        { toJSON: () => [tenant] },
        Object.assign(new Floor(), { tenants: [{ name: 'Zoë', pin: 'SECRET' }] }),
      ];
      const answers = await answersOf(
        values.map(
          (value) =>
            ({ json }) =>
              json(value),
        ),
      );
      expect(answers.map(({ body }) => body)).toEqual([
        sent,
        { items: [sent], at: '1970-01-01T00:00:00.000Z' },
        [sent],
        { tenants: [sent] },
      ]);
      expect(tenant.pin).toBe('SECRET');
    });

    test.each([{}, { returns: Settings }])('sends no secret in an error body, with %o', async (options) => {
      const [answer] = await answersOf([({ status, json }) => (status(409), json({ taken: tenant }))], options);
      expect([answer.status, answer.body]).toEqual([409, { taken: sent }]);
    });
  });

  describe('returns', () => {
    test('sends only what the class declares, however the handler answers', async () => {
      const answers = await answersOf(
        [
          () => row,
          () => Result.ok(row),
          ({ status }) => (status(202), row),
          ({ json }) => json(row),
          ({ status }) => (status(404), { missing: true }),
          () => undefined,
        ],
        { returns: Tenant },
      );
      expect(answers.map(({ status, body }) => [status, body])).toEqual([
        [200, wire],
        [200, wire],
        [202, wire],
        [200, wire],
        [404, { missing: true }],
        [204, ''],
      ]);
    });

    test('may be a rule, come from a function, and stand in an envelope', async () => {
      const [list] = await answersOf([() => [row]], { envelope: true, perRequest: async () => ({ returns: Tenants }) });
      expect(list.body).toMatchObject({ data: [wire], warnings: notes });
      expect(JSON.stringify(list)).not.toContain('SECRET');
      const [text] = await answersOf([() => 'a@example.com'], { returns: Email() });
      expect(text).toMatchObject({ type: 'application/json', body: 'a@example.com' });
    });

    test('is a 500 for another shape, logged with class and path and never the value', async () => {
      const handlers = [
        () => [row],
        () => ({ name: row }),
        () => ({ pin: 'SECRET' }),
        () => JSON.stringify(row),
        ({ json }) => json({ name: row }),
      ];
      const answers = await answersOf(handlers, { returns: Tenant, status: 201 });
      expect(answers.map(({ status }) => status)).toEqual(handlers.map(() => 500));
      expect(answers.logged).toEqual(handlers.map(() => expect.stringContaining('Tenant')));
      expect(answers.logged[1]).toContain('name');
      expect(JSON.stringify([answers, answers.logged])).not.toContain('SECRET');
      expect(JSON.stringify(answers), name).not.toContain('Tenant');
    });
  });
});
