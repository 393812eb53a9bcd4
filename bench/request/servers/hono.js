import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { rows } from '../orders.js';

const listen = (app) => serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 });

export async function ours() {
  const { Result } = await import('verdict-dto');
  const { send, validator } = await import('verdict-dto/hono');
  const { instances, Order, Orders, Search } = await import('./ours.js');
  const app = new Hono();
  app.post('/orders', validator('json', Order), (c) => send(c, Result.ok(c.req.valid('json')), { returns: Order }));
  app.get('/orders', (c) => send(c, Result.ok(instances), { returns: Orders }));
  app.get('/search', validator('query', Search), (c) => send(c, Result.ok(c.req.valid('query')), { returns: Search }));
  return listen(app);
}

export async function theirs() {
  const { zodOrder, zodSearch } = await import('./theirs.js');
  const app = new Hono();
  app.post('/orders', async (c) => {
    const result = zodOrder.safeParse(await c.req.json());
    return result.success ? c.json(result.data) : c.json(result.error.issues, 400);
  });
  app.get('/orders', (c) => c.json(rows));
  app.get('/search', (c) => {
    const result = zodSearch.safeParse(c.req.query());
    return result.success ? c.json(result.data) : c.json(result.error.issues, 400);
  });
  return listen(app);
}
