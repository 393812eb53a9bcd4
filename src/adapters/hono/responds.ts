import type { Context, Env, MiddlewareHandler } from 'hono';
import { after, type PerRequest, planOptions, withFacts } from '../../http/adapter.js';
import type { Target } from '../../model/rule-types.js';
import type { Announced, Announcing, UnknownEnv } from './client-types.js';
import { addOptions } from './exchange.js';
import { type Check, checks } from './followers.js';

/**
 * Middleware that gives a route the options of its response. Unlike those of `send`, they show in the OpenAPI
 * document, and `returns` also holds for `c.json`.
 *
 * @example
 * app.get('/orders', responds({ returns: ArrayOf(Nested(() => Order)) }), (c) => send(c, orders.all()));
 */
export function responds<E extends Env = UnknownEnv, R extends Target = Target, Wraps extends boolean = never>(
  options: PerRequest<Context<E>, Announcing<R, Wraps>>,
): MiddlewareHandler<Env, string, { out: Announced<R, Wraps> }> {
  const plan = planOptions<Context<E>>(options);
  const check: Check = (c) => after(plan.of(c), (chosen) => (addOptions(c, chosen), true));
  const middleware: MiddlewareHandler = async (c, next) => after(check(c), next);
  checks.set(middleware, check);
  return withFacts(middleware, { targets: {}, options: plan.fixed });
}
