import type { Context, Env, MiddlewareHandler } from 'hono';
import {
  after,
  checkPart,
  demandTargets,
  type HttpOptions,
  inPartOrder,
  type Part,
  type PerRequest,
  planOptions,
  withFacts,
} from '../../http/adapter.js';
import type { Infer, Target } from '../../model/rule-types.js';
import { demand } from '../../result/errors.js';
import type { Announced, Announcing, Sent, Source, UnknownEnv } from './client-types.js';
import { addNotes, addOptions, exchangeOf } from './exchange.js';
import { type Check, checks, followers } from './followers.js';
import { HonoIncoming } from './incoming.js';
import { respond } from './send.js';

interface Typing<IsTyped> {
  /** Types what `hc` sends by the members of the class. Changes nothing at run time. */
  readonly typedInput?: IsTyped | undefined;
}

const SOURCES: Record<Source, [Part, HttpOptions?]> = {
  json: ['body', { bodyTypes: ['json'] }],
  form: ['body', { bodyTypes: ['urlencoded', 'multipart'] }],
  query: ['query'],
  param: ['params'],
  header: ['headers'],
};

/**
 * Middleware that checks one source of a request and gives it, typed, to `c.req.valid`. On failure it answers with a
 * problem body, which also lists what the validators directly behind it find.
 *
 * @example
 * app.get('/orders/:id', validator('param', OrderId), (c) => send(c, orders.find(c.req.valid('param').id)));
 * validator('json', PlaceOrder, (c) => ({ context: c.get('user') }));
 */
export function validator<
  S extends Source,
  T extends Target,
  E extends Env = UnknownEnv,
  R extends Target = Target,
  Wraps extends boolean = never,
  IsTyped extends boolean = false,
>(
  source: S,
  target: T,
  options?: PerRequest<Context<E>, Announcing<R, Wraps> & Typing<IsTyped>>,
): MiddlewareHandler<Env, string, { in: Sent<S, Infer<T>, IsTyped>; out: Record<S, Infer<T>> & Announced<R, Wraps> }> {
  demand(Object.hasOwn(SOURCES, source), `Give validator one of ${Object.keys(SOURCES).join(', ')} first.`);
  const [part, defaults] = SOURCES[source];
  const targets = { [part]: target };
  demandTargets(targets);
  const plan = planOptions<Context<E>>(defaults, options);

  const check: Check = (c) =>
    after(plan.of(c), (chosen) =>
      after(checkPart<object>(part, target, new HonoIncoming(c), chosen), (result) => {
        const exchange = addOptions(c, chosen);
        if (result.messages.length) exchange.carried = inPartOrder([...exchange.carried, ...result.messages]);
        if (result.isValid) c.req.addValidatedData(source, result.value);
        return result.isValid;
      }),
    );

  const middleware: MiddlewareHandler = async (c, next) => {
    if (await check(c)) {
      await next();
      return addNotes(c, exchangeOf(c)!);
    }
    for (const follower of followers(c, check)) await follower(c);
    // `respond` takes the errors from the exchange.
    return respond(c, undefined);
  };
  checks.set(middleware, check);
  return withFacts(middleware, { targets, options: plan.fixed });
}
