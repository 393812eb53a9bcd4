import express from 'express';
import { rows } from '../orders.js';

export async function ours() {
  const { handle } = await import('verdict-dto/express');
  const { instances, Order, Orders } = await import('./ours.js');
  const echo = handle({ body: Order }, ({ body }) => body, { returns: Order });
  const list = handle({}, () => instances, { returns: Orders });
  return express().post('/orders', echo).get('/orders', list).listen(0, '127.0.0.1');
}

export async function theirs() {
  const { zodOrder } = await import('./theirs.js');
  const app = express();
  app.post('/orders', express.json(), (req, res) => {
    const result = zodOrder.safeParse(req.body);
    if (result.success) res.json(result.data);
    else res.status(400).json(result.error.issues);
  });
  app.get('/orders', (_req, res) => void res.json(rows));
  return app.listen(0, '127.0.0.1');
}
