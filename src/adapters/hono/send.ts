import type { Context } from 'hono';
import type { StatusCode } from 'hono/utils/http-status';
import { answerOf, outcomeOf, type ResponseOptions } from '../../http/adapter.js';
import type { Message } from '../../result/message.js';
import type { Result } from '../../result/result-types.js';

/** What the validators have learnt of a request. */
export interface Exchange {
  options: ResponseOptions;
  carried: readonly Message[];
  /** The response has got the messages. */
  isAnswered?: boolean;
}

/** By context, which lives as long as its request. */
export const exchanges = new WeakMap<Context, Exchange>();

/**
 * The response for a Result, as `toResponse` gives it, with the headers and the status that were set on the context.
 * Behind validators it takes their options, and the warnings of their checks.
 *
 * @example
 * app.post('/orders', validator('json', PlaceOrder), (c) => send(c, orders.place(c.req.valid('json')), { status: 201 }));
 */
export function send(c: Context, result: Result<unknown>, options?: ResponseOptions): Response {
  const exchange = exchanges.get(c);
  // Hono shows what `c.status` was given only through a response.
  const preset = c.newResponse(null).status;
  const chosen = { ...exchange?.options, ...(preset !== 200 && { status: preset }), ...options };
  const { status, headers, body } = answerOf(outcomeOf(result, exchange?.carried), chosen);
  if (exchange) exchange.isAnswered = true;
  return c.newResponse(body ?? null, status as StatusCode, headers);
}
