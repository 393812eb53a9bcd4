import { connect } from 'node:net';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import * as v from 'verdict-dto';
import { brief, call } from '../loopback.js';
import { Line, Order, Version } from '../table/api.js';
import { create, nests, serve } from './nests.js';

const { AllOf, ArrayOf, Is, MinLength, Nested, Optional, Range } = v;
const FORM = 'application/x-www-form-urlencoded';
const line = { sku: 'TEA', quantity: 2 };

class Account {
  @v.WireName('user_name') @MinLength(2) @MinLength(5, { groups: ['admin'] }) name!: string;
}
interface Shape {
  sides: number;
}

describe.each(nests)('$name', (nest) => {
  const {
    Body,
    Controller,
    createParamDecorator,
    DefaultValuePipe,
    Get,
    Headers,
    Param,
    ParseIntPipe,
    Post,
    Query,
    UsePipes,
  } = nest.common;
  const { CheckedAs, Unchecked, VerdictModule, VerdictPipe } = nest.verdict;
  const Agent = createParamDecorator((_, context) => ({ sku: context.getArgByIndex(0).headers['x-sku'] }));

  @Controller()
  class Api {
    @Post('plain') plain(@Body() order: Order) {
      return [order instanceof Order, order.lines[0] instanceof Line, order.giftNote];
    }
    @Post('list') list(@Body() @CheckedAs(ArrayOf(Nested(() => Line))) lines: Line[]) {
      return lines.map((one) => one instanceof Line);
    }
    @Post('optional') optional(
      @CheckedAs(
        AllOf(
          Optional(),
          Nested(() => Line),
        ),
      )
      @Body()
      body?: Line,
    ) {
      return [body?.sku ?? 'none'];
    }
    @Post('named') named(@Body('line') one: Line, @Body('note') note: string) {
      return [one.sku, note ?? 'none'];
    }
    @Post('unchecked') unchecked(@Body() @Unchecked() body: Shape) {
      return { body };
    }
    @Post('admin') admin(@Body(new VerdictPipe({ groups: ['admin'] })) account: Account) {
      return [account.name];
    }
    @Post('strict') @UsePipes(VerdictPipe, new VerdictPipe({ unknownKeys: 'reject' })) strict(
      @Body() account: Account,
    ) {
      return [account.name];
    }
    @Get('values/:id') values(
      @Param('id') id: number,
      @Query('open') open: boolean,
      @Query('name') name: string,
      @Query('size', new DefaultValuePipe(20)) size: number,
      @Headers('X-Retries') retries: number,
    ) {
      return { id, open, name, size, retries };
    }
    @Get('ruled') ruled(
      @Query('page_no') @CheckedAs(Range(1, 9)) page: number,
      @Query('tag') @CheckedAs(ArrayOf(Is(Number))) tags: number[],
    ) {
      return { page, tags };
    }
    @Get('piped/:id') piped(@Param('id', ParseIntPipe) id: number, @Agent() agent: Line) {
      return { id, agent };
    }
    @Get('custom') custom(@Agent() @CheckedAs(v.PickOf(Line, ['sku'])) agent: unknown, @Headers() headers: Version) {
      return { agent, version: headers.version };
    }
    @Get('loose') loose(@Query() query: Shape) {
      return query;
    }
  }

  let server;
  beforeAll(async () => void (server = await serve(nest, { controllers: [Api], imports: [VerdictModule.forRoot()] })));
  afterAll(() => server.close());

  test.each([
    ['POST /plain', { json: { email: 'a@example.com', lines: [line], gift_note: 'Hi' } }, [true, true, 'Hi']],
    ['POST /list', { json: [line] }, [true]],
    ['POST /optional', {}, ['none']],
    ['POST /optional', { type: 'application/json', body: '' }, ['none']],
    ['POST /optional', { json: line }, ['TEA']],
    ['POST /optional', { type: `${FORM}; charset=iso-8859-1`, body: 'sku=Zo%EB&quantity=1' }, ['Zoë']],
    ['POST /optional', { type: FORM, body: 'sku=Zo%C3%AB+100%&quantity=1' }, ['Zoë 100%']],
    ['POST /named', { json: { line } }, ['TEA', 'none']],
    ['POST /named', { type: 'application/vnd.shop+json', json: { line, note: 'Hi' } }, ['TEA', 'Hi']],
    ['POST /unchecked', { json: [{ any: 1 }] }, { body: [{ any: 1 }] }],
    ['POST /admin', { json: { user_name: 'admin' } }, ['admin']],
    ['POST /strict', { json: { user_name: 'ab' } }, ['ab']],
    ['GET /values/7', {}, { id: 7, size: 20 }],
    [
      'GET /values/7?open=false&name=007&size=5',
      { headers: { 'x-retries': '2' } },
      { id: 7, open: false, name: '007', size: 5, retries: 2 },
    ],
    ['GET /ruled?page_no=2&tag=1', {}, { page: 2, tags: [1] }],
    ['GET /piped/3', {}, { id: 3, agent: {} }],
    ['GET /custom', { headers: { 'x-sku': 'TEA', 'x-version': '2' } }, { agent: { sku: 'TEA' }, version: 2 }],
  ])('takes %s %j', async (path, sent, expected) => {
    expect((await call(server, path, sent)).body).toEqual(expected);
  });

  test.each([
    ['POST /list', { json: [line, { sku: 'TEA' }] }, ['body required #/1/quantity']],
    ['POST /list', { json: line }, ['body type #']],
    [
      'POST /named',
      { json: { line: { sku: 1, quantity: 1 }, note: {} } },
      ['body type #/line/sku', 'body type #/note'],
    ],
    ['POST /optional', { type: FORM, body: 'sku=Zo%EB&quantity=1' }, ['body encoding #/sku']],
    ['POST /named', {}, ['body required #/line']],
    ['POST /named', { type: 'application/vnd.shop+json', body: '{' }, ['body json #']],
    ['POST /admin', { json: { user_name: 'ab' } }, ['body minLength #/user_name']],
    ['POST /strict', { json: { user_name: 'ab', admin: true } }, ['body unknownKey #/admin']],
    ['GET /values/0x7?open=banana&name=a&name=b', {}, ['query type #/open', 'query type #/name', 'params type #/id']],
    ['GET /ruled?page_no=10', {}, ['query range #/page_no', 'query required #/tag']],
    ['GET /custom', {}, ['required #/sku', 'headers required #/X-Version']],
  ])('refuses %s %j', async (path, sent, errors) => {
    expect(brief(await call(server, path, sent))).toEqual([400, ...errors]);
  });

  test('takes a request with a JSON type, no length and no chunks as one without a body', async () => {
    const socket = connect(server.port, '127.0.0.1');
    socket.write(
      'POST /optional HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nConnection: close\r\n\r\n',
    );
    expect(String(Buffer.concat(await socket.toArray()))).toMatch(/^HTTP\/1.1 201[^]*\["none"\]$/);
  });

  test('names a single value after its key', async () => {
    const { body } = await call(server, 'GET /ruled?tag=1');
    expect(body.errors[0].detail).toBe('Page no is required.');
  });

  test('leaves a value with a pipe of its own to that pipe', async () => {
    expect((await call(server, 'GET /piped/x')).body.message).toMatch('numeric string');
  });

  test('warns at the start of a query that it cannot check', () => {
    expect(server.logged).toEqual([expect.stringMatching(/^Api\.loose, parameter 1: .*@CheckedAs/)]);
  });

  test('does not start with bodies that it cannot check, and names each', async () => {
    class Bare {}
    @Controller()
    class Careless {
      @Post('a') list(@Body() _lines: Line[]) {}
      @Post('b') shape(@Param('id') _id: string, @Body() _shape: Shape) {}
      @Post('c') named(@Body('lines', new DefaultValuePipe([])) _lines: Line[]) {}
      @Post('d') bare(@Body() _bare: Bare) {}
    }
    const { app } = await create(nest, { controllers: [Careless], imports: [VerdictModule.forRoot()] });
    const error = await app.init().catch((thrown) => thrown);
    await app.close();
    expect(error).toBeInstanceOf(v.DefinitionError);
    expect(error.message.split('\n')).toEqual([
      expect.stringMatching(/^Careless\.list, parameter 1: .*@CheckedAs\(ArrayOf.*@Unchecked/),
      expect.stringMatching(/^Careless\.shape, parameter 2: /),
      expect.stringMatching(/^Careless\.named, parameter 1: /),
      expect.stringMatching(/^Careless\.bare, parameter 1: Bare has no rules/),
    ]);
  });
});

test.each([
  [({ CheckedAs }) => CheckedAs(undefined), /import cycle/],
  [({ CheckedAs }) => CheckedAs(Line)(Order.prototype, 'email'), /parameter/],
  [({ Unchecked }) => Unchecked(Order.prototype, 'email', 0), /parentheses/],
  [({ VerdictPipe }) => new VerdictPipe(Line), /@CheckedAs/],
  [({ VerdictModule }) => VerdictModule.forRoot({ inject: [Line] }), /perRequest/],
])('mistake %# is a DefinitionError that says %s', (make, fix) => {
  expect(() => make(nests[0].verdict)).toThrow(v.DefinitionError);
  expect(() => make(nests[0].verdict)).toThrow(fix);
});
