import type { ErrorRequestHandler, Request } from 'express';
import { failureOf, optionsFor, type PerRequest } from '../../http/adapter.js';
import { demand } from '../../result/errors.js';
import { respond } from './send.js';

/**
 * Answers a `ValidationError`, and a request that a body parser refused, with a problem body. Any other error goes on
 * to the next error handler. Mount it after the routes.
 *
 * @example
 * app.use(errorHandler());
 * app.use(errorHandler((req) => ({ locale: negotiateLocale(req.get('accept-language'), [en, nl]) })));
 */
export function errorHandler(options?: PerRequest<Request>): ErrorRequestHandler {
  demand(!(options && 'headers' in options), 'Add parentheses: app.use(errorHandler()).');
  return (error: unknown, req, res, next) => {
    if (res.headersSent || !failureOf(error, {})) return next(error);
    optionsFor(req, options)
      // Options may rest on middleware that the failure has skipped, and the client's mistake stays the answer.
      .catch(() => ({}))
      .then((chosen) => respond(res, failureOf(error, chosen), chosen))
      .catch(next);
  };
}
