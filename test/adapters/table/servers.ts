import { getRequestListener } from '@hono/node-server';
import { ValidationError } from 'verdict-dto';
import { errorHandler, handle } from 'verdict-dto/express';
import { verdict } from 'verdict-dto/fastify';
import { send, validator } from 'verdict-dto/hono';
import { listen } from '../loopback.js';
import { nests, serve } from '../nestjs/nests.js';
import { expresses, fastifies, honos } from '../versions.js';
import { MAX_BYTES, optionsOf, routes } from './api.js';

function startExpress(express, withParsers) {
  const app = express();
  const options = (req) => optionsOf((name) => req.get(name));
  if (withParsers)
    app.use(express.json({ limit: MAX_BYTES }), express.urlencoded({ limit: MAX_BYTES, extended: false }));
  for (const { method, path, parts, status, run } of routes) {
    app[method](
      path,
      handle(parts, run, (req) => ({ ...options(req), status })),
    );
  }
  return listen(app.use(errorHandler(options)));
}

async function startFastify(Fastify) {
  const app = Fastify();
  await app.register(verdict, { perRequest: (request) => optionsOf((name) => request.headers[name]) });
  for (const { method, path, parts, status, run } of routes) {
    app[method](path, { schema: parts, config: { verdict: { status } } }, run);
  }
  await app.listen({ host: '127.0.0.1', port: 0 });
  return { port: app.server.address().port, close: () => app.close() };
}

function startHono(Hono) {
  const app = new Hono();
  const sources = { body: 'json', query: 'query', params: 'param', headers: 'header' };
  const options = (c) => ({
    ...optionsOf((name) => c.req.header(name)),
    bodyTypes: ['json', 'urlencoded', 'multipart'],
  });
  for (const { method, path, parts, status, run } of routes) {
    const validators = Object.entries(parts).map(([part, target]) => validator(sources[part], target, options));
    const checked = (c) => Object.fromEntries(Object.keys(parts).map((part) => [part, c.req.valid(sources[part])]));
    app[method](path, ...validators, (c) => send(c, run(checked(c)), { status }));
  }
  app.onError((error, c) => (error instanceof ValidationError ? send(c, error.result) : c.text(error.message, 500)));
  return listen(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
}

function startNest(nest, bodyParser) {
  const { common, verdict } = nest;
  const sources = { body: common.Body, query: common.Query, params: common.Param, headers: common.Headers };
  class Api {}
  for (const [index, { method, path, parts, status = 200, run }] of routes.entries()) {
    const names = Object.keys(parts);
    const key = `route${index}`;
    Api.prototype[key] = (...values) => run(Object.fromEntries(names.map((part, at) => [part, values[at]])));
    Reflect.defineMetadata('design:paramtypes', Object.values(parts), Api.prototype, key);
    names.forEach((part, at) => sources[part]()(Api.prototype, key, at));
    const descriptor = Object.getOwnPropertyDescriptor(Api.prototype, key);
    common[method[0].toUpperCase() + method.slice(1)](path)(Api.prototype, key, descriptor);
    if (status !== 200) common.HttpCode(status)(Api.prototype, key, descriptor);
  }
  common.Controller()(Api);
  const perRequest = (request) => optionsOf((name) => request.headers[name]);
  return serve(nest, {
    controllers: [Api],
    imports: [verdict.VerdictModule.forRoot({ perRequest })],
    options: { bodyParser },
    // Left to itself, Fastify refuses a body with a key named after a prototype.
    fastify: { bodyLimit: MAX_BYTES, onProtoPoisoning: 'ignore', onConstructorPoisoning: 'ignore' },
    setUp(app) {
      if (!bodyParser || nest.platform !== 'Express') return;
      app.useBodyParser('json', { limit: MAX_BYTES }).useBodyParser('urlencoded', { limit: MAX_BYTES, extended: true });
    },
  });
}

/** Each starts the API of api.ts on loopback, and gives `{ port, close }`. `parsed`: a body parser gets the bytes first. */
export const servers = [
  ...expresses.flatMap(([name, express]) => [
    { name, start: () => startExpress(express, false) },
    { name: `${name} with body-parser`, parsed: true, start: () => startExpress(express, true) },
  ]),
  ...fastifies.map(([name, Fastify]) => ({ name, start: () => startFastify(Fastify) })),
  ...honos.map(([name, Hono]) => ({ name, start: () => startHono(Hono) })),
  ...nests.map((nest) => ({ name: nest.name, parsed: true, addsCharset: true, start: () => startNest(nest, true) })),
  ...nests
    .filter(({ platform }) => platform === 'Express')
    .map((nest) => ({
      name: `${nest.name} without body parsers`,
      addsCharset: true,
      start: () => startNest(nest, false),
    })),
];
