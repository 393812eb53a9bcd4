import { Validator } from '@seriousme/openapi-schema-validator';
import { expect, onTestFinished, test } from 'vitest';
import { compileSample, startSample } from './start-sample.js';

/** Starts a sample, and sends the curl lines that it prints. */
async function tour(name, file?) {
  const sample = await startSample(name, file);
  onTestFinished(sample.stop);
  const answers = [];
  const line = /^curl -i (\S+)(?: -H '(.*?): (.*?)')?(?: -d '(.*)')?$/gm;
  for (const [, url, header, value, body] of sample.output().matchAll(line)) {
    const headers = { 'content-type': 'application/x-www-form-urlencoded', ...(header && { [header]: value }) };
    const response = await fetch(url, { method: body ? 'POST' : 'GET', headers, body });
    const notes = JSON.parse(response.headers.get('validation-messages'));
    answers.push({ status: response.status, notes, body: await response.json() });
  }
  return answers;
}

const order = { id: 1, reference: 'A-1', lines: [{ sku: 'TEA', quantity: 500 }] };
const expected = [
  { status: 201, notes: [{ pointer: '#/lines/0/quantity' }], body: order },
  { status: 200, notes: null, body: order },
  { status: 400, body: { errors: [{ pointer: '#/id', detail: expect.stringContaining('getal') }] } },
];

test.each([
  ['Hono', () => tour('hono')],
  ['Fastify', () => tour('fastify')],
  ['Nest', () => compileSample('nestjs').then(() => tour('nestjs', 'dist/nestjs/main.js'))],
])('the %s sample places, finds and refuses, and serves a valid OpenAPI document', async (_, takeTour) => {
  const answers = await takeTour();
  const document = answers.pop().body;
  expect(answers).toMatchObject(expected);
  expect(Object.keys(document.paths)).toEqual(['/orders', '/orders/{id}']);
  expect(await new Validator().validate(document)).toEqual({ valid: true });
});
