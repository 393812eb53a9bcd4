import type { Request, RequestHandler, Response } from 'express';
import {
  type Checked,
  checkParts,
  demandTargets,
  fixedOptions,
  nodeIncoming,
  NOTES_HEADER,
  notesHeader,
  optionsFor,
  type PerRequest,
  type Targets,
  thrownResult,
  withFacts,
} from '../../http/adapter.js';
import { demand } from '../../result/errors.js';
import { exchanges, respond } from './send.js';

/**
 * A route that checks the named parts of a request and hands them, typed, to `handler`. It sends the value or the Result
 * that the handler returns, with the warnings of the checks. It needs no body parser, and works behind one.
 * A handler that answers by itself returns `res`.
 *
 * @example
 * app.post('/orders', handle({ body: PlaceOrder }, ({ body }) => orders.place(body), { status: 201 }));
 * app.get('/orders', handle({ query: Search }, ({ query }) => orders.find(query), (req) => ({ context: req.ip })));
 */
export function handle<T extends Targets>(
  targets: T & Record<Exclude<keyof T, keyof Targets>, never>,
  handler: (parts: Checked<T>, req: Request, res: Response) => unknown,
  options?: PerRequest<Request>,
): RequestHandler {
  demandTargets(targets);
  demand(typeof handler === 'function', 'Give handle a function after the parts: handle({ body: Dto }, handler).');

  async function outcome(req: Request, res: Response): Promise<unknown> {
    const exchange = { options: await optionsFor(req, options), carried: [] };
    exchanges.set(res, exchange);
    const parts = await checkParts<T>(targets, nodeIncoming(req, req), exchange.options);
    if (!parts.isValid) return parts;
    exchanges.set(res, { ...exchange, carried: parts.messages });
    // For a handler that answers by itself.
    res.set(notesHeader(parts.messages, exchange.options.locale));
    return handler(parts.value, req, res);
  }

  const route: RequestHandler = (req, res, next) => {
    outcome(req, res)
      .catch((error: unknown) => (res.headersSent ? undefined : thrownResult(error)) ?? Promise.reject(error))
      .then((returned) => {
        if (returned !== res && !res.headersSent) respond(res, returned);
      })
      .catch((cause: unknown) => {
        if (!res.headersSent) res.removeHeader(NOTES_HEADER);
        // Express 4 ignores a rejected promise, and `next` takes a falsy reason or 'route' as leave to go on.
        next(Object(cause) === cause ? cause : new Error('The handler failed.', { cause }));
      });
  };
  return withFacts(route, { targets, options: fixedOptions([options]) });
}
