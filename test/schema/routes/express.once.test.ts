import express5 from 'express';
import oldest from 'express-oldest';
import express4 from 'express4';
import { describe, expect, test } from 'vitest';
import * as v from 'verdict-dto';
import { documented, handle, openApiDocument } from 'verdict-dto/express';

const info = { title: 'Shop', version: '1' };
class Id {
  @v.Integer() id!: number;
}
const route = (parts = {}, options?) => handle(parts, () => undefined, options);
const listed = ({ paths }) =>
  Object.entries(paths).flatMap(([path, item]) => Object.keys(item).map((method) => `${method} ${path}`));

describe.each([
  ['5', express5, '/files/*path', '/days{/:id}', '/files/{path}'],
  ['4', express4, '/files/*', '/days/:id(\\d+)?', '/files/{0}'],
  ['4.18', oldest, '/files/*', '/days/:id?', '/files/{0}'],
])('Express %s', (_, express, wildcard, optional, wildcardTemplate) => {
  test('lists the routes of ours, also in routers inside routers', () => {
    const orders = express
      .Router()
      .get('/', route())
      .put('/:id', route({ params: Id }));
    const api = express.Router().use('/shops/:shop/orders', orders).use(express.Router().post('/ping', route()));
    const app = express().use(express.json()).use('/api/v1.0/', api);
    app.get('/plain', (_, res) => res.end()).get(['/a', '/b'], route());
    const document = openApiDocument(app, { info });
    expect(listed(document)).toEqual([
      'get /api/v1.0/shops/{shop}/orders',
      'put /api/v1.0/shops/{shop}/orders/{id}',
      'post /api/v1.0/ping',
      'get /a',
      'get /b',
    ]);
    const { parameters } = document.paths['/api/v1.0/shops/{shop}/orders/{id}'].put;
    expect(parameters.map(({ name, schema }) => `${name} ${schema.type}`)).toEqual(['shop string', 'id integer']);
  });

  test('writes a wildcard as a variable, and an optional part as two paths', () => {
    const app = express()
      .get(wildcard, route())
      .get(optional, documented({ operationId: 'day' }), route({ params: Id }));
    const document = openApiDocument(app, { info });
    expect(listed(document)).toEqual([`get ${wildcardTemplate}`, 'get /days/{id}', 'get /days']);
    expect(document.paths['/days'].get).not.toHaveProperty('parameters');
    expect([document.paths['/days/{id}'].get.operationId, document.paths['/days'].get.operationId]).toEqual([
      'day',
      'day2',
    ]);
  });

  test('shows a route for every method under the usual five, and an application without routes as empty', () => {
    expect(listed(openApiDocument(express().all('/', route()), { info }))).toHaveLength(5);
    expect(openApiDocument(express(), { info }).paths).toEqual({});
  });

  test('gives what documented says in use to the later routes under its path', () => {
    const app = express().get('/admin/early', route());
    app.use('/admin', documented({ tags: ['Admin'] }), express.Router().get('/users', route()));
    app.get('/admin', route()).get('/administer', route());
    const { paths } = openApiDocument(app, { info });
    expect(Object.keys(paths).filter((path) => paths[path].get.tags)).toEqual(['/admin/users', '/admin']);
  });

  test('passes over middleware that has a stack of its own, as Connect makes', () => {
    const connect = Object.assign((_req, _res, next) => next(), { stack: [{ route: '/assets', handle() {} }] });
    expect(listed(openApiDocument(express().use(connect).get('/a', route()), { info }))).toEqual(['get /a']);
  });

  test('asks for a mounted application, whose routes it cannot see', () => {
    const admin = express().get('/users', route());
    const app = express().use('/admin', admin);
    expect(() => openApiDocument(app, { info })).toThrow(/mounts/);
    expect(listed(openApiDocument(app, { info, mounts: { '/admin': admin } }))).toEqual(['get /admin/users']);
  });

  test('refuses a path that OpenAPI cannot write, unless the route is hidden or its router is named', () => {
    expect(() => openApiDocument(express().get(/^\/x+$/, route()), { info })).toThrow(/GET .*hidden/);
    expect(openApiDocument(express().get(/^\/x+$/, documented({ hidden: true }), route()), { info }).paths).toEqual({});
    const router = express.Router().get('/a', route());
    const app = express().use(/^\/v\d/, router);
    expect(() => openApiDocument(app, { info })).toThrow(v.DefinitionError);
    expect(listed(openApiDocument(app, { info, mounts: { '/v1': router } }))).toEqual(['get /v1/a']);
  });
});

