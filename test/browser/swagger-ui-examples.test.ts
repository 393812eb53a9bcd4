import { once } from 'node:events';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import express from 'express';
import { expect, it, onTestFinished } from 'vitest';
import { handle, openApiDocument } from 'verdict-dto/express';
import { exampleClasses } from '../schema/example-classes.js';
import { launch } from './chromium.js';

const swaggerUi = dirname(createRequire(import.meta.url).resolve('swagger-ui-dist/package.json'));

const PAGE = `<!doctype html><meta charset="utf-8" /><main></main><script src="/swagger-ui-bundle.js"></script>
<script>SwaggerUIBundle({ url: '/openapi.json', dom_id: 'main', tryItOutEnabled: true, validatorUrl: null })</script>`;

it.each(['3.0.3', '3.1.0'])(
  'every body that Swagger UI makes up from OpenAPI %s passes',
  async (openapi) => {
    const app = express();
    for (const body of exampleClasses)
      app.post(
        `/${body.name}`,
        handle({ body }, () => undefined),
      );
    app.get('/openapi.json', (_, res) =>
      res.json(openApiDocument(app, { openapi, info: { title: 'All', version: '1' } })),
    );
    app.get('/', (_, res) => res.send(PAGE)).use(express.static(swaggerUi));
    const server = app.listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const browser = await launch();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);

    const refused = [];
    for (const { name } of exampleClasses) {
      const operation = page.locator(`#operations-default-post_${name}`);
      const toggle = operation.locator('.opblock-summary-control');
      await toggle.dispatchEvent('click');
      await expect.poll(() => operation.locator('textarea').inputValue()).toContain('{');
      const answer = page.waitForResponse((response) => response.request().method() === 'POST');
      await operation.locator('button.execute').dispatchEvent('click');
      const response = await answer;
      if (response.status() !== 204) refused.push([name, response.request().postData(), await response.text()]);
      await toggle.dispatchEvent('click');
    }
    expect(refused).toEqual([]);
  },
  180_000,
);
