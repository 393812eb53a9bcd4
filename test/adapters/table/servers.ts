import { getRequestListener } from '@hono/node-server';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { ValidationError } from 'verdict-dto';
import { errorHandler, handle } from 'verdict-dto/express';
import { verdict } from 'verdict-dto/fastify';
import { send, validator } from 'verdict-dto/hono';
import { listen } from '../loopback.js';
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

async function startFastify() {
  const app = Fastify();
  await app.register(verdict, { perRequest: (request) => optionsOf((name) => request.headers[name]) });
  for (const { method, path, parts, status, run } of routes) {
    app[method](path, { schema: parts, config: { verdict: { status } } }, run);
  }
  await app.listen({ host: '127.0.0.1', port: 0 });
  return { port: app.server.address().port, close: () => app.close() };
}

function startHono() {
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

/** Each starts the API of api.ts on loopback, and gives `{ port, close }`. `parsed`: a body parser gets the bytes first. */
export const servers = [
  { name: 'Express 5', start: () => startExpress(express5, false) },
  { name: 'Express 4', start: () => startExpress(express4, false) },
  { name: 'Express 5 with body-parser', parsed: true, start: () => startExpress(express5, true) },
  { name: 'Express 4 with body-parser', parsed: true, start: () => startExpress(express4, true) },
  { name: 'Fastify', start: startFastify },
  { name: 'Hono', start: startHono },
];
