// Microservices and gateways. Global interceptors miss a hybrid application's messages, and in Nest 11 every gateway, so
// each handler gets its own.
import { type CallHandler, type ExecutionContext, Logger, type NestInterceptor } from '@nestjs/common';
import { catchError, map, type Observable } from 'rxjs';
import { isResult } from '../../result/result.js';
import { mapData } from './events.js';
import { type Application, currentExchange, type Exchange } from './exchange.js';
import { interceptorsOn, isEventHandler, isSerializer } from './internals.js';
import { withOursWritten } from './our-values.js';
import { guarded, open, refuse } from './outcome.js';
import type { Exceptions } from './peers.js';
import { isStreamed } from './raw.js';
import { isRefusal, type Refusal } from './refusal.js';
import { placeOf, type Route, routeOf } from './route.js';

/** What an application without the module has for the interceptor: nothing. */
export class MessageInterceptor implements NestInterceptor {
  intercept(_context: ExecutionContext, next: CallHandler): Observable<unknown> {
    return next.handle();
  }
}

/** The calls that global interceptors have reached. */
export const reachedByGlobals = new WeakSet<ExecutionContext>();

/** Nobody waits for the answer to an event. The line holds no value of the payload. */
function logDropped(route: Route, { extensions: { problem } }: Refusal): void {
  const reasons = problem.errors.slice(0, 10).map(({ code, pointer }) => `${code} at ${JSON.stringify(pointer)}`);
  new Logger('VerdictModule').warn(`${placeOf(route)} refused an event: ${reasons.join(', ')}`);
}

/** The interceptor of an application's message handlers and gateways. */
export const messageInterceptor = (application: Application, exceptions: Exceptions): NestInterceptor => ({
  intercept(context, next) {
    const transport = context.getType();
    const route = routeOf(context.getClass(), context.getHandler());
    if (!route || (transport !== 'rpc' && transport !== 'ws')) return next.handle();
    const { options } = application;
    const plan = application.planOf(route);
    const exchange: Exchange = { transport, application, plan, request: undefined, layers: [options], checks: [] };
    const isSerialized = plan.serializer && (reachedByGlobals.has(context) || interceptorsOn(route).some(isSerializer));

    function send(returned: unknown): unknown {
      const value = options.unwrapResults ? open(returned, exchange) : returned;
      // A serializer would take a Result apart.
      if (isResult(value)) return isSerialized ? value.toJSON() : value;
      if (isStreamed(value, false)) return value;
      return isSerialized ? guarded(value, exchange) : withOursWritten(value, options);
    }

    function fail(error: unknown): never {
      if (!isRefusal(error)) throw error;
      if (isEventHandler(route!.handler)) logDropped(route!, error);
      const exception = new exceptions[transport]!(error.getResponse() as object);
      throw Object.defineProperty(exception, 'cause', { value: error.cause });
    }

    return currentExchange
      .run(exchange, () => next.handle())
      .pipe(
        map((returned) => (transport === 'ws' ? mapData(returned, send) : send(returned))),
        catchError((error) => refuse(error, exchange).catch(fail)),
      );
  },
});
