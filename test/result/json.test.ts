import { readFileSync } from 'node:fs';
import { Message, Result } from 'verdict-dto';
import { expect, test } from 'vitest';
import { mistake } from '../support.js';

// Results that programs have stored. The file never changes: a later format gets a file of its own.
const stored = JSON.parse(readFileSync(new URL('fixtures/version-1.json', import.meta.url), 'utf8'));

const results = {
  valid: Result.ok(
    { id: 9007199254740993n, placedAt: new Date('2025-01-31T09:00Z'), tags: new Set(['gift']) },
    Message.warning('Quantity must be between 1 and 100.', {
      code: 'range',
      path: ['lines', 0, 'quantity'],
      params: { min: 1, max: 100 },
    }),
  ),
  invalid: Result.of(
    'dropped',
    Message.info('Prices include VAT.'),
    Message.conflict('This address is in use.', { code: 'emailTaken', path: ['email'] }),
  ),
  empty: Result.ok(),
};

test.each(Object.keys(results))('the stored %s Result of version 1 opens, and is still written so', (name) => {
  const opened = Result.fromJSON(stored[name]);
  expect(opened.isValid).toBe(results[name].isValid);
  expect(opened.messages).toStrictEqual(results[name].messages);
  expect(opened.messages.every(Object.isFrozen)).toBe(true);
  expect(opened.valueOr(undefined)).toEqual(stored[name].value);
  expect(results[name].toJSON()).toStrictEqual(stored[name]);
});

test.each([null, 0, false, ''])('the value %j crosses as it is', (value) => {
  expect(Result.fromJSON(JSON.parse(JSON.stringify(Result.ok(value)))).value).toBe(value);
});

test.each([
  ['nothing', undefined],
  ['null', null],
  ['text', JSON.stringify(stored.valid)],
  ['a later version', { ...stored.valid, version: 2 }],
  ['no messages', { version: 1, isValid: true }],
  ['a broken message', { ...stored.valid, messages: [...stored.valid.messages, { message: 'No.' }] }],
  ['a hole for a message', { ...stored.valid, messages: new Array(1) }],
  ['valid, with an error', { ...stored.invalid, isValid: true }],
  ['invalid, without an error', { ...stored.valid, isValid: false }],
])('fromJSON gives an unexpected error for %s', (_, json) => {
  expect(Result.fromJSON(json).messages).toMatchObject([
    { severity: 'error', kind: 'unexpected', code: 'json', message: expect.stringContaining('version 1') },
  ]);
});

test('a value that contains itself has no JSON, but one that is held twice has', () => {
  const shared = { n: 1 };
  expect(Result.ok([shared, shared]).toJSON().value).toEqual([shared, shared]);
  shared.self = [shared];
  expect(mistake(() => Result.ok(shared).toJSON())).toMatch(/contains itself/);
});
