// What only a real browser shows: controls that hold text which they do not give, and files.
import { expect, it } from 'vitest';
import { openForEachTest } from './open-page.js';

let page;
openForEachTest('controls-page.tsx', (opened) => (page = opened));

const control = (name) => page.locator(`[name=${name}]`);
const output = () => page.textContent('output');
const send = () => page.click('[type=submit]');

it('reads a number, a date, a local time, a file and a multiple select', async () => {
  await control('amount').pressSequentially('1.05');
  await control('day').fill('2030-02-28');
  await control('at').fill('2030-02-28T09:30');
  await control('receipt').setInputFiles({ name: 'taxi.txt', mimeType: 'text/plain', buffer: Buffer.from('12') });
  await control('tags').selectOption(['travel', 'food']);
  await send();
  await expect.poll(output).not.toBe('');
  expect(JSON.parse(await output())).toEqual({
    amount: 1.05,
    day: '2030-02-28T00:00:00.000Z',
    at: '2030-02-28T04:00:00.000Z',
    receipt: 'taxi.txt',
    tags: ['travel', 'food'],
  });
});

it.each([
  ['amount', '1e'],
  ['amount', '-'],
  ['day', '02'],
  ['day', '02302030'],
  ['at', '02'],
])('does not take an optional %s of %s for a blank, until a reset clears it', async (name, keys) => {
  await control(name).pressSequentially(keys);
  await page.keyboard.press('Enter');
  await expect.poll(output).toBe(`${name} type`);
  await page.click('[type=reset]');
  await send();
  await expect.poll(output).toBe('{"tags":[]}');
});

it('lets a year be typed digit by digit', async () => {
  await control('at').fill('2030-02-28T09:30');
  await control('at').focus();
  await page.keyboard.type('03011999');
  expect(await control('at').inputValue()).toBe('1999-03-01T09:30');
});

it('forgets a file on reset', async () => {
  await control('receipt').setInputFiles({ name: 'taxi.txt', mimeType: 'text/plain', buffer: Buffer.from('12') });
  await page.click('[type=reset]');
  await send();
  await expect.poll(output).toBe('{"tags":[]}');
  expect(await control('receipt').inputValue()).toBe('');
});
