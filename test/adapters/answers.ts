// One way to serve a handler in every adapter, for what must be alike in all.
import { getRequestListener } from '@hono/node-server';
import { onTestFinished } from 'vitest';
import { Result } from 'verdict-dto';
import { handle } from 'verdict-dto/express';
import { verdict } from 'verdict-dto/fastify';
import { send, validator } from 'verdict-dto/hono';
import { call, listen } from './loopback.js';
import { expresses, fastifies, honos } from './versions.js';

function startExpress(express, body, run, options, log) {
  const tools = (res) => ({
    status: (code) => res.status(code),
    type: (type) => res.type(type),
    json: (data) => res.json(data),
  });
  const app = express().post(
    '/',
    handle({ body }, (parts, _req, res) => run(tools(res), parts.body), options),
  );
  return listen(app.use((error, _req, res, _next) => (log(error), res.status(500).json({ failed: true }))));
}

async function startFastify(Fastify, body, run, options, log) {
  const app = Fastify({ logger: { level: 'error', stream: { write: (line) => log(JSON.parse(line).err) } } });
  await app.register(verdict);
  const tools = (reply) => ({
    status: (code) => reply.code(code),
    type: (type) => reply.type(type),
    json: (data) => reply.send(data),
  });
  app.post('/', { schema: { body }, config: { verdict: options } }, async (request, reply) =>
    run(tools(reply), request.body),
  );
  await app.listen({ host: '127.0.0.1', port: 0 });
  return { port: app.server.address().port, close: () => app.close() };
}

function startHono(Hono, body, run, options, log) {
  const bodyTypes = ['json', 'urlencoded'];
  const app = new Hono().post('/', validator('json', body, { bodyTypes, ...options }), async (c) => {
    let own;
    const tools = {
      status: c.status,
      type: (type) => c.header('content-type', type),
      json: (data) => (own = c.json(data)),
    };
    const value = await run(tools, c.req.valid('json'));
    return own ?? send(c, value?.messages ? value : Result.ok(value));
  });
  app.onError((error, c) => (log(error), c.json({ failed: true }, 500)));
  return listen(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
}

const serving =
  (start, framework) =>
  async (body, run, options = {}) => {
    const logged = [];
    const server = await start(framework, body, run, options, (error) => logged.push(error.message));
    onTestFinished(server.close);
    return Object.assign((sent) => call(server, 'POST /', sent), { logged, port: server.port });
  };

/** `serve(bodyClass, run, options)`: `run` gets `{ status, type, json }` to work the response with, and the body. */
export const adapters = [
  ...expresses.map(([name, express]) => [name, serving(startExpress, express)]),
  ...fastifies.map(([name, Fastify]) => [name, serving(startFastify, Fastify)]),
  ...honos.map(([name, Hono]) => [name, serving(startHono, Hono)]),
];
