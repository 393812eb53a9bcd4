import { once } from 'node:events';
import { get } from 'node:http';
import { Readable } from 'node:stream';
import multipart from '@fastify/multipart';
import { Keyv } from 'keyv';
import { from, map, of } from 'rxjs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import * as v from 'verdict-dto';
import { brief, call } from '../loopback.js';
import { multipartOf } from '../uploads.js';
import { create, nests, serve, serveOnce } from './nests.js';

const { Message, Result } = v;

class Tenant {
  @v.WireName('full_name') @v.Is(String) name: string = 'Zoë';
  @v.WriteOnly() @v.WireName('door_code') @v.Is(String) pin: string = 'SECRET';
}
class Page {
  #items = [new Tenant()];
  toJSON() {
    return { items: this.#items };
  }
}
class Avatar {
  @v.MinLength(2) title!: string;
  @v.Upload({ maxBytes: 4 }) file!: File;
}
const Tenants = v.ArrayOf(v.Nested(() => Tenant));
const row = { name: 'Zoë', pin: 'SECRET', hash: 'SECRET' };
const wire = { full_name: 'Zoë' };
const missing = () => Result.fail(Message.notFound('None.'));

/** The events of a stream, each as its type and its data. */
const eventsIn = ({ body }) =>
  Array.from(body.matchAll(/(?:event: (.*)\n)?id: .*\ndata: (.*)\n/g), ([, type, data]) => [type, JSON.parse(data)]);

describe.each(nests)('$name', (nest) => {
  const { Body, ClassSerializerInterceptor, Controller, Get, Post, Query, Res, Sse, UploadedFile, UseInterceptors } =
    nest.common;
  const { CheckedAs, Returns, VerdictModule } = nest.verdict;
  const wrapper = { intercept: (_, next) => next.handle().pipe(map((data) => ({ data }))) };
  let give;

  @Controller()
  class Api {
    @Get('any') any(@Res({ passthrough: true }) response) {
      return give(response);
    }
    @Get('one') @Returns(Tenant) one(@Res({ passthrough: true }) response) {
      return give(response);
    }
    @Post('many') @Returns(Tenants) many() {
      return [row];
    }
    @Get('wrapped') @UseInterceptors(wrapper, ClassSerializerInterceptor) @Returns(Tenant) wrapped() {
      return Result.ok(row);
    }
    @Get('serialized') @UseInterceptors(ClassSerializerInterceptor) serialized() {
      return give();
    }
    @Sse('events') events(@Query('page') @CheckedAs(v.AllOf(v.Optional(), v.Max(9))) _page: number) {
      return give();
    }
    @Sse('rows') @Returns(Tenant) rows() {
      return from([{ data: row }, Result.ok(row), { data: Result.ok(row) }]);
    }
  }

  describe.each([
    ['alone', {}],
    ['with fallback', { fallback: new nest.common.ValidationPipe() }],
  ])('%s', (mode, options) => {
    let server;
    beforeAll(async () => {
      const imports = [VerdictModule.forRoot({ ...options, wwwAuthenticate: 'Bearer' })];
      server = await serve(nest, { controllers: [Api], imports });
    });
    afterAll(() => server.close());
    const answerTo = (path, handler) => ((give = handler), call(server, `GET /${path}`));

    test('@Returns sends only what its target declares', async () => {
      for (const handler of [() => row, async () => Result.ok(row), () => of(row), () => new Tenant()]) {
        expect(await answerTo('one', handler)).toMatchObject({ status: 200, body: wire });
      }
      expect(await call(server, 'POST /many')).toMatchObject({ status: 201, body: [wire] });
      expect((await call(server, 'GET /wrapped')).body).toEqual({ data: wire });
      expect((await answerTo('one', () => undefined)).status).toBe(204);
      expect(brief(await answerTo('one', missing))).toEqual([404, 'notFound #']);
      const own = await answerTo('one', (response) => (response.status(404), { missing: true }));
      expect([own.status, own.body]).toEqual([404, { missing: true }]);
    });

    test('@Returns is a 500 for another shape, logged with class and path and never the value', async () => {
      for (const handler of [() => [row], () => ({ name: row }), () => ({ pin: 'SECRET' })]) {
        const answer = await answerTo('one', handler);
        const line = String(server.logged.pop());
        expect([answer.status, line]).toEqual([500, expect.stringContaining('Tenant')]);
        expect(JSON.stringify([answer, line])).not.toContain('SECRET');
      }
    });

    test('an instance behind a toJSON keeps its secret', async () => {
      expect((await answerTo('any', () => new Page())).body).toEqual({ items: [wire] });
      expect((await answerTo('any', () => [{ page: new Page() }])).body).toEqual([{ page: { items: [wire] } }]);
      expect(JSON.stringify(await answerTo('serialized', () => new Page()))).not.toContain('SECRET');
    });

    test('bytes, streams and Responses go out as they are', async () => {
      const values = [
        () => Buffer.from('tea'),
        () => new TextEncoder().encode('a tea').subarray(2),
        () => new Blob(['tea']),
        () => new Blob(['tea']).stream(),
        () => Readable.from([Buffer.from('tea')], { objectMode: false }),
      ];
      const own = () =>
        new Response('tea', {
          status: 202,
          headers: [
            ['set-cookie', 'a=1'],
            ['set-cookie', 'b=2'],
          ],
        });
      // Under fallback a bare value on an old route is Nest's to send.
      const ways = [
        ['any', Result.ok],
        ['one', (value) => value],
        ...(mode === 'alone' ? [['any', (value) => value]] : []),
      ];
      for (const [path, wrap] of ways) {
        for (const value of values) {
          const answer = await answerTo(path, () => wrap(value()));
          expect([answer.status, answer.type, answer.body], String(value)).toEqual([
            200,
            'application/octet-stream',
            'tea',
          ]);
        }
        const image = await answerTo(path, (response) => (response.type('image/png'), wrap(Buffer.from('tea'))));
        expect([image.type, image.body]).toEqual(['image/png', 'tea']);
        const csv = await answerTo(path, (response) => (response.type('text/csv'), wrap('a,"b"')));
        expect([csv.type, csv.body]).toEqual([expect.stringMatching(/^text\/csv/), 'a,"b"']);
        const { status, headers, body } = await answerTo(path, () => wrap(own()));
        expect([status, headers['set-cookie'], body]).toEqual([202, ['a=1', 'b=2'], 'tea']);
      }
    });

    test('a stream of objects goes out as lines of JSON, each without its secrets', async () => {
      const textOf = async (path, handler) => {
        give = handler;
        return (await fetch(`http://127.0.0.1:${server.port}/${path}`)).text();
      };
      const line = `${JSON.stringify(wire)}\n`;
      expect(await textOf('any', () => Result.ok(Readable.from([new Tenant()])))).toBe(line);
      expect(await textOf('one', () => Readable.from([row, row]))).toBe(line + line);
      expect(await textOf('one', () => Readable.toWeb(Readable.from([row])))).toBe(line);
      if (nest.version === 11) return;
      async function* generated() {
        yield new Tenant();
      }
      expect(await textOf('any', generated)).toBe(line);
      expect(await textOf('serialized', generated)).toBe('{"name":"Zoë"}\n');
    });

    test.each([false, true])('a stream with objectMode %s is closed when the client hangs up', async (objectMode) => {
      const stream = new Readable({ objectMode, read() {} });
      stream.push('first');
      give = () => Result.ok(stream);
      const sent = get(`http://127.0.0.1:${server.port}/any`);
      await once(sent, 'response');
      sent.destroy();
      await expect.poll(() => stream.destroyed).toBe(true);
    });

    test('a failure tells a client when and how to try again', async () => {
      const fail = (kind) => () => Result.fail(Message[kind]('No.', { params: { retryAfter: 30 } }));
      expect((await answerTo('any', fail('rateLimited'))).headers['retry-after']).toBe('30');
      expect((await answerTo('any', () => fail('unavailable')().unwrap())).headers['retry-after']).toBe('30');
      expect((await answerTo('any', fail('unauthorized'))).headers['www-authenticate']).toBe('Bearer');
    });

    test('a server-sent event is the value of its Result, or an error with kind and problem', async () => {
      const error = [
        'error',
        { message: 'Not Found', extensions: { kind: 'notFound', problem: expect.objectContaining({ status: 404 }) } },
      ];
      const data = [undefined, wire];
      const eventsOf = async (handler) => eventsIn(await answerTo('events', handler));
      const tenant = new Tenant();
      const shapes = [{ data: tenant }, Result.ok(tenant), Result.ok({ data: tenant }), { data: Result.ok(tenant) }];
      expect(await eventsOf(() => from(shapes))).toEqual([data, data, data, data]);
      expect(await eventsOf(() => from([{ data: missing() }, Result.ok(tenant)]))).toEqual([error, data]);
      expect(await eventsOf(() => from([Result.ok(tenant), missing(), Result.ok(tenant)]))).toEqual([data, error]);
      expect(brief(await answerTo('events', missing))).toEqual([404, 'notFound #']);
      expect(await eventsOf(() => Result.ok(of({ data: tenant })))).toEqual([data]);
      expect(await eventsOf(() => of(Result.ok({ id: 1, data: 'x', size: 1 })))).toEqual([
        [undefined, { id: 1, data: 'x', size: 1 }],
      ]);
      expect(eventsIn(await call(server, 'GET /rows'))).toEqual([data, data, data]);
    });

    test('a stream of events that is refused before it starts is a problem', async () => {
      expect(brief(await answerTo('events?page=10', () => of({ data: 1 })))).toEqual([400, 'query max #/page']);
    });
  });

  test('@Returns works without the module', async () => {
    expect((await call(await serveOnce(nest, { controllers: [Api] }), 'POST /many')).body).toEqual([wire]);
  });

  test('@Returns is refused where it could filter nothing', async () => {
    @Controller()
    class Own {
      @Get() @Returns(Tenant) own(@Res() _response) {}
    }
    const { app } = await create(nest, { controllers: [Own], imports: [VerdictModule.forRoot()] });
    await expect(app.init()).rejects.toThrow(/Own\.own: @Returns cannot filter what @Res\(\) sends/);
    expect(() => Returns([Tenant])).toThrow(v.DefinitionError);
  });

  test('@Returns is the response in Swagger', async () => {
    const { app } = await serveOnce(nest, { controllers: [Api], imports: [VerdictModule.forRoot()] });
    const { paths, components } = nest.swagger.SwaggerModule.createDocument(
      app,
      new nest.swagger.DocumentBuilder().build(),
    );
    const one = paths['/one'].get.responses[200].content['application/json'].schema;
    expect(paths['/many'].post.responses[201].content['application/json'].schema).toEqual({
      type: 'array',
      items: one,
    });
    const schema = components.schemas[one.$ref.split('/').at(-1)];
    expect([Object.keys(schema.properties), schema.required]).toEqual([['full_name'], ['full_name']]);
  });

  test.each([
    ['on the controller', false, {}],
    ['on the controller, with an envelope', false, { envelope: true }],
    ['in the root module, with fallback', true, { fallback: new nest.common.ValidationPipe() }],
  ])('CacheInterceptor %s stores no secret, and a hit is as the miss was', async (_, isGlobal, options) => {
    const { CacheInterceptor, CacheModule } = await nest.get('@nestjs/cache-manager');
    let calls = 0;
    @Controller()
    @UseInterceptors(...(isGlobal ? [] : [CacheInterceptor]))
    class Cached {
      @Get('instance') instance() {
        return (calls++, new Tenant());
      }
      @Get('result') result() {
        return (calls++, Result.ok(new Page()));
      }
      @Get('row') @Returns(Tenant) row() {
        return (calls++, row);
      }
    }
    const store = new Map();
    const server = await serveOnce(nest, {
      controllers: [Cached],
      imports: [VerdictModule.forRoot(options), CacheModule.register({ stores: [new Keyv({ store })] })],
      providers: isGlobal ? [{ provide: nest.core.APP_INTERCEPTOR, useClass: CacheInterceptor }] : [],
    });
    for (const path of ['instance', 'result', 'row']) {
      const miss = await call(server, `GET /${path}`);
      expect(JSON.stringify(miss.body)).toContain('{"full_name":"Zoë"}');
      expect((await call(server, `GET /${path}`)).body).toEqual(miss.body);
    }
    expect([calls, store.size, [...store.values()].join()]).toEqual([3, 3, expect.not.stringContaining('SECRET')]);
  });

  describe('an upload', () => {
    const { FileInterceptor } = nest[nest.platform.toLowerCase()];
    const form = (text) => multipartOf(['title', 'Me'], ['file', new File([text], 'a.txt')]);

    async function expectChecked(controller, pointer, setUp?) {
      const server = await serveOnce(nest, { controllers: [controller], imports: [VerdictModule.forRoot()], setUp });
      expect((await call(server, 'POST /', await form('1234'))).body).toEqual(['a.txt', '1234']);
      expect(brief(await call(server, 'POST /', await form('12345')))).toEqual([400, pointer]);
    }

    test.runIf(FileInterceptor)('that FileInterceptor has read is checked, in a class and by @CheckedAs', async () => {
      @Controller()
      class InBody {
        @Post() @UseInterceptors(FileInterceptor('file')) async add(@Body() { file }: Avatar) {
          return [file.name, await file.text()];
        }
      }
      @Controller()
      class Alone {
        @Post() @UseInterceptors(FileInterceptor('file')) async add(
          @UploadedFile() @CheckedAs(v.Upload({ maxBytes: 4 })) file: File,
        ) {
          return [file.name, await file.text()];
        }
      }
      await expectChecked(InBody, 'body upload #/file');
      await expectChecked(Alone, 'upload #');
    });

    test.runIf(nest.platform === 'Fastify').each([false, true])(
      'is checked behind @fastify/multipart, with attachFieldsToBody: %s',
      async (attachFieldsToBody) => {
        @Controller()
        class Avatars {
          @Post() async add(@Body() { file }: Avatar) {
            return [file.name, await file.text()];
          }
        }
        await expectChecked(Avatars, 'body upload #/file', (app) => app.register(multipart, { attachFieldsToBody }));
      },
    );
  });
});
