import express from 'express';
import { rows } from '../orders.js';

export async function ours() {
  const { handle } = await import('verdict-dto/express');
  const { instances, Order, Orders, Search } = await import('./ours.js');
  const echo = handle({ body: Order }, ({ body }) => body, { returns: Order });
  const list = handle({}, () => instances, { returns: Orders });
  const search = handle({ query: Search }, ({ query }) => query, { returns: Search });
  return express().post('/orders', echo).get('/orders', list).get('/search', search).listen(0, '127.0.0.1');
}

export async function theirs() {
  const { zodOrder, zodSearch } = await import('./theirs.js');
  const app = express();
  app.post('/orders', express.json(), (req, res) => {
    const result = zodOrder.safeParse(req.body);
    if (result.success) res.json(result.data);
    else res.status(400).json(result.error.issues);
  });
  app.get('/orders', (_req, res) => void res.json(rows));
  app.get('/search', (req, res) => {
    const result = zodSearch.safeParse(req.query);
    if (result.success) res.json(result.data);
    else res.status(400).json(result.error.issues);
  });
  return app.listen(0, '127.0.0.1');
}
