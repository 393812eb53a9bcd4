import { onTestFinished } from 'vitest';
import { launch } from '../browser/chromium.js';

/** Opens an address in a Chromium that lasts as long as the test. `errors` collects what its console shows in red. */
export async function visit(origin, options = {}) {
  const browser = await launch();
  onTestFinished(() => browser.close());
  const page = await browser.newPage(options);
  page.setDefaultTimeout(120_000);
  const errors = [];
  page.on('pageerror', ({ name, message }) => errors.push(`${name}: ${message}`));
  page.on('console', (entry) => entry.type() === 'error' && errors.push(entry.text()));
  await page.route(
    (url) => url.origin !== origin,
    (route) => route.abort(),
  );
  await page.goto(origin, { waitUntil: 'networkidle' });
  const field = (name) => page.locator(`[name=${name}]`);
  return {
    page,
    errors,
    field,
    async submit(values) {
      for (const [name, text] of Object.entries(values)) await field(name).fill(text);
      await page.getByRole('button', { name: 'Sign up' }).click();
    },
    /** The messages that describe a control, as `name: text`. */
    messages: () =>
      page
        .locator('form [aria-describedby]')
        .evaluateAll((controls) =>
          controls.map(
            (each) => `${each.name}: ${document.getElementById(each.getAttribute('aria-describedby')).textContent}`,
          ),
        ),
    status: () => page.locator('form [role=status]').textContent(),
  };
}
