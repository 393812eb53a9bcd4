import Fastify from 'fastify';
import { onTestFinished } from 'vitest';
import { verdict } from 'verdict-dto/fastify';
import { call } from '../loopback.js';

export const FORM = 'application/x-www-form-urlencoded';
export const line = { sku: 'TEA', quantity: 2 };
export const large = { sku: 'TEA', quantity: 500 };
export const echo = (request) => request.body;

/** Gives `serve` for a version of Fastify. */
export const serving =
  (create) =>
  async (define, { options, before, app = create() } = {}) => {
    onTestFinished(() => app.close());
    await before?.(app);
    await app.register(verdict, options);
    await define(app);
    await app.listen({ host: '127.0.0.1', port: 0 });
    return (sent?, target = 'POST /') => call(app.server.address(), target, sent);
  };

/** Serves what `define` adds after the plugin, on loopback, until the test ends. Gives a function that calls it. */
export const serve = serving(Fastify);
