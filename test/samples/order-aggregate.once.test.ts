import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

test('the order aggregate ends in each status, and keeps the warnings of its steps', async () => {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--import', 'tsx', 'samples/order-aggregate/main.ts'],
    {
      cwd: fileURLToPath(new URL('../..', import.meta.url)),
    },
  );
  const warnings = [
    '    warning Order.Line.Backordered: 2 units of TEA-1 will follow later.',
    '    warning Order.ExpressDelayed: Express shipping starts once everything is in stock.',
  ];
  expect(stdout.trimEnd().split('\n')).toEqual([
    '400 Bad input',
    '    error Checkout.within: Quantity must lie within [1, 999].',
    '    error Checkout.enumByName: Shipping must be Standard or Express.',
    "403 Another customer's order",
    '    error Order.NotYours: This order belongs to another customer.',
    '404 An unknown order',
    '    error entityNotFound: Order 8 does not exist.',
    '404 An unknown article',
    '    error Order.Line.UnknownArticle: We do not sell GIN-1.',
    '409 A stale version',
    '    error versionMismatch: Order has changed: it is at version 1, not 0.',
    '503 Payments are down',
    ...warnings,
    '    error serviceUnavailable: The payment service is unavailable. Try again later.',
    '200 Confirmed',
    ...warnings,
    '409 Confirmed a second time',
    '    error Order.AlreadyConfirmed: Order 7 is confirmed, and can no longer change.',
  ]);
});
