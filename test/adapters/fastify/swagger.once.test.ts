import swagger from '@fastify/swagger';
import { Validator } from '@seriousme/openapi-schema-validator';
import Fastify from 'fastify';
import { describe, expect, test } from 'vitest';
import { ArrayOf, Is, Nested, Nullable, Optional } from 'verdict-dto';
import { verdict } from 'verdict-dto/fastify';
import { Line, Order, OrderId, Search, Version } from '../table/api.js';
import { echo } from './app.js';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const info = { title: 'Shop', version: '1' };

class Category {
  @Nullable() @Is(String) name!: string | null;
  @Optional() @ArrayOf(Nested(() => Category)) children?: Category[];
}

function otherLine() {
  class Line {
    @Is(String) text!: string;
  }
  return Line;
}

async function documentOf(settings, define, isSwaggerFirst = true) {
  const app = Fastify();
  const plugins = [[swagger, settings], [verdict]];
  for (const [plugin, options] of isSwaggerFirst ? plugins : plugins.reverse()) await app.register(plugin, options);
  define(app);
  await app.ready();
  return JSON.parse(JSON.stringify(app.swagger()));
}

function shop(app) {
  const schema = {
    summary: 'Change',
    params: OrderId,
    query: Search,
    headers: Version,
    body: Order,
    response: { 200: Order },
  };
  app.put('/orders/:id', { schema }, echo);
  app.post(
    '/categories',
    { schema: { body: ArrayOf(Nested(() => Category)) }, config: { verdict: { status: 201 } } },
    echo,
  );
  app.post('/poems', { schema: { body: otherLine() } }, echo);
  app.post('/plain', { schema: { body: { type: 'object', properties: { a: { type: 'string' } } } } }, echo);
}

describe.each([
  ['3.0.3', true, { minimum: 0, exclusiveMinimum: true }],
  ['3.1.0', false, { exclusiveMinimum: 0 }],
])('an OpenAPI %s document', (openapi, isSwaggerFirst, positive) => {
  const written = () => documentOf({ openapi: { openapi, info } }, shop, isSwaggerFirst);

  test('is valid, and all its references lead somewhere', async () => {
    const validator = new Validator();
    expect(await validator.validate(await written())).toEqual({ valid: true });
    expect(
      validator.resolveRefs().paths['/poems'].post.requestBody.content['application/json'].schema.required,
    ).toEqual(['text']);
  });

  test('names each class once, in its dialect', async () => {
    const { schemas } = (await written()).components;
    expect(schemas.Line.properties.quantity).toMatchObject(positive);
    expect(schemas.Category.properties.children.items).toEqual(ref('Category'));
    expect(Object.keys(schemas.Line2.properties)).toEqual(['text']);
    expect(Object.keys(schemas.Order.properties)).toEqual(['email', 'lines', 'gift_note', 'pin', 'coupon']);
    expect(Object.keys(schemas.OrderOutput.properties)).not.toContain('pin');
  });

  test('has the parameters, the body, the response and the problem', async () => {
    const { paths } = await written();
    const { summary, parameters, requestBody, responses } = paths['/orders/{id}'].put;
    expect(parameters.map((parameter) => `${parameter.in} ${parameter.name} ${parameter.required}`)).toEqual([
      ...['tag', 'page', 'open', 'since', 'line'].map((name) => `query ${name} false`),
      'path id true',
      'header X-Version true',
    ]);
    expect([summary, requestBody.content['application/json'].schema]).toEqual(['Change', ref('Order')]);
    expect(responses[200].content['application/json'].schema).toEqual(ref('OrderOutput'));
    expect(responses.default.content).toEqual({ 'application/problem+json': { schema: ref('Problem') } });
    expect(Object.keys(paths['/categories'].post.responses)).toEqual(['201', '400', '413', '415', 'default']);
    expect(Object.keys(paths['/plain'].post.responses)).toEqual(['200']);
  });
});

test('fixed options show, and a transform of the route gets JSON Schema', async () => {
  const verdict = { envelope: true, bodyTypes: ['urlencoded'], unknownKeys: 'reject' };
  const swaggerTransform = ({ schema }) => ({ schema: { ...schema, summary: schema.body.$ref }, url: '/moved' });
  const define = (app) =>
    app.post('/', { schema: { body: Line, response: { 200: Line } }, config: { verdict, swaggerTransform } }, echo);
  const { paths, components } = await documentOf({ openapi: { info } }, define);
  const { summary, requestBody, responses } = paths['/moved'].post;
  expect([summary, ...Object.keys(requestBody.content)]).toEqual([
    ref('Line').$ref,
    'application/x-www-form-urlencoded',
  ]);
  expect(responses[200].content['application/json'].schema.required).toEqual(['data', 'warnings', 'infos']);
  expect(components.schemas.Line.additionalProperties).toBe(false);
});

test('a Swagger 2 document has the classes among its definitions', async () => {
  const define = (app) =>
    app.post('/:id', { schema: { params: OrderId, body: Order, response: { 200: Category } } }, echo);
  const document = await documentOf({ swagger: { info } }, define);
  expect(document.definitions.Order.properties.lines.items).toEqual({ $ref: '#/definitions/Line' });
  expect(await new Validator().validate(document)).toEqual({ valid: true });
});
