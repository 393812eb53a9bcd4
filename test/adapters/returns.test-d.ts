import express from 'express';
import Fastify, { type RouteShorthandOptions } from 'fastify';
import { Hono } from 'hono';
import { hc, type InferResponseType } from 'hono/client';
import { expectTypeOf } from 'vitest';
import { ArrayOf, Integer, Is, Message, Nested, Optional, Result } from 'verdict-dto';
import { handle, send as sendTo } from 'verdict-dto/express';
import { verdict, type VerdictTypeProvider } from 'verdict-dto/fastify';
import { responds, send, validator } from 'verdict-dto/hono';
import { type HttpOptions, type Problem, toResponse } from 'verdict-dto/http';

class User {
  @Is(String) name!: string;
  @Optional() @Is(Date) since?: Date;
  greet() {}
}
class Page {
  @Integer() page!: number;
  @Optional() @ArrayOf(Is(String)) tag?: string[];
}
const Users = ArrayOf(Nested(() => User));
const row = { name: 'Zoë', hash: 'x' };
const found = (id: string) => (id ? Result.ok(row) : Result.fail(Message.notFound('None.')));
declare const anyOptions: HttpOptions;

// Fetch
toResponse(found(''), { returns: User });
toResponse(Result.ok([row]), { returns: Users });
toResponse(Result.ok(1), anyOptions);
// @ts-expect-error One row is no list.
toResponse(Result.ok(row), { returns: Users });

// Express
handle({}, () => row, { returns: User });
handle({ query: Page }, async ({ query }) => found(String(query.page)), {
  returns: User,
  perRequest: (req) => ({ context: req.ip }),
});
handle({}, (_parts, _req, res) => res.status(404).json({}), { returns: User });
handle({}, (_parts, _req, res) => res.download('a.pdf'));
handle({}, () => 1, anyOptions);
// @ts-expect-error A name is text.
handle({}, () => ({ name: 1 }), { returns: User });
const perUser = () => ({ returns: User });
// @ts-expect-error A list is no row, in a Result or from a function either.
handle({}, async () => Result.ok([row]), perUser);
// @ts-expect-error The value is missing.
handle({}, () => {}, { returns: User });
// @ts-expect-error One row is no list.
express().get('/', (_req, res) => sendTo(res, found(''), { returns: Users }));

// Fastify
const fastify = Fastify().withTypeProvider<VerdictTypeProvider>();
await fastify.register(verdict, { returns: User });
const config = { verdict: { status: 201, returns: User } };
fastify.post('/', { schema: { querystring: Page }, config }, async (request) => {
  expectTypeOf(request.query).toEqualTypeOf<Page>();
  return found('');
});
fastify.get(
  '/',
  { config: { verdict: { returns: Users }, other: 1 }, preHandler: async (request) => void request.ip },
  () => [row],
);
fastify.get('/', { config }, async (_request, reply) => reply.send(row));
fastify.get('/', { config, handler: () => row });
fastify.get('/', { config: { verdict: anyOptions } }, () => row);
export const shared: RouteShorthandOptions[] = [
  { config: { verdict: anyOptions } },
  { config: { verdict: { status: 201 } } },
];
fastify.get('/', { config: { verdict: { ...anyOptions, status: 201 } } }, () => 1);
fastify.get('/', { schema: { response: { 200: User } } }, () => row);
fastify.get<{ Params: { id: string } }>('/', { config }, (request) => found(request.params.id));
fastify.route({
  method: 'GET',
  url: '/',
  schema: { querystring: Page },
  config,
  handler: ({ query }) => found(String(query.page)),
});
// @ts-expect-error A list is no row.
fastify.get('/', { config }, () => [row]);
// @ts-expect-error A name is text, also without the type provider.
Fastify().get('/', { config }, async () => Result.ok({ name: 1 }));
// @ts-expect-error A row is no list.
fastify.get('/', { config: { verdict: { returns: Users } } }, () => row);
// @ts-expect-error A number is no row.
fastify.route({ method: 'GET', url: '/', config, handler: () => 1 });

// Hono
export const hono = new Hono()
  .get('/one/:id', validator('param', Page), (c) => send(c, found(c.req.param('id')), { returns: User }))
  .get('/all', responds({ returns: Users }), validator('query', Page, { typedInput: true }), (c) =>
    send(c, Result.ok([row])),
  )
  .post('/loose', validator('json', User, { envelope: true }), (c) => send(c, Result.ok({ id: 1n })))
  .post('/typed', validator('json', User, { typedInput: true, returns: User }), (c) => send(c, found('')));
// @ts-expect-error One row is no list.
new Hono().get('/', responds({ returns: Users }), (c) => send(c, found('')));
// @ts-expect-error One row is no list.
new Hono().get('/', (c) => send(c, found(''), { returns: Users }));
new Hono().onError((_error, c) => send(c, Result.fail(Message.unexpected('No.')), anyOptions));

type UserJson = { name: string; since?: string };
const client = hc<typeof hono>('/');
const one = await client.one[':id'].$get({ param: { id: '1' } });
if (one.ok) expectTypeOf(await one.json()).toEqualTypeOf<UserJson>();
else expectTypeOf(await one.json()).toEqualTypeOf<Problem>();
expectTypeOf<InferResponseType<typeof client.all.$get, 200>>().toEqualTypeOf<UserJson[]>();
expectTypeOf<InferResponseType<typeof client.loose.$post, 200>['data']>().toEqualTypeOf<{ id: string }>();
expectTypeOf<InferResponseType<typeof client.typed.$post, 200>>().toEqualTypeOf<UserJson>();
// @ts-expect-error The path has no such parameter.
client.one[':id'].$get({ param: { di: '1' } });
client.loose.$post({ json: { full_name: 1 } });
client.typed.$post({ json: { name: 'Zoë', since: '2024-05-01' } });
// @ts-expect-error A name is text.
client.typed.$post({ json: { name: 1 } });
client.all.$get({ query: { page: '1', tag: ['a'] } });
// @ts-expect-error The page is missing.
client.all.$get({ query: {} });
