import { expect, it, onTestFinished } from 'vitest';
import { startSample } from '../samples/start-sample.js';
import { launch } from './chromium.js';

it("places an order from the sample's Swagger UI, which loads nothing from elsewhere", async () => {
  const sample = await startSample('orders-api');
  onTestFinished(sample.stop);
  const browser = await launch();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const [origins, errors] = [new Set(), []];
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(error.message));

  await page.goto(`${sample.origin}/docs`);
  await page.getByText('Place an order').click();
  await page.getByRole('button', { name: 'Execute' }).click();

  expect(await page.locator('.live-responses-table tbody .response-col_status').textContent()).toBe('201');
  expect([...origins]).toEqual([sample.origin]);
  expect(errors).toEqual([]);
});
