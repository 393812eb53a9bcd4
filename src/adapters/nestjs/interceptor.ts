import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import type { Observable } from 'rxjs';
import { currentExchange, type Exchange, exchanges } from './exchange.js';
import type { NestRequest, RequestBoundOptions } from './options.js';
import { answered, opened } from './outcome.js';
import type { NestResponse } from './response.js';
import { routeOf } from './route.js';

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
    if (context.getType() !== 'http') return next.handle();
    const [request, response] = context.getArgs<[NestRequest, NestResponse]>();
    const route = routeOf(context.getClass(), context.getHandler());
    const outer = exchanges.get(request);
    // `@Next()` may have passed the request on from another route.
    if (outer && outer.route === route) {
      outer.layers.push(this.#options);
      return opened(next.handle(), outer);
    }
    const exchange: Exchange = { request, response, route, layers: [this.#options], checks: [] };
    exchanges.set(request, exchange);
    // Nest binds all that follows to the async context in which `handle` is called.
    const values = currentExchange.run(exchange, () => next.handle());
    return answered(opened(values, exchange), exchange);
  }
}
