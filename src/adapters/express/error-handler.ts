import type { ErrorRequestHandler, Request } from 'express';
import { after, attempt, failureOf, type PerRequest, planOptions } from '../../http/adapter.js';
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
  const plan = planOptions(options);
  return (error: unknown, req, res, next) => {
    if (res.headersSent || !failureOf(error, {})) return next(error);
    // An options function may need middleware that the failure skipped. If it throws, the fixed options apply.
    const given = attempt(
      () => plan.of(req),
      () => plan.fixed,
    );
    void attempt(() => after(given, (chosen) => respond(res, failureOf(error, chosen), chosen)), next);
  };
}
