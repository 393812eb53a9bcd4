import express from 'express';
import Fastify from 'fastify';
import { type Context, Hono } from 'hono';
import { hc } from 'hono/client';
import { expectTypeOf } from 'vitest';
import { ArrayOf, Email, Integer, Message, Result, WireName } from 'verdict-dto';
import { errorHandler, handle } from 'verdict-dto/express';
import { verdict, type VerdictTypeProvider } from 'verdict-dto/fastify';
import { send, validator } from 'verdict-dto/hono';
import { parseRequest } from 'verdict-dto/http';

class Order {
  @Email() email!: string;
}
class Page {
  @WireName('X-Page') @Integer() pageNumber!: number;
}

// Fetch
expectTypeOf(await parseRequest(Order, new Request('/'))).toEqualTypeOf<Result<Order>>();
expectTypeOf(await parseRequest(Page, new Request('/')).map((page) => page.pageNumber)).toEqualTypeOf<Result<number>>();
// @ts-expect-error Only adapters read headers.
parseRequest(Order, new Request('/'), { from: 'headers' });

// Express
express()
  .post(
    '/',
    handle(
      { body: ArrayOf(Email()), query: Page },
      (parts, req) => {
        expectTypeOf(parts).toEqualTypeOf<{ body: string[]; query: Page }>();
        return req.ip;
      },
      (req) => ({ context: req.ip }),
    ),
  )
  .use(errorHandler({ statuses: { validation: 422 } }));
// @ts-expect-error A part that was not named is not there.
handle({ body: Order }, ({ query }) => query);
// @ts-expect-error A misspelt part would go unchecked.
handle({ body: Order, qeury: Page }, () => 1);

// Fastify
const fastify = Fastify().withTypeProvider<VerdictTypeProvider>();
await fastify.register(verdict, { envelope: true, perRequest: (request) => ({ context: request.ip }) });
fastify.post(
  '/',
  {
    schema: { body: Order, querystring: Page, headers: Page, params: { type: 'object' } },
    config: { verdict: (request) => ({ context: request.ip }) },
  },
  (request) => {
    expectTypeOf(request.body).toEqualTypeOf<Order>();
    expectTypeOf(request.query).toEqualTypeOf<Page>();
    expectTypeOf(request.headers.pageNumber).toExtend<number>();
    expectTypeOf(request.params).toBeUnknown();
    return Result.ok(1);
  },
);
const answers = { schema: { body: Order, response: { 201: Order } } };
fastify.post('/value', answers, (request) => request.body);
fastify.post('/result', answers, async ({ body }) =>
  body.email ? Result.ok(body) : Result.fail(Message.error('No.')),
);
fastify.post('/reply', answers, async (request, reply) => reply.code(201).send(Result.ok(request.body)));
// @ts-expect-error The value is no Order.
fastify.post('/wrong', answers, () => Result.ok(1));
// @ts-expect-error A status is a number.
fastify.get('/', { config: { verdict: { status: '201' } } }, () => 1);

// Hono
export const hono = new Hono<{ Variables: { user: string } }>().post(
  '/:id',
  validator('json', Order, (c) => ({ context: c.get('user') })),
  validator('query', Page, (c: Context<{ Variables: { user: string } }>) => ({ groups: [c.get('user')] })),
  (c) => {
    expectTypeOf(c.req.valid('json')).toEqualTypeOf<Order>();
    expectTypeOf(c.req.valid('query')).toEqualTypeOf<Page>();
    expectTypeOf(c.req.param('id')).toEqualTypeOf<string>();
    expectTypeOf(c.get('user')).toEqualTypeOf<string>();
    // @ts-expect-error No validator has checked the form.
    c.req.valid('form');
    return send(c, Result.ok());
  },
);
hc<typeof hono>('/')[':id'].$post({ param: { id: '1' }, json: { email: '' }, query: { 'X-Page': '1' } });
// @ts-expect-error No such source.
validator('body', Order);
