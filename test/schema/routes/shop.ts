// One API, declared in each framework, for the tests of what their documents have in common.
import swagger from '@fastify/swagger';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import * as v from 'verdict-dto';
import * as forExpress from 'verdict-dto/express';
import { verdict } from 'verdict-dto/fastify';
import * as forHono from 'verdict-dto/hono';
import { create, nests } from '../../adapters/nestjs/nests.js';

export class Size {
  @v.Integer() width!: number;
  @v.Optional() @v.ArrayOf(v.Is(String)) units?: string[];
}

export class Search {
  @v.Optional() @v.ArrayOf(v.NonEmpty()) tag?: string[];
  @v.Optional() @v.Nested(() => Size) size?: Size;
  @v.Optional() @v.ArrayOf(v.Integer(), { separator: ',' }) ids?: number[];
  @v.Optional() @v.ArrayOf(v.Integer(), { separator: ';' }) years?: number[];
  @v.Label('Page') @v.Positive() page!: number;
}

class Photo {
  @v.Is(File) file!: File;
  @v.NonEmpty() caption!: string;
}

class Profile {
  @v.Optional() @v.ArrayOf(v.Is(File)) scans?: File[];
}

class Article {
  @v.MustAsync(async () => true) @v.NonEmpty({ kind: 'conflict' }) sku!: string;
  @v.Optional() @v.Is(Number) unitPrice?: number;
  @v.WriteOnly() @v.Is(Number) cost!: number;
}

class ArticleId {
  @v.Integer() id!: number;
}

const routes = [
  { method: 'get', path: '/articles', parts: { query: Search }, options: { returns: v.ArrayOf(v.Nested(() => Size)) } },
  { method: 'post', path: '/articles', parts: { body: Article }, options: { status: 201, returns: Article } },
  { method: 'put', path: '/articles/:id', parts: { params: ArticleId, body: Size }, options: {} },
  { method: 'delete', path: '/articles/:id', parts: { params: ArticleId }, options: { status: 204 } },
  { method: 'post', path: '/photos', parts: { body: Photo }, options: {} },
  { method: 'post', path: '/profiles', parts: { body: Profile }, options: {} },
];

export const info = { title: 'Shop', version: '1' };
const answer = () => v.Result.ok();

export async function fastifyDocument(settings, shared = {}) {
  const app = Fastify();
  await app.register(swagger, settings);
  await app.register(verdict, shared);
  for (const { method, path, parts, options } of routes)
    app[method](path, { schema: parts, config: { verdict: options } }, answer);
  await app.ready();
  return app;
}

async function nestDocument(nest, openapi, shared) {
  const { common, swagger, verdict } = nest;
  class Shop {}
  for (const [index, { method, path, parts, options }] of routes.entries()) {
    const name = `route${index}`;
    Shop.prototype[name] = () => answer();
    Reflect.defineMetadata('design:paramtypes', Object.values(parts), Shop.prototype, name);
    for (const [at, part] of Object.keys(parts).entries()) {
      common[{ body: 'Body', query: 'Query', params: 'Param' }[part]]()(Shop.prototype, name, at);
    }
    const decorators = [
      common[method[0].toUpperCase() + method.slice(1)](path),
      options.status && common.HttpCode(options.status),
      options.returns && verdict.Returns(options.returns),
    ];
    for (const decorate of decorators.filter(Boolean)) decorate(Shop.prototype, name, { value: Shop.prototype[name] });
  }
  common.Controller()(Shop);
  const imports = [verdict.VerdictModule.forRoot({ ...shared, swagger: openapi.slice(0, 3) })];
  const { app } = await create(nest, { controllers: [Shop], imports });
  const document = swagger.SwaggerModule.createDocument(app, { openapi, info });
  await app.close();
  return document;
}

/** By framework, a function that gives the document in a version of OpenAPI, with options for every route. */
export const documents = {
  Express(openapi, shared?) {
    const app = express();
    for (const { method, path, parts, options } of routes)
      app[method](path, forExpress.handle(parts, answer, { ...shared, ...options }));
    return forExpress.openApiDocument(app, { openapi, info });
  },
  Hono(openapi, shared?) {
    const app = new Hono();
    for (const { method, path, parts, options } of routes) {
      const sources = { query: 'query', params: 'param', body: path.startsWith('/p') ? 'form' : 'json' };
      const validators = Object.entries(parts).map(([part, target]) =>
        forHono.validator(sources[part], target, { ...shared, ...options }),
      );
      app[method](path, ...validators, (c) => forHono.send(c, answer()));
    }
    return forHono.openApiDocument(app, { openapi, info });
  },
  Fastify: async (openapi, shared?) => (await fastifyDocument({ openapi: { openapi, info } }, shared)).swagger(),
  ...Object.fromEntries(
    nests
      .filter(({ platform, verdict }) => platform === 'Express' && verdict.Returns)
      .map((nest) => [`Nest ${nest.version}`, (openapi, shared?) => nestDocument(nest, openapi, shared)]),
  ),
};
