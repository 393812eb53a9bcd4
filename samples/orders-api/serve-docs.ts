import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { type Express, Router, static as serveFiles } from 'express';
import { openApiDocument } from 'verdict-dto/express';

const swaggerUi = dirname(createRequire(import.meta.url).resolve('swagger-ui-dist/package.json'));

/** Nothing is fetched from another host. Swagger UI has inline styles and images. */
const POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'";

const PAGE = `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <meta name="viewport" content="width=device-width" />
  <title>Orders API</title>
  <link rel="icon" href="/docs/favicon-32x32.png" />
  <link rel="stylesheet" href="/docs/swagger-ui.css" />
  <main></main>
  <script src="/docs/swagger-ui-bundle.js"></script>
  <script src="/docs/start.js"></script>
</html>`;

const START = "SwaggerUIBundle({ url: '/openapi.json', dom_id: 'main', tryItOutEnabled: true, validatorUrl: null });";

/** The routes that serve the OpenAPI document of an application, and Swagger UI on it from the installed package. */
export const serveDocs = (app: Express): Router =>
  Router()
    .get('/openapi.json', (_, res) => res.json(openApiDocument(app, { info: { title: 'Orders', version: '1.0.0' } })))
    // The package's own page would load a demo from the internet.
    .get(['/docs', '/docs/index.html'], (_, res) => res.set('Content-Security-Policy', POLICY).send(PAGE))
    .get('/docs/start.js', (_, res) => res.type('js').send(START))
    .use('/docs', serveFiles(swaggerUi));
