import { Exclude, Expose, Transform, Type } from 'class-transformer';
import * as cv from 'class-validator';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Is, Message, MinLength, Range, Result, WireName, WriteOnly } from 'verdict-dto';
import { useClassValidator } from 'verdict-dto/class-validator';
import { brief, call } from '../loopback.js';
import { create, nests, serve, serveOnce } from './nests.js';

interface Loose {
  any: unknown;
}
class Empty {}
class OldLine {
  @cv.IsInt() quantity!: number;
}
class OldOrder {
  kind?: string;
  @cv.ValidateIf(({ kind }) => kind === 'gift') @cv.IsString() note?: string;
  @cv.IsOptional() @cv.ValidateNested() extra?: Loose;
  @cv.IsOptional() @cv.ValidateNested({ each: true }) @Type(() => OldLine) lines?: OldLine[];
}
class OldQuery {
  @Type(() => Number) @cv.Max(50) limit = 10;
}
class OldUser {
  @Transform(({ value }) => value.toUpperCase()) name = 'ada';
  @Expose({ since: 2, name: 'years' }) age = 36;
  @Exclude() hash = 'x';
}
class User {
  @WireName('user_name') @MinLength(2) name: string = 'ada';
  @WriteOnly() @Is(String) password: string = 'SECRET';
}
class Team {
  @Type(() => User) users!: User[];
}
class Mixed {
  @cv.IsInt() @Range(1, 5) stars!: number;
}

const described = (value: unknown) => ({ type: value?.constructor?.name, value });

function controllersOf({ common, verdict }) {
  const { Body, Controller, Get, Headers, Param, ParseArrayPipe, Post, Query, Req, Res, UseInterceptors } = common;
  const Agent = common.createParamDecorator(() => ({ name: 1 }));

  @Controller()
  class Old {
    @Post('interface') loose(@Body() body: Loose) {
      return described(body);
    }
    @Post('inline') inline(@Body() body: { a: number }, @Body('a') a: number) {
      return [body, a].map(described);
    }
    @Post('empty') empty(@Body() body: Empty) {
      return described(body);
    }
    @Post('list') list(@Body() body: OldLine[]) {
      return described(body);
    }
    @Post('parsed') parsed(@Body(new ParseArrayPipe({ items: OldLine })) body: OldLine[]) {
      return body.map(described);
    }
    @Post('order') order(@Body() body: OldOrder, @Req() request) {
      return { ...described(body), type: request.headers['content-type'] };
    }
    @Get('query') query(@Query() query: OldQuery, @Query('flag') flag: boolean, @Query('ids') ids: string[]) {
      return [query, flag, ids].map(described);
    }
    @Get('item/:id') item(@Param('id') id: number, @Headers('x-count') count: number, @Agent() agent: User) {
      return [id, count, agent].map(described);
    }
    @Get('user') user() {
      return { users: [new OldUser()] };
    }
    @Get('serialized') @UseInterceptors(common.ClassSerializerInterceptor) serialized() {
      return new OldUser();
    }
    @Get('bytes') bytes() {
      return Buffer.from('tea');
    }
    @Get('text') text() {
      return 'tea';
    }
    @Post('nothing') nothing() {}
    @Get('own') own(@Res() response) {
      response.send('mine');
    }
    @Get('broken') broken() {
      JSON.parse('{');
    }
  }

  @Controller('new')
  class New {
    @Post('user/:id') user(@Body() user: User, @Param('id') id: number, @Query() query: OldQuery) {
      return { user, id, limit: query.limit, old: new OldUser() };
    }
    @Post('team') team(@Body() team: Team) {
      return team.users.map((user) => user instanceof User);
    }
    @Get('page') page(@Query('page') @verdict.CheckedAs(Range(1, 9)) page: number) {
      return page > 5 ? Result.fail(Message.notFound('No such page.')) : Result.ok(page);
    }
    @Get('row') @verdict.Returns(User) row() {
      return { name: 'ada', password: 'SECRET', hash: 'SECRET' };
    }
  }
  return { Old, New };
}

const FORM = 'application/x-www-form-urlencoded';
const OLD_REQUESTS: [string, object?][] = [
  ...['interface', 'inline', 'empty', 'list', 'parsed', 'order', 'nothing'].flatMap((path) =>
    [
      { json: { a: '1', kind: 'gift' } },
      { json: { kind: 'plain', extra: { any: 1 }, lines: [{ quantity: 1 }] } },
      { json: [{ quantity: 'x' }] },
      {},
      { type: 'application/json', body: '' },
      { type: 'application/json', body: '{' },
      { type: 'application/json; charset=latin1', body: '{}' },
      { type: 'application/xml', body: '<a/>' },
      { type: FORM, body: 'a=1&lines[0][quantity]=%FF' },
      { json: {}, headers: { 'content-encoding': 'gzip' } },
    ].map((sent): [string, object] => [`POST /${path}`, sent]),
  ),
  ['POST /order', { json: { note: 'x'.repeat(150_000) } }],
  ['POST /nowhere', { type: 'application/xml', body: '<a/>' }],
  ['POST /nowhere', { type: 'application/json', body: '{' }],
  ...['', '?limit=5&flag=true&ids=1&ids=2', '?limit=51', '?flag=maybe&ids=%FF'].map((query): [string] => [
    `GET /query${query}`,
  ]),
  ...['1', 'x', '%20', '%FF'].map((id): [string, object] => [`GET /item/${id}`, { headers: { 'x-count': 'x' } }]),
  ...['user', 'serialized', 'bytes', 'text', 'own', 'broken'].map((path): [string] => [`GET /${path}`]),
];

