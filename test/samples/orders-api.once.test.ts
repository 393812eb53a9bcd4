import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import type { Problem } from 'verdict-dto/http';
import { type RunningSample, startSample } from './start-sample.js';

let sample: RunningSample;
beforeAll(async () => void (sample = await startSample('orders-api')));
afterAll(() => sample?.stop());

const call = (method: string, path: string, body?: unknown) =>
  fetch(sample.origin + path, {
    method,
    headers: { 'content-type': 'application/json' },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });

const order = (reference: string, changes?: object) => ({
  reference,
  email: 'buyer@example.com',
  lines: [{ sku: 'TEA', quantity: 2 }],
  ...changes,
});

async function failure(pending: Promise<Response>) {
  const response = await pending;
  expect(response.headers.get('content-type')).toBe('application/problem+json');
  const { errors } = (await response.json()) as Problem;
  return [response.status, ...errors.map(({ code, pointer }) => `${code} ${pointer}`)];
}

describe('the orders sample', () => {
  it('prints curl lines that get the statuses it promises', async () => {
    const line = /^# (\d+).*\ncurl -i -X (\w+) http:\/\/[\d.:]+(\S+)(?:.* -d '(.*)')?$/gm;
    const tour = [...sample.output().matchAll(line)];
    const statuses = [];
    for (const [, , method, path, body] of tour) statuses.push((await call(method!, path!, body)).status);
    expect(statuses).toEqual([201, 201, 400, 403, 404, 409, 200, 409]);
    expect(tour.map(([, status]) => Number(status))).toEqual(statuses);
  });

  it('stores an order, reads it back and cancels it', async () => {
    const placed = await call('POST', '/orders', order(" it's mine ", { id: 99, note: 'Zoë' }));
    const body = await placed.json();
    expect(placed.status).toBe(201);
    expect(placed.headers.has('validation-messages')).toBe(false);
    expect(body).toEqual({ ...order("it's mine"), note: 'Zoë', id: expect.any(Number), version: 1 });
    expect(body.id).not.toBe(99);
    expect(await (await call('GET', `/orders/${body.id}`)).json()).toEqual(body);
    expect((await call('DELETE', `/orders/${body.id}`)).status).toBe(204);
    expect(await failure(call('GET', `/orders/${body.id}`))).toEqual([404, 'orderNotFound #']);
  });

  it('places an unusual order with a warning', async () => {
    const response = await call('POST', '/orders', order('large', { lines: [{ sku: 'TEA', quantity: 500 }] }));
    expect(response.status).toBe(201);
    expect(JSON.parse(response.headers.get('validation-messages')!)).toMatchObject([
      { severity: 'warning', code: 'unusualQuantity', pointer: '#/lines/0/quantity' },
    ]);
  });

  it('lists every path that is wrong, in all parts', async () => {
    const body = order('bad', { email: 'nope', lines: [{ sku: ' ', quantity: 1.5 }] });
    expect(await failure(call('PUT', '/orders/x', body))).toEqual([
      400,
      'email #/email',
      'nonEmpty #/lines/0/sku',
      'integer #/lines/0/quantity',
      'required #/version',
      'type #/id',
    ]);
  });

  it('refuses a blocked account and an unknown article', async () => {
    const lines = [{ sku: 'SOUP', quantity: 1 }];
    const fromBlocked = order('b', { email: 'Blocked@example.com', lines });
    expect(await failure(call('POST', '/orders', fromBlocked))).toEqual([403, 'blocked #/email']);
    expect(await failure(call('POST', '/orders', order('b', { lines })))).toEqual([
      404,
      'articleNotFound #/lines/0/sku',
    ]);
  });

  it('answers in the language that is asked for', async () => {
    const response = await fetch(`${sample.origin}/orders/999`, { headers: { 'accept-language': 'nl-BE, en;q=0.5' } });
    expect(await response.json()).toMatchObject({ errors: [{ detail: 'Deze bestelling bestaat niet.' }] });
  });

  it.each([
    ['/', 'text/html', '<script type="module" src="/main.js">'],
    ['/main.js', 'text/javascript', 'unusualQuantity'],
    ['/dto.ts', 'text/plain', 'export class PlaceOrder'],
  ])('serves %s for the order form', async (path, type, text) => {
    const response = await call('GET', path);
    expect(response.headers.get('content-type')).toContain(type);
    expect(await response.text()).toContain(text);
  });

  it('lets one of two equal orders, and one of two changes, win', async () => {
    const twice = await Promise.all([1, 2].map(() => call('POST', '/orders', order('race'))));
    const [won, lost] = twice.sort((a, b) => a.status - b.status);
    expect(await failure(Promise.resolve(lost!))).toEqual([409, 'taken #/reference']);
    const path = `/orders/${(await won!.json()).id}`;
    expect(await (await call('PUT', path, order('race', { version: 1 }))).json()).toMatchObject({ version: 2 });
    expect(await failure(call('PUT', path, order('race', { version: 1 })))).toEqual([409, 'stale #/version']);
  });
});
