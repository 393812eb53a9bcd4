import { Validator } from '@seriousme/openapi-schema-validator';
import { beforeAll, describe, expect, test } from 'vitest';
import { documents, fastifyDocument, info } from './shop.js';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const byName = ({ parameters }) => Object.fromEntries(parameters.map((one) => [one.name, one]));

const cases = Object.keys(documents).flatMap((name) => ['3.0.3', '3.1.0'].map((version) => [name, version]));
const validator = new Validator();

describe.each(cases)('the document of %s in OpenAPI %s', (framework, version) => {
  let document, paths;
  beforeAll(async () => {
    document = JSON.parse(JSON.stringify(await documents[framework](version)));
    paths = document.paths;
  });

  test('is valid', async () => {
    expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
    expect(JSON.stringify(document)).not.toContain('x-verdict');
  });

  test('gives a nested query, and no other, the style deepObject', () => {
    const { size, tag, page } = byName(paths['/articles'].get);
    expect(size).toMatchObject({ in: 'query', required: false, style: 'deepObject', explode: true });
    expect([tag.style, page.style, page.required]).toEqual([undefined, undefined, true]);
  });

  test('says how the items of a list are separated', () => {
    const { ids, years } = byName(paths['/articles'].get);
    expect(ids).toMatchObject({ style: 'form', explode: false });
    expect([years.style, years.description]).toEqual([undefined, 'Items may be separated by ";".']);
  });

  test('takes a body with a file as multipart, and also without one where the file is optional', () => {
    expect(paths['/photos'].post.requestBody.content).toEqual({ 'multipart/form-data': { schema: ref('Photo') } });
    expect(document.components.schemas.Photo.properties.file).toEqual({ type: 'string', format: 'binary' });
    const other = framework === 'Hono' ? 'application/x-www-form-urlencoded' : 'application/json';
    expect(Object.keys(paths['/profiles'].post.requestBody.content)).toEqual(['multipart/form-data', other]);
  });

  test('lists the statuses of the checks and of the rules, and 204 where there may be no value', () => {
    const statusesOf = ({ responses }) => Object.keys(responses).join(' ');
    expect(statusesOf(paths['/articles'].get)).toBe('200 400 default');
    expect(statusesOf(paths['/articles'].post)).toBe('201 400 409 413 415 default');
    expect(statusesOf(paths['/articles/{id}'].put)).toBe('200 204 400 413 415 default');
    expect(statusesOf(paths['/articles/{id}'].delete)).toBe('204 400 default');
    const { responses } = paths['/articles/{id}'].delete;
    expect(responses[204]).not.toHaveProperty('content');
    expect(responses[400].content).toEqual({ 'application/problem+json': { schema: ref('Problem') } });
  });

  test('shows what a route returns as output, with the header for warnings', () => {
    const { content, headers } = paths['/articles'].post.responses[201];
    expect(content).toEqual({ 'application/json': { schema: ref('ArticleOutput') } });
    expect(Object.keys(headers)).toEqual(['Validation-Messages']);
    expect(Object.keys(document.components.schemas.ArticleOutput.properties)).toEqual(['sku', 'unitPrice']);
    const list = paths['/articles'].get.responses[200].content['application/json'].schema;
    expect(list).toEqual({ type: 'array', items: ref('SizeOutput') });
  });
});

test.each(Object.keys(documents))('the document of %s follows wireCase, in and out', async (framework) => {
  const { schemas } = (await documents[framework]('3.1.0', { wireCase: 'snake' })).components;
  expect(Object.keys(schemas.Article.properties)).toEqual(['sku', 'unit_price', 'cost']);
  expect(Object.keys(schemas.ArticleOutput.properties)).toEqual(['sku', 'unit_price']);
});

describe('@fastify/swagger', () => {
  test('has the styles in YAML too, and when it calls transformObject', async () => {
    const styles = [];
    const transformObject = ({ openapiObject }) => {
      styles.push(byName(openapiObject.paths['/articles'].get).size.style);
      return openapiObject;
    };
    const app = await fastifyDocument({ openapi: { info }, transformObject });
    expect(app.swagger({ yaml: true })).toContain('style: deepObject');
    expect(styles).toEqual(['deepObject']);
  });

  test('writes lists, nested members and files as Swagger 2 can', async () => {
    const document = JSON.parse(JSON.stringify((await fastifyDocument({ swagger: { info } })).swagger()));
    expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
    const { paths } = document;
    expect(byName(paths['/articles'].get)).toMatchObject({
      tag: { type: 'array', collectionFormat: 'multi' },
      ids: { type: 'array', collectionFormat: 'csv' },
      'size[width]': { type: 'integer', required: false },
      'size[units]': { type: 'array', collectionFormat: 'multi' },
    });
    expect(paths['/photos'].post.consumes).toEqual(['multipart/form-data']);
    expect(byName(paths['/photos'].post).file).toEqual({ in: 'formData', name: 'file', type: 'file', required: true });
    expect(paths['/articles'].post.responses[201].schema).toEqual({ $ref: '#/definitions/ArticleOutput' });
  });
});
