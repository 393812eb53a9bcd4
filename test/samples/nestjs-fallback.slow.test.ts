import { afterAll, beforeAll, expect, test } from 'vitest';
import { call } from '../adapters/loopback.js';
import { compileSample, startSample } from './start-sample.js';

let before, after;
beforeAll(async () => {
  await compileSample('nestjs-fallback');
  [before, after] = await Promise.all(
    ['before', 'after'].map((file) => startSample('nestjs-fallback', `dist/nestjs-fallback/${file}.js`)),
  );
});
afterAll(() => Promise.all([before.stop(), after.stop()]));

async function answerOf({ origin }, line, sent) {
  const { status, headers, body } = await call(new URL(origin), line, sent);
  return { status, headers: { ...headers, date: undefined }, body };
}

const zoe = { email: 'zoe@example.com', password: 'long enough', preferences: { theme: 'dark' } };
const business = { ...zoe, email: 'tea@example.com', kind: 'business' };

test.each([
  [201, 'POST /customers', { json: zoe }],
  [400, 'POST /customers', { json: zoe }],
  [400, 'POST /customers', { json: business }],
  [201, 'POST /customers', { json: { ...business, company: 'Tea Ltd' } }],
  [400, 'POST /customers', {}],
  [400, 'POST /customers', { type: 'application/json', body: '{' }],
  [
    201,
    'POST /customers',
    { type: 'application/x-www-form-urlencoded', body: 'email=a@example.com&password=12345678' },
  ],
  [200, 'GET /customers?order=desc', {}],
  [200, 'GET /customers?size=1', {}],
  [400, 'GET /customers?size=51', {}],
  [200, 'GET /customers/export', {}],
  [200, 'GET /customers/export?ids=1,2', {}],
  [400, 'GET /customers/export?ids=x', {}],
  [204, 'PATCH /customers/1', { json: { company: 'Zoe Ltd' } }],
  [400, 'PATCH /customers/1', { json: { password: 'short' } }],
  [200, 'GET /customers/1/summary', {}],
  [404, 'GET /customers/9/summary', {}],
  [201, 'POST /customers/1/preferences', { json: { theme: 'light', size: 2 } }],
  [201, 'POST /customers/1/notes', { json: { text: 'Ring twice.' } }],
  [201, 'POST /customers/import', { json: { rows: [1] } }],
  [404, 'GET /nowhere', {}],
])('both answer %i to %s %j, with the same headers and body', async (status, line, sent) => {
  const [old, now] = await Promise.all([before, after].map((sample) => answerOf(sample, line, sent)));
  expect(old.status).toBe(status);
  expect(now).toEqual(old);
});

test("the new route has our rules, and its failures go through the application's filter", async () => {
  const review = (stars) => answerOf(after, 'POST /articles/TEA/reviews', { json: { stars, email: zoe.email } });
  expect((await review(5)).body).toEqual({ stars: 5 });
  expect(await review(6)).toMatchObject({ status: 400, body: { failed: { errors: [{ code: 'range' }] } } });
  expect(after.output()).toContain('Parameters: 1 checked by verdict-dto, 11 by the fallback pipe.');
});
