import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import type { Observable } from 'rxjs';
import { answered } from './answer.js';
import { type Application, currentExchange, exchangeOf, type HttpExchange, startExchange } from './exchange.js';
import type { NestRequest, RequestBoundOptions } from './options.js';
import { opened } from './outcome.js';
import type { NestResponse } from './response.js';
import { routeOf } from './route.js';

/** Starts the exchange of an HTTP request, or adds options to the one that has started. */
export function interceptHttp(
  context: ExecutionContext,
  next: CallHandler,
  options: RequestBoundOptions,
  application?: Application,
): Observable<unknown> {
  const [request, response] = context.getArgs<[NestRequest, NestResponse]>();
  const route = routeOf(context.getClass(), context.getHandler());
  const outer = exchangeOf(request);
  // `@Next()` may have passed the request on from another route.
  if (outer && outer.plan?.route === route) {
    outer.layers.push(options);
    return opened(next.handle(), outer);
  }
  const plan = route && (application?.planOf(route) ?? { route });
  const exchange: HttpExchange = {
    transport: 'http',
    application,
    plan,
    request,
    response,
    layers: [options],
    checks: [],
  };
  startExchange(exchange);
  // Nest binds all that follows to the async context in which `handle` is called. Such a context slows every promise.
  const values = plan?.targets?.size === 0 ? next.handle() : currentExchange.run(exchange, () => next.handle());
  return answered(values, exchange);
}

/**
 * Lets a handler return a Result, and sends the warnings of its parameters with the answer. On a controller or a
 * handler, its options go over the module's.
 *
 * @example
 * app.useGlobalInterceptors(new ResultInterceptor({ perRequest: (request) => ({ context: request.headers.host }) }));
 * @UseInterceptors(new ResultInterceptor({ envelope: true }))
 */
export class ResultInterceptor implements NestInterceptor {
  readonly #options: RequestBoundOptions;

  constructor(options: RequestBoundOptions = {}) {
    this.#options = options;
  }

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    return context.getType() === 'http' ? interceptHttp(context, next, this.#options) : next.handle();
  }
}
