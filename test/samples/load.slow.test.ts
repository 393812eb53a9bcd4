import { expect, onTestFinished, test } from 'vitest';
import { createClient } from '../../bench/load/client.js';
import { visit } from '../../bench/load/visit.js';
import { startSample } from './start-sample.js';

test('the visits of the load benchmark get the answers that they expect, side by side', async () => {
  const sample = await startSample('orders-api');
  const client = createClient(new URL(sample.origin).port);
  onTestFinished(() => (client.close(), sample.stop()));

  await Promise.all(Array.from({ length: 11 }, (_, number) => visit(client, number)));
  expect(client.wrong).toEqual([]);
  expect([...client.counts.keys()].sort().join()).toBe('200,201,204,400,403,404,409,413,415,broken off');

  await client.expect('200', 'GET /orders/999');
  expect(client.wrong).toEqual(['GET /orders/999: expected 200, got 404 orderNotFound']);
});
