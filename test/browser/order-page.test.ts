import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { startSample } from '../samples/start-sample.js';
import { launch } from './chromium.js';

let sample, browser, page, crashes;

beforeAll(async () => {
  sample = await startSample('orders-api');
  browser = await launch();
});
afterAll(() => Promise.all([browser?.close(), sample?.stop()]));

beforeEach(async () => {
  crashes = [];
  page = await browser.newPage({ locale: 'en-GB' });
  page.on('pageerror', (error) => crashes.push(error));
  await page.addInitScript(() => {
    window.blocked = [];
    document.addEventListener('securitypolicyviolation', (event) => window.blocked.push(event.blockedURI));
  });
  await page.goto(sample.origin);
});
afterEach(async () => {
  await page.close();
  expect(crashes).toEqual([]);
});

const field = (label) => page.getByLabel(label, { exact: true });
const press = (name) => page.getByRole('button', { name }).click();
const messages = () =>
  page.locator('.verdict-message').evaluateAll((all) => all.map((p) => `${p.dataset.severity}: ${p.textContent}`));
const descriptionOf = (label) =>
  field(label).evaluate((input) => document.getElementById(input.getAttribute('aria-describedby'))?.textContent);
const focused = () => page.evaluate(() => document.activeElement.name);
const answer = () => page.locator('.answer').textContent();

async function fillOrder(reference) {
  await field('Reference').fill(reference);
  await field('Email').fill('buyer@example.com');
  await field('Article 1').fill('tea');
}

