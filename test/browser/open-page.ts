import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { afterAll, afterEach, beforeAll, beforeEach } from 'vitest';
import { launch } from './chromium.js';

/** Gives each test a new page that runs a script of this folder, in a zone that is half an hour off. */
export function openForEachTest(file, onOpen) {
  let browser, script, page;
  beforeAll(async () => {
    const { outputFiles } = await build({
      entryPoints: [fileURLToPath(new URL(file, import.meta.url))],
      bundle: true,
      target: 'es2022',
      jsx: 'automatic',
      tsconfigRaw: {},
      write: false,
    });
    script = outputFiles[0].text;
    browser = await launch();
  });
  afterAll(() => browser?.close());

  beforeEach(async () => {
    page = await browser.newPage({ locale: 'en-US', timezoneId: 'Asia/Kolkata' });
    await page.addScriptTag({ content: script });
    onOpen(page);
  });
  afterEach(() => page.close());
}
