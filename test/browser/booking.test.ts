// A browser empties a date or time input whose value is not in its own format, and has its own ideas of a blank.
import { expect, it } from 'vitest';
import { openForEachTest } from './open-page.js';

let page;
openForEachTest('booking-page.tsx', (opened) => (page = opened));

const control = (name) => page.locator(`[name="${name}"]`);
const output = () => page.textContent('output');
const send = () => page.click('[type=submit]');

async function sent() {
  await send();
  await expect.poll(output).toMatch(/^\{/);
  return JSON.parse(await output());
}

it("shows an API's JSON, and sends it back as it came", async () => {
  await expect
    .poll(() => page.locator('input').evaluateAll((all) => all.map(({ value }) => value)))
    .toEqual(['2030-02-28', '2030-02-28T09:30', '2030-02-28T19:00', '07:00', '12.50', '2', '', '', '']);
  expect(await sent()).toEqual({
    first_day: '2030-02-28T00:00:00.000Z',
    arrival: '2030-02-28T04:00:00Z',
    dinner: '2030-02-28T19:00:00',
    alarm: '07:00',
    deposit: '12.50',
    guests: 2,
    token: 'abc',
  });
});

it('gives ISO text an offset only where its rule takes one, and keeps the digits of a decimal', async () => {
  for (const name of ['arrival', 'dinner']) {
    await control(name).focus();
    await page.keyboard.type('03011999');
  }
  await control('alarm').fill('06:15');
  await control('deposit').fill('90071992547409.90');
  expect(await sent()).toMatchObject({
    arrival: '1999-03-01T09:30:00+05:30',
    dinner: expect.stringMatching(/^1999-03-01T19:00(:00)?$/),
    alarm: '06:15',
    deposit: '90071992547409.90',
  });
});

it('does not send a default behind an empty box', async () => {
  await control('guests').press('Delete');
  await control('guests').press('Backspace');
  await send();
  await expect.poll(output).toBe('guests required');
});

it('does not take a section with half a date for an empty one', async () => {
  await control('bill.due').pressSequentially('02');
  await page.keyboard.press('Enter');
  await expect.poll(output).toBe('bill.firm nonEmpty,bill.due type,bill.logo required');
});

it('checks a section that has only a file, until that is taken away', async () => {
  await control('bill.logo').setInputFiles({ name: 'logo.txt', mimeType: 'text/plain', buffer: Buffer.from('x') });
  await send();
  await expect.poll(output).toBe('bill.firm nonEmpty,bill.due required,bill.logo upload');
  await control('bill.logo').setInputFiles([]);
  expect(await sent()).not.toHaveProperty('bill');
});

it('moves the focus to the error of a member without a control', async () => {
  await page.click('text=Forget');
  await send();
  await expect.poll(() => page.evaluate(() => document.activeElement.textContent)).toBe('Token must not be empty.');
});
