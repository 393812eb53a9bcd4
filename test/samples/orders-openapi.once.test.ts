import { Validator } from '@seriousme/openapi-schema-validator';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { call } from '../adapters/loopback.js';
import { createAjv } from '../schema/ajv.js';
import { madeUp } from '../schema/made-up.js';
import { startSample } from './start-sample.js';

let sample, document;
beforeAll(async () => {
  sample = await startSample('orders-api');
  document = (await call(new URL(sample.origin), 'GET /openapi.json')).body;
});
afterAll(() => sample?.stop());

test('an OpenAPI validator accepts the document', async () => {
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
});

test('each operation, sent with its example, answers as the document says', async () => {
  const ajv = createAjv().addKeyword('components');
  const statuses = [];
  // The second time round, the order has been cancelled.
  const paths = ['/orders', '/orders/{id}', '/orders/{id}'];
  for (const path of paths) {
    for (const [method, { requestBody, responses }] of Object.entries(document.paths[path])) {
      const json = requestBody && madeUp(requestBody.content['application/json'].schema, document.components.schemas);
      const { status, type, body } = await call(new URL(sample.origin), `${method} ${path.replace('{id}', '1')}`, {
        json,
      });
      const { content } = responses[status];
      const fits = content ? ajv.validate({ ...content[type].schema, components: document.components }, body) : !body;
      expect(fits, ajv.errorsText()).toBe(true);
      statuses.push(status);
    }
  }
  expect(statuses).toEqual([201, 200, 200, 204, 404, 404, 404]);
});
