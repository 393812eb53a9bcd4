import type { Context, Env, MiddlewareHandler } from 'hono';
import {
  checkPart,
  demandTargets,
  fixedOptions,
  type HttpOptions,
  inPartOrder,
  notesHeader,
  optionsFor,
  type Part,
  type PerRequest,
  withFacts,
} from '../../http/adapter.js';
import type { Infer, Target } from '../../model/rule-types.js';
import { demand } from '../../result/errors.js';
import { resultOf } from '../../result/outcome.js';
import { honoIncoming } from './incoming.js';
import { type Exchange, exchanges, send } from './send.js';

/** What a client sends for each source. Wire names and conversions make that differ from the class. */
type Sent = {
  json: unknown;
  form: Record<string, string | Blob | (string | Blob)[]>;
  query: Record<string, string | string[]>;
  param: Record<string, string>;
  header: Record<string, string>;
};

/** Hono does not tell middleware the app's own Env. An options function that needs it annotates its parameter. */
type UnknownEnv = { Bindings: Record<string, unknown>; Variables: Record<string, unknown> };

const SOURCES: Record<keyof Sent, [Part, HttpOptions?]> = {
  json: ['body', { bodyTypes: ['json'] }],
  form: ['body', { bodyTypes: ['urlencoded', 'multipart'] }],
  query: ['query'],
  param: ['params'],
  header: ['headers'],
};

/** Checks one source and notes the outcome in the exchange. Gives whether it is valid. */
type Check = (c: Context, exchange: Exchange) => Promise<boolean>;

const checks = new WeakMap<object, Check>();

/** Hono wraps the handlers of a mounted app that has its own `onError`, and keeps the original under this key. */
type Wrapped = { __COMPOSED_HANDLER?: Wrapped };
const checkOf = (handler: Wrapped): Check | undefined =>
  handler.__COMPOSED_HANDLER ? checkOf(handler.__COMPOSED_HANDLER) : checks.get(handler);

/** The validators directly behind the running one. Any other middleware may be a guard, so the list ends there. */
function followers({ req }: Context, running: Check): Check[] {
  const [own, ...later] = req.matchedRoutes.slice(req.routeIndex);
  if (!own || checkOf(own.handler as Wrapped) !== running) return [];
  const found = later.map(({ handler, path }) => (path === own.path ? checkOf(handler as Wrapped) : undefined));
  return found.slice(0, [...found, undefined].indexOf(undefined)) as Check[];
}

/** A handler that answers without `send` still passes on the warnings of the checks. */
function addNotes(c: Context, exchange: Exchange): void {
  if (exchange.isAnswered || !c.finalized || c.res.status >= 400) return;
  exchange.isAnswered = true;
  for (const [name, value] of Object.entries(notesHeader(exchange.carried, exchange.options.locale))) {
    c.header(name, value);
  }
}

/**
 * Middleware that checks one source of a request and gives it, typed, to `c.req.valid`. On failure it answers with a
 * problem body, which also lists what the validators directly behind it find.
 *
 * @example
 * app.get('/orders/:id', validator('param', OrderId), (c) => send(c, orders.find(c.req.valid('param').id)));
 * validator('json', PlaceOrder, (c) => ({ context: c.get('user') }));
 */
export function validator<Source extends keyof Sent, T extends Target, E extends Env = UnknownEnv>(
  source: Source,
  target: T,
  options?: PerRequest<Context<E>>,
): MiddlewareHandler<Env, string, { in: Pick<Sent, Source>; out: Record<Source, Infer<T>> }> {
  demand(Object.hasOwn(SOURCES, source), `Give validator one of ${Object.keys(SOURCES).join(', ')} first.`);
  const [part, defaults] = SOURCES[source];
  demandTargets({ [part]: target });

  const check: Check = async (c, exchange) => {
    const chosen = await optionsFor(c, defaults, options);
    const result = await checkPart<object>(part, target, honoIncoming(c), chosen);
    exchange.options = { ...exchange.options, ...chosen };
    exchange.carried = inPartOrder([...exchange.carried, ...result.messages]);
    if (result.isValid) c.req.addValidatedData(source, result.value);
    return result.isValid;
  };

  const middleware: MiddlewareHandler = async (c, next) => {
    const exchange = exchanges.get(c) ?? { options: {}, carried: [] };
    exchanges.set(c, exchange);
    if (await check(c, exchange)) {
      await next();
      return addNotes(c, exchange);
    }
    for (const follower of followers(c, check)) await follower(c, exchange);
    // The errors are among what the exchange carries.
    return send(c, resultOf(undefined, []));
  };
  checks.set(middleware, check);
  return withFacts(middleware, { targets: { [part]: target }, options: fixedOptions([defaults, options]) });
}
