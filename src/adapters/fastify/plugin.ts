import type { FastifyInstance, FastifyPluginAsync, preParsingHookHandler, RouteOptions } from 'fastify';
import { type NodeStream, planOptions } from '../../http/adapter.js';
import { addParsers } from './body.js';
import { check } from './check.js';
import { EXCHANGE, openExchange } from './exchange.js';
import { answerError } from './failure.js';
import { addLayers, layersOf, type VerdictOptions } from './options.js';
import { finish, prepare } from './reply.js';
import { SCHEMA } from './route-plan.js';
import { partSchema } from './route-schema.js';
import { swaggerTransform, type SwaggerTransform } from './swagger.js';

// Routes may share their hook lists and config objects, so these are copied and never changed.
const withLast = <Hook>(hooks: Hook | Hook[] | undefined, hook: NoInfer<Hook>) => [hooks ?? [], hook].flat() as Hook[];

/** On the route, so that the application's `setErrorHandler` stays free and gets every other error. */
function catchFailures(route: RouteOptions): void {
  const own = route.errorHandler;
  route.errorHandler = function (error, request, reply) {
    const answer = answerError(error, request, reply);
    return answer ?? (own ? own.call(this, error, request, reply) : Promise.reject(error));
  };
}

const begin: preParsingHookHandler = (request, _reply, stream, done) => {
  openExchange(request).stream = stream as NodeStream;
  done();
};

function takeClasses(route: RouteOptions, scope: FastifyInstance): void {
  const options = planOptions(...layersOf(scope), route.config?.verdict).fixed;
  const given = route.schema ?? {};
  const schema =
    partSchema(given, `${String(route.method)} ${route.url}: schema`) ??
    (options.returns && { targets: {}, responses: {}, rest: given });
  if (!schema) return;
  const own = (route.config as { swaggerTransform?: SwaggerTransform | false } | undefined)?.swaggerTransform;

  route.schema = schema.rest;
  route.config = {
    ...route.config,
    ...{ [SCHEMA]: schema, swaggerTransform: swaggerTransform(schema, options, own) as never },
  };
  if (schema.targets.body) route.preParsing = withLast(route.preParsing, begin);
  route.preValidation = withLast(route.preValidation, check);
  // Fastify takes no limit of zero, and the check then refuses what is over `maxBytes`.
  if (schema.targets.body && options.maxBytes !== undefined) route.bodyLimit ??= Math.max(options.maxBytes, 1);
}

async function install(app: FastifyInstance, options: VerdictOptions): Promise<void> {
  const isInstalled = layersOf(app).length > 0;
  addLayers(app, options);
  if (isInstalled) return;
  app.decorateRequest(EXCHANGE, null);
  addParsers(app);
  app.addHook('preSerialization', prepare);
  app.addHook('onSend', finish);
  app.addHook('onRoute', function (route) {
    catchFailures(route);
    takeClasses(route, this);
  });
}

/**
 * Lets a class or a rule stand in a route's `schema`, and lets any route return a Result. Await it before the routes
 * are added. Registered again in a scope, it adds options for the routes there.
 *
 * @example
 * await app.register(verdict);
 * app.post('/orders', { schema: { body: PlaceOrder }, config: { verdict: { status: 201 } } }, (request) =>
 *   orders.place(request.body),
 * );
 */
export const verdict: FastifyPluginAsync<VerdictOptions> = /* @__PURE__ */ Object.assign(install, {
  // What fastify-plugin would set: the hooks are for the scope that registers the plugin, not for a new one.
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: 'verdict-dto',
  [Symbol.for('plugin-meta')]: { name: 'verdict-dto', fastify: '5.x' },
});