const operationOf = (...handlers) => openApiDocument(express5().post('/', ...handlers), { info }).paths['/'].post;

test('documented adds fields and errors, from the router too, and the option statuses moves them', () => {
  const app = express5().use(documented({ tags: ['Orders'], errors: ['unauthorized'] }));
  app.get(
    '/:id',
    documented({ summary: 'Find', errors: ['notFound'] }),
    route({ params: Id }, { returns: Id, statuses: { validation: 422 } }),
  );
  app.get('/plain', (_, res) => res.end());
  const { paths } = openApiDocument(app, { info });
  expect(Object.keys(paths)).toEqual(['/{id}']);
  expect(paths['/{id}'].get).toMatchObject({ tags: ['Orders'], summary: 'Find' });
  expect(Object.keys(paths['/{id}'].get.responses)).toEqual(['200', '401', '404', '422', 'default']);
  expect(() => operationOf(documented({ errors: ['missing'] }))).toThrow(/"missing" is no kind/);
});

test('a success of its own replaces the route’s, and an optional value may be a 204', () => {
  const csv = { description: 'The export.', content: { 'text/csv': {} } };
  expect(operationOf(documented({ responses: { 200: csv } }), route()).responses).toEqual({
    200: csv,
    default: expect.anything(),
  });
  const returns = v.AllOf(
    v.Optional(),
    v.Nested(() => Id),
  );
  expect(Object.keys(operationOf(route({}, { returns })).responses)).toEqual(['200', '204', 'default']);
});

test('an envelope wraps the value, and a URL-encoded body says how members nest', () => {
  const Outer = v.defineRules(class Outer {}, { inner: [v.Nested(() => Id)] });
  const { requestBody, responses } = operationOf(
    route({ body: Outer }, { returns: Outer, envelope: true, bodyTypes: ['urlencoded'] }),
  );
  expect(requestBody.content['application/x-www-form-urlencoded'].encoding).toEqual({
    inner: { style: 'deepObject', explode: true },
  });
  expect(responses[200].content['application/json'].schema.required).toEqual(['data', 'warnings', 'infos']);
  expect(responses[200]).not.toHaveProperty('headers');
});

test('a union as the query lists the members of all cases, and a record takes any name', () => {
  const Named = v.defineRules(class Named {}, { by: [v.OneOf(['name'])], name: [v.NonEmpty()] });
  const { parameters } = operationOf(route({ query: v.Union('by', { id: () => Id, name: () => Named }) }));
  expect(parameters.map(({ name, required }) => `${name} ${required}`).sort()).toEqual([
    'by true',
    'id false',
    'name false',
  ]);
  expect(operationOf(route({ query: v.RecordOf(v.Is(String)) })).parameters).toMatchObject([
    { style: 'form', explode: true },
  ]);
});

test('given paths and components stay, and a class gives way to a given name', () => {
  const given = {
    info,
    paths: { '/': { get: { responses: {} } } },
    components: { schemas: { Id: { type: 'string' } } },
  };
  const before = structuredClone(given);
  const document = openApiDocument(express5().post('/', route({ body: Id })), given);
  expect(listed(document)).toEqual(['get /', 'post /']);
  expect(document.components.schemas).toMatchObject({ Id: { type: 'string' }, Id2: { type: 'object' } });
  expect(given).toEqual(before);
});

test.each([
  [undefined, { info }, /application or router/],
  [express5(), undefined, /info/],
  [express5(), { info, openapi: '2.0' }, /OpenAPI 3/],
])('wrong arguments are a DefinitionError: %#', (app, options, text) => {
  expect(() => openApiDocument(app, options)).toThrow(v.DefinitionError);
  expect(() => openApiDocument(app, options)).toThrow(text);
});
