import type { Context, Env, Input } from 'hono';
import type { StatusCode } from 'hono/utils/http-status';
import {
  answerOf,
  isRawBody,
  merged,
  type NoInference,
  outcomeOf,
  rawAnswerOf,
  type ResponseOptions,
  type Returned,
  webBody,
} from '../../http/adapter.js';
import type { Infer, Target } from '../../model/rule-types.js';
import type { Result } from '../../result/result.js';
import type { Announcing, Answered } from './client-types.js';
import { exchangeOf, statusSetOn } from './exchange.js';

/** The response for a value or a Result. */
export function respond(c: Context, returned: unknown, own?: ResponseOptions): Response {
  const exchange = exchangeOf(c);
  const set = own?.status === undefined ? statusSetOn(c) : undefined;
  const given = exchange && own ? merged(exchange.options, own) : (own ?? exchange?.options);
  const options = set ? merged(given, { status: set }) : given;
  const outcome = outcomeOf(returned, exchange?.carried);

  const value = outcome.valueOr(undefined);
  const type = typeof value === 'string' || isRawBody(value) ? c.newResponse(null).headers.get('content-type') : null;
  const raw = rawAnswerOf(outcome, options, type ?? undefined);
  const { status, headers, body } = raw ?? answerOf(outcome, options);
  for (const cookie of raw?.cookies ?? []) c.header('set-cookie', cookie, { append: true });
  if (exchange) exchange.isAnswered = true;
  return c.newResponse(webBody(body) as string | null, status as StatusCode, headers);
}

type ReturnsOf<R, I> = Target extends R ? (I extends { out: { '~returns': infer Given } } ? Given : Target) : R;
type WrapsOf<Wraps, I> = [Wraps] extends [never]
  ? I extends { out: { '~envelope': infer Given } }
    ? Given
    : false
  : Wraps;

/**
 * The response for a Result, as `toResponse` gives it, with the headers and the status that were set on the context.
 * Behind validators it takes their options, and the warnings of their checks.
 *
 * @example
 * app.post('/orders', validator('json', PlaceOrder), (c) => send(c, orders.place(c.req.valid('json')), { status: 201 }));
 */
export function send<
  E extends Env,
  P extends string,
  I extends Input,
  T,
  R extends Target = Target,
  Wraps extends boolean = never,
>(
  c: Context<E, P, I>,
  result: Result<T> & Result<Returned<NoInference<ReturnsOf<R, I>>>>,
  options?: ResponseOptions & Announcing<R, Wraps>,
): Answered<Target extends ReturnsOf<R, I> ? T : Infer<ReturnsOf<R, I>>, WrapsOf<Wraps, I>> {
  return respond(c as Context, result, options) as never;
}
