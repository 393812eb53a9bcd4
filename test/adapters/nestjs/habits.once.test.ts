import { Type } from 'class-transformer';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import * as v from 'verdict-dto';
import { brief, call } from '../loopback.js';
import { nests, serve, serveOnce } from './nests.js';

class User {
  @v.WireName('user_name') @v.MinLength(2) name!: string;
  @v.WriteOnly() @v.Optional() @v.Is(String) password?: string;
}
class Team {
  @Type(() => User) users!: User[];
}
class Search {
  @v.Range(1, 9) page!: number;
  @v.Optional() @v.ArrayOf(v.Is(String)) tags?: string[];
}
const row = { name: 'ada', password: 'SECRET' };
const sent = { json: { user_name: 'ada', password: 'SECRET' } };

describe.each(nests)('$name', (nest) => {
  const { Body, Catch, Controller, DefaultValuePipe, Get, Param, ParseArrayPipe, Patch, Post, Query } = nest.common;
  const { ClassSerializerInterceptor, Module, SerializeOptions, UseInterceptors, UsePipes, ValidationPipe } =
    nest.common;
  const { APP_FILTER, APP_INTERCEPTOR, APP_PIPE } = nest.core;
  const { CheckedAs, VerdictModule } = nest.verdict;
  class Changes extends nest.swagger.PartialType(nest.swagger.OmitType(User, ['password'])) {}

  @Controller()
  class Api {
    @Post('users') add(@Body() user: User) {
      return v.Result.ok([user, user instanceof User, user.password]);
    }
    @Post('piped') @UsePipes(new ValidationPipe({ whitelist: true })) piped(@Body(ValidationPipe) user: User) {
      return user;
    }
    @Patch('users') change(@Body() changes: Changes) {
      return changes;
    }
    @Get('users') find(@Query() search: Search) {
      return search;
    }
    @Get('users/:id') one(@Param('id') id: number) {
      return [id];
    }
    @Get('names/:name') named(@Param('name') name: string) {
      return [name];
    }
    @Get('missing') missing() {
      return v.Result.fail(v.Message.notFound('None.'));
    }
    @Get('page') page(@Query('page', new DefaultValuePipe(3)) @CheckedAs(v.Range(1, 9)) page: number) {
      return [page];
    }
    @Get('ids') ids(
      @Query('ids', new ParseArrayPipe({ items: Number })) @CheckedAs(v.ArrayOf(v.Max(9))) ids: number[],
    ) {
      return ids;
    }
    @Post('batch') batch(@Body(ParseArrayPipe) @CheckedAs(v.ArrayOf(v.Nested(() => User))) users: User[]) {
      return users;
    }
    @Get('typed') @UseInterceptors(ClassSerializerInterceptor) @SerializeOptions({ type: User }) typed() {
      return [row];
    }
    @Get('team') @UseInterceptors(ClassSerializerInterceptor) @SerializeOptions({ type: Team }) team() {
      return v.Result.ok({ users: [row] });
    }
  }

  describe.each([
    ['alone', () => ({})],
    ['with fallback', () => ({ fallback: new ValidationPipe({ transform: true, whitelist: true }) })],
  ])('%s', (mode, optionsOf) => {
    const definition = ({ imports = [], after = [], options = {}, ...more } = {}) => ({
      controllers: [Api],
      imports: [...imports, VerdictModule.forRoot({ ...optionsOf(), ...options }), ...after],
      ...more,
    });
    const started = (more) => serveOnce(nest, definition(more));
    let server;
    beforeAll(async () => void (server = await serve(nest, definition())));
    afterAll(() => server.close());

    test("a mapped type has its source's rules", async () => {
      expect((await call(server, 'PATCH /users', sent)).body).toEqual({ user_name: 'ada' });
      expect((await call(server, 'PATCH /users', { json: {} })).status).toBe(200);
      const answer = await call(server, 'PATCH /users', { json: { user_name: 'a' } });
      expect(brief(answer)).toEqual([400, 'body minLength #/user_name']);
    });

    test('DefaultValuePipe and ParseArrayPipe run ahead of @CheckedAs', async () => {
      const paths = ['page', 'page?page=2', 'ids?ids=1,2', 'page?page=10', 'ids?ids=1,10'];
      const answers = await Promise.all(paths.map((path) => call(server, `GET /${path}`)));
      expect(answers.slice(0, 3).map(({ body }) => body)).toEqual([[3], [2], [1, 2]]);
      expect(answers.slice(3).map(brief)).toEqual([
        [400, 'query range #/page'],
        [400, 'query max #/ids/1'],
      ]);
      expect((await call(server, 'POST /batch', { json: [sent.json] })).body).toEqual([{ user_name: 'ada' }]);
      expect(brief(await call(server, 'POST /batch', { json: [{}] }))).toEqual([400, 'body required #/0/user_name']);
    });

    test.runIf(mode === 'alone')('a blank in the path is no number, and is still text', async () => {
      expect(brief(await call(server, 'GET /users/%20'))).toEqual([400, 'params required #/id']);
      expect((await call(server, 'GET /names/%20')).body).toEqual([' ']);
    });

    test('@SerializeOptions({ type }) sends no write-only member of a row', async () => {
      expect((await call(server, 'GET /typed')).body).toEqual([{ name: 'ada' }]);
      expect((await call(server, 'GET /team')).body).toEqual({ users: [{ name: 'ada' }] });
    });

    test('a ValidationPipe that was left beside the module passes over our classes', async () => {
      const strict = () => new ValidationPipe({ transform: true, whitelist: true, forbidNonWhitelisted: true });
      for (const more of [
        { setUp: (app) => app.useGlobalPipes(strict()) },
        { setUp: (app) => app.useGlobalPipes(new ValidationPipe({ whitelist: true }), new ValidationPipe()) },
        { providers: [{ provide: APP_PIPE, useFactory: strict }] },
      ]) {
        const beside = await started(more);
        expect((await call(beside, 'POST /users', sent)).body).toEqual([{ user_name: 'ada' }, true, 'SECRET']);
        expect((await call(beside, 'GET /page?page=2')).body).toEqual([2]);
        expect(brief(await call(beside, 'POST /users', { json: {} }))).toEqual([400, 'body required #/user_name']);
      }
      expect((await call(server, 'POST /piped', sent)).body).toEqual({ user_name: 'ada' });
    });

    test.each([
      ['a catch-all filter', [], {}, [400, 400, 404]],
      ['a filter for BadRequestException', [nest.common.BadRequestException], {}, [400, 400, undefined]],
      [
        'a filter for UnprocessableEntityException',
        [nest.common.UnprocessableEntityException],
        { statuses: { validation: 422 } },
        [422, 422, undefined],
      ],
    ])('%s sees our failures', async (_, types, options, seen) => {
      @Catch(...types)
      class Theirs {
        catch(error, host) {
          host.getArgByIndex(1).status(418).send({ seen: error.getStatus() });
        }
      }
      const filtered = await started({ options, providers: [{ provide: APP_FILTER, useClass: Theirs }] });
      const answers = [
        await call(filtered, 'POST /users', { json: {} }),
        await call(filtered, 'POST /users', { type: 'application/json', body: '{' }),
        await call(filtered, 'GET /missing'),
      ];
      expect(answers.map(({ body }) => body.seen)).toEqual(seen);
    });

    test('a global ClassSerializerInterceptor gives one answer, wherever it is registered', async () => {
      const providers = [{ provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor }];
      @Module({ providers })
      class Serializing {}
      const setUp = (app) => app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(nest.core.Reflector)));
      for (const more of [{ providers }, { imports: [Serializing] }, { after: [Serializing] }, { setUp }]) {
        const serializing = await started(more);
        expect((await call(serializing, 'POST /users', sent)).body).toEqual([{ name: 'ada' }, true, 'SECRET']);
        expect(brief(await call(serializing, 'GET /missing'))).toEqual([404, 'notFound #']);
      }
    });

    test('a query that a middleware or a guard has rewritten is the one that is checked', async () => {
      function rewrite(request) {
        const { p, ...rest } = request.query;
        if (rest.page) return;
        Object.defineProperty(request, 'query', { value: { ...rest, page: Number(p ?? 1) }, writable: true });
      }
      const middleware = (request, _response, next) => (rewrite(request), next());
      const early = (app) =>
        nest.platform === 'Express'
          ? app.use(middleware)
          : app.getHttpAdapter().getInstance().addHook('onRequest', middleware);
      const late = (app) =>
        app.useGlobalGuards({ canActivate: (context) => (rewrite(context.getArgByIndex(0)), true) });
      for (const setUp of [early, late]) {
        const rewriting = await started({ setUp });
        const get = (query) => call(rewriting, `GET /users${query}`);
        expect((await get('?p=2&tags[]=a&tags[]=b')).body).toEqual({ page: 2, tags: ['a', 'b'] });
        expect((await get('')).body).toEqual({ page: 1 });
        expect((await get('?page=4&tags=a')).body).toEqual({ page: 4, tags: ['a'] });
        expect(brief(await get('?p=10'))).toEqual([400, 'query range #/page']);
      }
    });
  });
});
