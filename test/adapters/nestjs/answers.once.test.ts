import { from, map } from 'rxjs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { Is, Message, Result, ValidationError, WireName, WriteOnly } from 'verdict-dto';
import { brief, call } from '../loopback.js';
import { Line, Order, Search } from '../table/api.js';
import { nests, serve } from './nests.js';

class User {
  @WireName('user_name') @Is(String) name: string = 'ada';
  @WriteOnly() @Is(String) password: string = 'secret';
}
const codes = (answer) => answer.notes?.map(({ code }) => code);
const missing = () => Result.fail(Message.notFound('No such order.'));
const badOrder = { json: { email: 'nope', lines: [{ sku: '', quantity: 1 }] } };

describe.each(nests)('$name', (nest) => {
  const {
    Body,
    Catch,
    ClassSerializerInterceptor,
    Controller,
    Get,
    Header,
    HttpCode,
    Post,
    Query,
    Redirect,
    Res,
    Sse,
  } = nest.common;
  const { NotFoundException, StreamableFile, UseFilters, UseGuards, UseInterceptors } = nest.common;
  const { ProblemFilter, ResultInterceptor, VerdictModule, VerdictPipe } = nest.verdict;
  const wrapper = { intercept: (_, next) => next.handle().pipe(map((data) => ({ wrapped: data }))) };

  @Catch()
  class CatchAll {
    catch(error, host) {
      host
        .getArgByIndex(1)
        .status(error.getStatus())
        .send({ title: error.getResponse().title, codes: error.cause.errors.map(({ code }) => code) });
    }
  }

  @Controller()
  class Api {
    @Post('orders') place(@Body() order: Order) {
      return Result.ok(order.lines);
    }
    @Post('nothing') nothing() {
      return Result.ok();
    }
    @Post('accepted') @HttpCode(202) accepted() {
      return Result.ok();
    }
    @Post('passthrough') passthrough(@Res({ passthrough: true }) response) {
      response.status(200);
      return Result.ok([1]);
    }
    @Post('void') plainVoid(@Query() _search: Search) {}
    @Get('text') text() {
      return Result.ok('a "b"');
    }
    @Get('null') null() {
      return Result.ok(null);
    }
    @Get('plain-text') plainText(@Query() _search: Search) {
      return 'hello';
    }
    @Get('csv') @Header('Content-Type', 'text/csv') csv() {
      return Result.ok('a,b', Message.info('Rounded.'));
    }
    @Get('file') file(@Query() _search: Search) {
      return Result.ok(new StreamableFile(Buffer.from('bytes')));
    }
    @Get('own') own(@Query() _search: Search, @Res() response) {
      response.send('mine');
    }
    @Get('away') @Redirect() away() {
      return Result.ok({ url: '/text' });
    }
    @Sse('events') events() {
      return from([Result.ok({ data: new User() })]);
    }
    @Get('user') user() {
      return { users: [new User()] };
    }
    @Get('serialized') @UseInterceptors(ClassSerializerInterceptor) serialized(@Query('fail') fail: boolean) {
      return fail ? missing() : Result.ok(new User());
    }
    @Get('wrapped') @UseInterceptors(wrapper) wrapped(@Query('fail') fail: boolean) {
      return fail ? missing() : Result.ok(new User(), Message.info('Cached.'));
    }
    @Get('envelope') @UseInterceptors(new ResultInterceptor({ envelope: true })) envelope(@Query() search: Search) {
      return search;
    }
    @Get('missing') missing(@Query() _search: Search) {
      return missing();
    }
    @Get('guarded') @UseGuards({ canActivate: () => Result.fail(Message.forbidden('No.')).unwrap() }) guarded() {}
    @Get('theirs') theirs() {
      throw new NotFoundException('Gone.', { cause: new ValidationError(Result.fail(Message.conflict('Taken.'))) });
    }
    @Get('broken') broken() {
      throw new Error('secret');
    }
    @Post('filtered') @UseFilters(CatchAll) filtered(@Body() _line: Line) {}
  }

  async function started(definition) {
    const server = await serve(nest, { controllers: [Api], ...definition });
    onTestFinished(server.close);
    return server;
  }

  describe('with the module', () => {
    let server;
    beforeAll(
      async () => void (server = await serve(nest, { controllers: [Api], imports: [VerdictModule.forRoot()] })),
    );
    afterAll(() => server.close());

    test.each([
      ['POST /nothing', 204, ''],
      ['POST /accepted', 202, ''],
      ['POST /passthrough', 200, [1]],
      ['POST /void?page=51', 201, '', ['range']],
      ['GET /text', 200, 'a "b"'],
      ['GET /null', 200, null],
      ['GET /plain-text?page=51', 200, 'hello', ['range']],
      ['GET /csv', 200, 'a,b', ['custom']],
      ['GET /file?page=51', 200, 'bytes', ['range']],
      ['GET /own?page=51', 200, 'mine', ['range']],
      ['GET /away', 302, expect.any(String)],
      ['GET /events', 200, expect.stringContaining('data: {"user_name":"ada"}\n')],
      ['GET /user', 200, { users: [{ user_name: 'ada' }] }],
      ['GET /serialized', 200, { name: 'ada' }],
      ['GET /wrapped', 200, { wrapped: { user_name: 'ada' } }, ['custom']],
      [
        'GET /envelope?page=51',
        200,
        { data: { page: 51 }, warnings: [expect.objectContaining({ code: 'range' })], infos: [] },
      ],
      ['GET /theirs', 404, expect.objectContaining({ statusCode: 404, message: 'Gone.' })],
      ['GET /broken', 500, { statusCode: 500, message: 'Internal server error' }],
      ['POST /filtered', 400, { title: 'Bad Request', codes: ['required'] }],
    ])('%s gives %i', async (path, status, body, notes) => {
      const answer = await call(server, path);
      expect([answer.status, answer.body, codes(answer)]).toEqual([status, body, notes]);
    });

    test.each([
      ['GET /serialized?fail=1', [404, 'notFound #']],
      ['GET /wrapped?fail=1', [404, 'notFound #']],
      ['GET /guarded', [403, 'forbidden #']],
    ])('%s is a problem', async (path, expected) => {
      const answer = await call(server, path);
      expect([answer.type, brief(answer)]).toEqual(['application/problem+json', expected]);
    });

    test("a handler's failure lists the warnings of its parameters", async () => {
      expect((await call(server, 'GET /missing?page=51')).body).toMatchObject({
        status: 404,
        warnings: [{ code: 'range' }],
      });
    });

    test('a route without a body to check keeps what its platform does with an unknown type', async () => {
      const { status } = await call(server, 'POST /nothing', { type: 'application/xml', body: '<a/>' });
      expect(status).toBe(nest.platform === 'Fastify' ? 415 : 204);
    });

    test('a key that Fastify forbids gets a problem, not a fault', async () => {
      const answer = await call(server, 'POST /orders', { type: 'application/json', body: '{"__proto__":{}}' });
      expect([answer.status, answer.type]).toEqual([400, 'application/problem+json']);
    });
  });

  describe('failureBody', () => {
    const withBody = (failureBody) =>
      started({ imports: [VerdictModule.forRoot({ failureBody, statuses: { validation: 422 } })] });

    test("gives the shape of Nest's ValidationPipe", async () => {
      expect(await call(await withBody('ValidationPipe'), 'POST /orders', badOrder)).toEqual({
        status: 422,
        type: 'application/json',
        body: {
          statusCode: 422,
          error: 'Unprocessable Content',
          message: [expect.stringMatching(/^Email /), expect.stringMatching(/^lines\.0\.Sku /)],
        },
      });
    });

    test("shapes every failure from its Result, a parser's too", async () => {
      const server = await withBody((result, problem) =>
        problem.status === 404 ? problem : result.errors.map(({ code }) => code),
      );
      expect((await call(server, 'POST /orders', badOrder)).body).toEqual(['email', 'nonEmpty']);
      expect((await call(server, 'POST /orders', { type: 'application/json', body: '{' })).body).toEqual(['json']);
      expect((await call(server, 'GET /missing')).type).toBe('application/problem+json');
    });

    test('that throws gives a 500, and is logged', async () => {
      const server = await withBody(() => JSON.parse('{'));
      expect((await call(server, 'POST /orders', badOrder)).status).toBe(500);
      expect((await call(server, 'GET /guarded')).status).toBe(500);
      expect(server.logged).toHaveLength(2);
    });
  });

  describe('without the module', () => {
    test('the pipe alone refuses with the status and the body of the problem', async () => {
      const server = await started({ setUp: (app) => app.useGlobalPipes(new VerdictPipe(), new VerdictPipe()) });
      expect(brief(await call(server, 'POST /orders', badOrder))).toEqual([
        400,
        'body email #/email',
        'body nonEmpty #/lines/0/sku',
      ]);
      expect(brief(await call(server, 'GET /plain-text?page=x'))).toEqual([400, 'query type #/page']);
      expect((await call(server, 'GET /plain-text?page=2&tag=a')).body).toBe('hello');
    });

    test('the pipe alone lets no list through unchecked', async () => {
      const transform = new VerdictPipe().transform([{}], { type: 'body', metatype: Array });
      await expect(transform).rejects.toThrow(/@CheckedAs/);
    });

    test('a second pipe starts from what was sent', async () => {
      const [pipe, metadata] = [new VerdictPipe(), { type: 'body', metatype: User }];
      const once = await pipe.transform({ user_name: 'bob' }, metadata);
      expect((await pipe.transform(once, metadata)).name).toBe('bob');
    });

    test('the interceptor alone gives a Result its status', async () => {
      const server = await started({ setUp: (app) => app.useGlobalInterceptors(new ResultInterceptor()) });
      expect(brief(await call(server, 'GET /missing'))).toEqual([404, 'notFound #']);
      expect((await call(server, 'POST /nothing')).status).toBe(204);
    });

    test('the three together carry warnings and send problems', async () => {
      const server = await started({
        setUp: (app) =>
          app
            .useGlobalPipes(new VerdictPipe())
            .useGlobalInterceptors(new ResultInterceptor())
            .useGlobalFilters(new ProblemFilter({ statuses: { validation: 422 } })),
      });
      const json = { email: 'a@example.com', lines: [{ sku: 'TEA', quantity: 500 }] };
      expect(await call(server, 'POST /orders', { json })).toMatchObject({
        status: 201,
        body: json.lines,
        notes: [{ code: 'range' }],
      });
      expect(await call(server, 'POST /orders', badOrder)).toMatchObject({
        status: 422,
        type: 'application/problem+json',
      });
      expect(brief(await call(server, 'GET /guarded'))).toEqual([403, 'forbidden #']);
    });
  });
});
