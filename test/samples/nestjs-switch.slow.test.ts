import { afterAll, beforeAll, expect, test } from 'vitest';
import { brief, call } from '../adapters/loopback.js';
import { compileSample, startSample } from './start-sample.js';

let samples;
beforeAll(async () => {
  await compileSample('nestjs-switch');
  samples = await Promise.all(
    ['before', 'after'].map((file) => startSample('nestjs-switch', `dist/nestjs-switch/${file}.js`)),
  );
});
afterAll(() => Promise.all(samples.map((sample) => sample.stop())));

const answersTo = (line, json) =>
  Promise.all(
    samples.map(({ origin }) => call(new URL(origin), line, { json }).then(({ status, body }) => ({ status, body }))),
  );

const order = { email: 'zoe@example.com', lines: [{ sku: 'TEA', quantity: 2 }] };

test.each([
  [201, 'POST /orders', order],
  [400, 'POST /orders', { ...order, email: 'nope', note: 1 }],
  [400, 'POST /orders', { ...order, lines: [order.lines[0], { quantity: 0.5 }] }],
  [400, 'POST /orders', { ...order, lines: [] }],
  [400, 'POST /orders', { ...order, lines: [1] }],
  [400, 'POST /orders', { ...order, tags: ['gift', 1, 2] }],
  [400, 'POST /orders', {}],
  [400, 'POST /orders', { ...order, admin: true }],
  [400, 'POST /orders', { ...order, lines: [{ ...order.lines[0], price: 0 }] }],
  [200, 'PATCH /orders/1', { note: 'Ring twice.' }],
  [400, 'PATCH /orders/1', { email: 'nope' }],
  [400, 'PATCH /orders/first', {}],
  [404, 'PATCH /orders/9', {}],
  [200, 'GET /orders?limit=1'],
  [400, 'GET /orders?limit=51'],
])('both bootstraps answer %i to %s %j, with one body', async (status, line, json) => {
  const [before, after] = await answersTo(line, json);
  expect(before.status).toBe(status);
  expect(after).toEqual(before);
});

test('only the new one refuses a list in place of a line', async () => {
  const answers = await answersTo('POST /orders', { ...order, lines: [[]] });
  expect(answers.map(brief)).toEqual([[201], [400]]);
});
