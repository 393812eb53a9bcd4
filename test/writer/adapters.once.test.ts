import { Controller, Get, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import fc from 'fast-check';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { expect, onTestFinished, test } from 'vitest';
import { Is, Optional, Result } from 'verdict-dto';
import { handle } from 'verdict-dto/express';
import { verdict } from 'verdict-dto/fastify';
import { responds, send } from 'verdict-dto/hono';
import { toResponse } from 'verdict-dto/http';
import { Returns, VerdictModule } from 'verdict-dto/nestjs';
import { call, listen } from '../adapters/loopback.js';
import { build, hostilePlans } from './models.js';
import { make, row, SECRET, Tenant, wire } from './tenant.js';

async function serveListener(listener) {
  const server = await listen(listener);
  onTestFinished(server.close);
  return server;
}

// The error handlers send the whole error, so that a secret in its message or its fields shows too.
const told = (error) => JSON.stringify({ ...error, stack: error.stack });

const onHono = (define) => (routes) => {
  const app = new Hono().onError((error, c) => c.text(told(error), 500));
  routes.forEach((route, index) => app.get(`/${index}`, ...define(route)));
  return serveListener(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
};

const onFastify = (optionsFor) => async (routes) => {
  const app = Fastify();
  onTestFinished(() => app.close());
  await app.register(verdict);
  app.setErrorHandler((error, _request, reply) => reply.code(500).send(told(error)));
  routes.forEach(({ target, value }, index) => app.get(`/${index}`, optionsFor(target), async () => value));
  await app.listen({ host: '127.0.0.1', port: 0 });
  return app.server.address();
};

function onExpress(routes) {
  const app = express();
  routes.forEach(({ target, value }, index) =>
    app.get(
      `/${index}`,
      handle({}, () => value, { returns: target }),
    ),
  );
  app.use((error, _req, res, _next) => res.status(500).send(told(error)));
  return serveListener(app);
}

async function onNest(routes) {
  class Routes {}
  routes.forEach(({ target, value }, index) => {
    const descriptor = { value: () => value, writable: true, configurable: true };
    for (const decorate of [Get(`${index}`), target ? Returns(target) : []].flat())
      decorate(Routes.prototype, `r${index}`, descriptor);
    Object.defineProperty(Routes.prototype, `r${index}`, descriptor);
  });
  Controller()(Routes);
  @Module({ imports: [VerdictModule.forRoot()], controllers: [Routes] })
  class App {}
  const app = await NestFactory.create(App, { logger: false, abortOnError: false, forceCloseConnections: true });
  onTestFinished(() => app.close());
  await app.listen(0, '127.0.0.1');
  return app.getHttpServer().address();
}

const onFastifySchema = onFastify((target) => ({ schema: { response: { 200: target } } }));

const servers = Object.entries({
  toResponse: onHono(({ target, value }) => [() => toResponse(Result.ok(value), { returns: target })]),
  Hono: onHono(({ target, value }) => [responds({ returns: target }), (c) => send(c, Result.ok(value))]),
  Express: onExpress,
  Fastify: onFastify((returns) => ({ config: { verdict: { returns } } })),
  "Fastify's schema.response": onFastifySchema,
  Nest: onNest,
});

async function answersOf(serve, routes) {
  const server = await serve(routes);
  return Promise.all(routes.map((_, index) => call(server, `GET /${index}`)));
}

const generated = fc.sample(hostilePlans, { seed: 14, numRuns: 60 }).map((plan) => build(plan, true));

test.each(servers)('%s sends no secret of a generated value, whatever its shape', async (_, serve) => {
  const answers = await answersOf(serve, generated);
  for (const [index, answer] of answers.entries()) {
    expect(JSON.stringify([answer, answer.headers])).not.toContain(SECRET);
    if (!generated[index].isFaulty) expect([answer.status, answer.body]).toEqual([200, generated[index].json]);
  }
  expect(answers.map(({ status }) => status)).toContain(500);
});

test.each(servers.filter(([name]) => !name.includes('schema')))('%s finds a DTO behind a toJSON', async (_, serve) => {
  class Page {
    #items = [make(Tenant, { name: 'Ada', pin: SECRET })];
    toJSON() {
      return { items: this.#items };
    }
  }
  const [answer] = await answersOf(serve, [{ value: new Page() }]);
  expect(answer.body).toEqual({ items: [wire] });
});

test("Fastify's schema.response lets a missing member, a null and another scalar by, and follows toJSON", async () => {
  class Contact extends Tenant {
    @Optional() @Is(String) phone?: string;
  }
  class Masking {
    name = 'Ada';
    phone = SECRET;
    toJSON() {
      return { name: 'A.' };
    }
  }
  const values = [{ pin: SECRET }, { name: null, phone: null }, { name: 1 }, new Masking(), { name: row }];
  const answers = await answersOf(
    onFastifySchema,
    values.map((value) => ({ target: Contact, value })),
  );
  expect(answers.map(({ status, body }) => (status === 200 ? body : status))).toEqual([
    {},
    { full_name: null, phone: null },
    { full_name: 1 },
    { full_name: 'A.' },
    500,
  ]);
});