async function wholeAnswer(server, line, sent) {
  const answer = await call(server, line, sent);
  return { ...answer, headers: { ...answer.headers, date: undefined } };
}

const withFallback = (nest, options = { transform: true }) =>
  nest.verdict.VerdictModule.forRoot({ fallback: new nest.common.ValidationPipe(options) });

test.each(nests)(
  '$name asks for useClassValidator() at start-up for a class with both kinds of decorator',
  async (nest) => {
    @nest.common.Controller()
    class Ratings {
      @nest.common.Post() rate(@nest.common.Body() _rating: Mixed) {}
    }
    const { app } = await create(nest, { controllers: [Ratings], imports: [withFallback(nest)] });
    await expect(app.init()).rejects.toThrow(/Ratings\.rate, parameter 1: Mixed\.stars.*useClassValidator\(\)/);
  },
);

describe.each([
  ['without useClassValidator()', () => {}, { transform: true }],
  ['after useClassValidator(), with a whitelist', useClassValidator, { whitelist: true }],
])('%s', (_, announce, pipeOptions) => {
  describe.each(nests)('$name', (nest) => {
    let before, after;
    beforeAll(async () => {
      announce();
      before = await serve(nest, {
        controllers: [controllersOf(nest).Old],
        setUp: (app) => app.useGlobalPipes(new nest.common.ValidationPipe(pipeOptions)),
      });
      const controllers = Object.values(controllersOf(nest));
      after = await serve(nest, { controllers, imports: [withFallback(nest, pipeOptions)] });
    });
    afterAll(() => Promise.all([before.close(), after.close()]));

    test('every old route gives the status, the headers and the body that it gave', async () => {
      const statuses = new Set();
      for (const [line, sent] of OLD_REQUESTS) {
        const [old, now] = await Promise.all([before, after].map((server) => wholeAnswer(server, line, sent)));
        expect.soft(now, `${line} ${JSON.stringify(sent)?.slice(0, 99)}`).toEqual(old);
        statuses.add(old.status);
      }
      expect([...statuses]).toEqual(expect.arrayContaining([200, 201, 400, 404, 415, 500]));
    });

    test('one handler may have parameters of both sides, and only our class is rewritten on the way out', async () => {
      const post = (path, user_name) => call(after, `POST /new/user/${path}`, { json: { user_name } });
      const { body } = await post('7?limit=5', 'bob');
      expect([body.user, String(body.id), body.old]).toEqual([{ user_name: 'bob' }, '7', { ...new OldUser() }]);
      expect(brief(await post('7', 'b'))).toEqual([400, 'body minLength #/user_name']);
      expect((await post('7?limit=51', 'bob')).body.message).toEqual(['limit must not be greater than 50']);
    });

    test('a class that reaches one of ours, @CheckedAs, a Result and @Returns are ours', async () => {
      expect((await call(after, 'POST /new/team', { json: { users: [{}] } })).body).toEqual([true]);
      expect(brief(await call(after, 'POST /new/team', { json: { users: [{ user_name: '' }] } }))).toEqual([
        400,
        'body minLength #/users/0/user_name',
      ]);
      const broken = await call(after, 'POST /new/team', { type: 'application/json', body: '{' });
      expect(brief(broken)).toEqual([400, 'body json #']);
      const pages = await Promise.all([0, 2, 6].map((page) => call(after, `GET /new/page?page=${page}`)));
      expect(pages.map(brief)).toEqual([[400, 'query range #/page'], [200], [404, 'notFound #']]);
      expect((await call(after, 'GET /new/row')).body).toEqual({ user_name: 'ada' });
    });

    test('start-up counts the parameters of each side, and lists them at debug level', () => {
      expect(after.logged.filter((line) => /cannot be checked/.test(line))).toEqual([]);
      expect(after.told.filter((line) => line.startsWith('log'))).toEqual([
        'log Parameters: 3 checked by verdict-dto, 13 by the fallback pipe.',
      ]);
      expect(after.told).toContain('debug New.user, parameter 1: verdict-dto');
      expect(after.told).toContain('debug Old.loose, parameter 1: fallback');
    });
  });
});

test.each(nests)('$name runs both kinds of decorator on one class after useClassValidator()', async (nest) => {
  useClassValidator();
  @nest.common.Controller()
  class Ratings {
    @nest.common.Post() rate(@nest.common.Body() _rating: Mixed) {}
  }
  const server = await serveOnce(nest, { controllers: [Ratings], imports: [withFallback(nest)] });
  const answers = await Promise.all([1, 1.5, 6].map((stars) => call(server, 'POST /', { json: { stars } })));
  expect(answers.map(brief)).toEqual([[201], [400, 'body isInt #/stars'], [400, 'body range #/stars']]);
});

test('fallback must be an instance', () => {
  const [{ verdict, common }] = nests;
  expect(() => verdict.VerdictModule.forRoot({ fallback: common.ValidationPipe })).toThrow(/new ValidationPipe\(\)/);
});
