import { Hono as Newest } from 'hono';
import { Hono as Oldest } from 'hono-oldest';
import { describe, expect, test } from 'vitest';
import * as v from 'verdict-dto';
import { documented, openApiDocument, validator } from 'verdict-dto/hono';

const info = { title: 'Shop', version: '1' };
class Id {
  @v.Integer() id!: number;
}
class Key {
  @v.WireName('X-Key') @v.NonEmpty() key!: string;
}
const answer = (c) => c.text('ok');
const listed = ({ paths }) =>
  Object.entries(paths).flatMap(([path, item]) => Object.keys(item).map((method) => `${method} ${path}`));

describe.each([
  ['4.13', Newest],
  ['4.0', Oldest],
])('Hono %s', (_, Hono) => {
  test('lists the routes of ours, also of a mounted application with its own onError', () => {
    const orders = new Hono()
      .onError(answer)
      .put('/:id{[0-9]{1,9}}', validator('param', Id), validator('json', Id), answer);
    const app = new Hono().basePath('/api').route('/orders', orders).get('/plain', answer);
    app.get('/days/:id?', validator('param', Id), (c, _next) => answer(c));
    app.on(['PUT', 'PATCH'], '/both', documented({}), answer);
    expect(listed(openApiDocument(app, { info }))).toEqual([
      'put /api/orders/{id}',
      'get /api/days/{id}',
      'get /api/days',
      'put /api/both',
      'patch /api/both',
    ]);
  });

  test('gives what use adds to the later routes under its path, and to no other', async () => {
    const app = new Hono().get('/admin/early', documented({}), answer);
    app.use('/admin/*', documented({ tags: ['Admin'] }), validator('header', Key));
    app.get('/admin/users', answer).get('/administer', documented({}), answer);
    const { paths } = openApiDocument(app, { info });
    expect(paths['/admin/users'].get).toMatchObject({ tags: ['Admin'], parameters: [{ in: 'header', name: 'X-Key' }] });
    expect(Object.keys(paths).filter((path) => !paths[path].get.parameters)).toEqual(['/admin/early', '/administer']);
    expect(await (await app.request('/administer')).text()).toBe('ok');
  });

  test('refuses a wildcard, unless the route is hidden', () => {
    expect(() => openApiDocument(new Hono().get('/files/*', validator('header', Key), answer), { info })).toThrow(
      /GET \/files.*wildcard/,
    );
    expect(openApiDocument(new Hono().get('/files/*', documented({ hidden: true }), answer), { info }).paths).toEqual(
      {},
    );
  });
});