describe('the order page', () => {
  it('runs under a policy that refuses eval, and is refused nothing else', async () => {
    await press('Place order');
    await expect.poll(messages).toHaveLength(3);
    await expect.poll(() => page.evaluate(() => window.blocked)).toEqual(['eval']);
  });

  it('shows an error once its field is left, and drops it during typing', async () => {
    await field('Email').pressSequentially('buyer@');
    expect(await messages()).toEqual([]);
    await page.keyboard.press('Tab');
    await expect.poll(() => descriptionOf('Email')).toBe('Email must be an e-mail address.');
    expect(await field('Email').getAttribute('aria-invalid')).toBe('true');
    await field('Email').press('End');
    await page.keyboard.type('example.com');
    await expect.poll(() => field('Email').getAttribute('aria-invalid')).toBe('false');
    expect(await focused()).toBe('email');
  });

  it('keeps the caret where it is', async () => {
    await field('Reference').pressSequentially('ad');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.type('bc');
    expect(await field('Reference').inputValue()).toBe('abcd');
  });

  it('sends nothing while there are errors, and focuses the first', async () => {
    const requests = [];
    page.on('request', (request) => request.method() === 'POST' && requests.push(request));
    await field('Reference').fill('unsent');
    await page.keyboard.press('Enter');
    await expect.poll(focused).toBe('email');
    expect(requests).toEqual([]);
  });

  it('places an order that has a warning and an info', async () => {
    await fillOrder('large');
    await field('Quantity 1').fill('500');
    await field('Express').check();
    await press('Place order');
    await expect.poll(answer).toMatch(/201 Created.*validation-messages.*"sku": "TEA",\s+"quantity": 500/s);
    expect(await messages()).toEqual([
      'warning: Orders usually hold 1 to 100 of an article.',
      'info: Express orders placed after 15:00 leave the next morning.',
    ]);
    expect(await page.getByRole('status').textContent()).toBe('Order large is placed.');
  });

  it('styles errors, warnings and infos apart', async () => {
    await field('Quantity 1').fill('500');
    await field('Express').check();
    await press('Place order');
    await expect.poll(messages).toHaveLength(5);
    const looks = await page
      .locator('.verdict-message')
      .evaluateAll((all) => all.map((p) => [getComputedStyle(p).color, getComputedStyle(p, '::before').content]));
    expect([0, 1].map((trait) => new Set(looks.map((look) => look[trait])).size)).toEqual([3, 3]);
  });

  it("shows the server's 409 under its field, until that changes", async () => {
    await fillOrder('twice');
    await press('Place order');
    await expect.poll(answer).toContain('201 Created');
    await press('Place order');
    await expect.poll(answer).toMatch(/409 Conflict.*"pointer": "#\/reference"/s);
    await expect.poll(focused).toBe('reference');
    expect(await descriptionOf('Reference')).toBe('An order with this reference exists already.');
    await page.keyboard.type('2');
    await expect.poll(messages).toEqual([]);
  });

  it('adds and removes lines, and each keeps its messages', async () => {
    await fillOrder('lines');
    await press('Add a line');
    await page.keyboard.type('soup');
    await press('Place order');
    await expect.poll(() => descriptionOf('Article 2')).toBe('We do not sell this article.');
    await press('Remove line 1');
    await expect.poll(() => descriptionOf('Article 1')).toBe('We do not sell this article.');
    await press('Remove line 1');
    await expect.poll(messages).toEqual(['error: Lines must not be empty.']);
  });

  it('resets the values, the messages and the answer', async () => {
    await press('Two mistakes');
    await expect.poll(answer).toContain('400 Bad Request');
    await press('Add a line');
    await press('Reset');
    await expect.poll(messages).toEqual([]);
    const values = await page.evaluate(() => Object.fromEntries(new FormData(document.forms[0])));
    const line = { 'lines[0].sku': '', 'lines[0].quantity': '1' };
    expect(values).toEqual({ reference: '', email: '', ...line, delivery: 'standard', note: '' });
    expect(await answer()).not.toContain('400');
  });

  it('keeps markup as text', async () => {
    const markup = '<img id=x src=x onerror=alert(1)>';
    await fillOrder(markup);
    await page.getByLabel('Note').fill('</pre><b id=x>bold</b>');
    await press('Place order');
    await expect.poll(answer).toContain('"note": "</pre><b id=x>bold</b>"');
    expect(await page.getByRole('status').textContent()).toBe(`Order ${markup} is placed.`);
    expect(await page.locator('#x').count()).toBe(0);
  });

  it("switches the language of its own messages and of the server's", async () => {
    await field('Language').selectOption('nl');
    await press('Dubbel verstuurd');
    await expect.poll(answer).toContain('Er is al een bestelling met deze referentie.');
    await field('Aantal 1').fill('');
    await expect.poll(() => descriptionOf('Aantal 1')).toBe('Aantal is verplicht.');
    expect(await page.getAttribute('html', 'lang')).toBe('nl');
    await field('Taal').selectOption('en');
    await expect
      .poll(messages)
      .toEqual(['error: An order with this reference exists already.', 'error: Quantity is required.']);
  });

  it('gets the status that each example promises', async () => {
    await page.waitForSelector('.examples');
    const statuses = [];
    for (const button of await page.locator('.examples button').all()) {
      await press('Reset');
      await button.click();
      statuses.push((await page.locator('.answer strong').textContent()).split(' ')[1]);
    }
    expect(statuses).toEqual(['201', '201', '400', '403', '404', '409']);
    expect(await page.locator('.examples code').allTextContents()).toEqual(statuses);
  });

  it.each([
    ['cannot be reached', (route) => route.abort(), 'The server cannot be reached. Try again.'],
    ['answers with a page', (route) => route.fulfill({ status: 502, body: '<h1>Down</h1>' }), 'Something went wrong.'],
  ])('says so when the server %s', async (_, handler, text) => {
    await page.route(`${sample.origin}/orders`, handler);
    await fillOrder('lost');
    await press('Place order');
    await expect.poll(messages).toEqual([`error: ${text}`]);
  });

  it('sends what was typed, with its types, for the server to clean', async () => {
    await fillOrder(' typed ');
    const [request] = await Promise.all([page.waitForRequest('**/orders'), press('Place order')]);
    expect(request.postDataJSON()).toEqual({
      reference: ' typed ',
      email: 'buyer@example.com',
      lines: [{ sku: 'tea', quantity: 1 }],
      delivery: 'standard',
    });
  });

  it('links to Swagger UI', async () => {
    await page.getByRole('link', { name: 'API documentation' }).click();
    await expect.poll(() => page.locator('.opblock-summary-path').allTextContents()).toContain('/orders');
  });

  it('fits a narrow screen', async () => {
    await page.setViewportSize({ width: 320, height: 640 });
    await press('With a warning');
    await expect.poll(answer).toContain('201 Created');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
});
