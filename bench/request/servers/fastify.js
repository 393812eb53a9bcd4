import Fastify from 'fastify';
import { rows } from '../orders.js';

async function listen(app) {
  app.get('/plain', () => rows[0]);
  app.get('/rows', () => rows);
  await app.listen({ host: '127.0.0.1', port: 0 });
  return app.server;
}

export async function ours() {
  const { verdict } = await import('verdict-dto/fastify');
  const { instances, Order, Orders, Search } = await import('./ours.js');
  const app = await Fastify().register(verdict);
  app.post('/orders', { schema: { body: Order }, config: { verdict: { returns: Order } } }, (request) => request.body);
  app.get('/orders', { config: { verdict: { returns: Orders } } }, () => instances);
  app.get(
    '/search',
    { schema: { querystring: Search }, config: { verdict: { returns: Search } } },
    ({ query }) => query,
  );
  return listen(app);
}

export async function theirs() {
  const { jsonOrder, jsonSearch } = await import('./theirs.js');
  const app = Fastify();
  app.post('/orders', { schema: { body: jsonOrder, response: { 200: jsonOrder } } }, (request) => request.body);
  app.get('/orders', { schema: { response: { 200: { type: 'array', items: jsonOrder } } } }, () => rows);
  app.get('/search', { schema: { querystring: jsonSearch, response: { 200: jsonSearch } } }, ({ query }) => query);
  return listen(app);
}
