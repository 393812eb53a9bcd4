import type { Response } from 'express';
import { answerOf, NOTES_HEADER, outcomeOf, type ResponseOptions } from '../../http/adapter.js';
import type { Message } from '../../result/message.js';
import type { Result } from '../../result/result-types.js';

/** What `handle` knows of the request that a response is for. */
export const exchanges = new WeakMap<Response, { options: ResponseOptions; carried: readonly Message[] }>();

/** Sends a value or a Result. */
export function respond(res: Response, returned: unknown, options?: ResponseOptions): void {
  const exchange = exchanges.get(res);
  // A status that the handler has set with `res.status` counts as an option.
  const chosen = res.statusCode === 200 ? undefined : { status: res.statusCode };
  const outcome = outcomeOf(returned, exchange?.carried);
  const { status, headers, body } = answerOf(outcome, { ...exchange?.options, ...chosen, ...options });
  res.status(status).removeHeader(NOTES_HEADER);
  // `res.set`, and `res.send` for a string, would add a charset, which JSON does not have.
  for (const [name, value] of Object.entries(headers)) res.setHeader(name, value);
  res.send(body === undefined ? undefined : Buffer.from(body));
}

/**
 * Sends a Result as `toResponse` would. Inside `handle` it takes that route's options, and the warnings of its checks.
 *
 * @example
 * app.get('/orders/:id', (req, res) => send(res, orders.find(req.params.id)));
 */
export function send(res: Response, result: Result<unknown>, options?: ResponseOptions): void {
  respond(res, result, options);
}
