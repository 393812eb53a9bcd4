// A handler's value goes out in two steps. A Result is opened next to the handler, so that other interceptors see its
// value or an HttpException, as they expect. The answer is made after them, from what they have left.
import type { CallHandler, ExecutionContext } from '@nestjs/common';
import { catchError, concatMap, isObservable, map, type Observable } from 'rxjs';
import { after, contentOf, type Eventually, notesHeader, outcomeOf, thrownResult } from '../../http/adapter.js';
import { holdsDto } from '../../http/answer/dtos.js';
import type { Target } from '../../model/rule-types.js';
import { isResult, resultOf } from '../../result/outcome.js';
import { toWire } from '../../writer/to-wire.js';
import { writerOf } from '../../writer/writer-of.js';
import { errorEvent, eventOf, mapData } from './events.js';
import {
  allFindingsOf,
  currentExchange,
  type Exchange,
  exchanges,
  findingsOf,
  type HttpExchange,
  namingOf,
  optionsOf,
} from './exchange.js';
import { serializedAs } from './internals.js';
import type { NestOptions } from './options.js';
import { forSerializer, withOursWritten } from './our-values.js';
import { asFile, isBytes, isStreamed } from './raw.js';
import { isRefusal, refusalOf } from './refusal.js';
import { setHeaders } from './response.js';
import { routeOf } from './route.js';

/** A value for `concatMap`, which costs a promise only where there is one. */
const emitted = (value: Eventually<unknown>) => (value instanceof Promise ? value : [value]);

function isData(value: unknown, { plan }: Exchange): boolean {
  const sends = plan?.route.sends;
  return sends !== 'none' && sends !== 'page' && !isStreamed(value);
}

/** Throws a Refusal for a ValidationError, and any other exception as it is. */
export async function refuse(error: unknown, exchange: Exchange): Promise<never> {
  const failure = thrownResult(error);
  if (!failure) throw error;
  throw refusalOf(outcomeOf(failure, await allFindingsOf(exchange)), await optionsOf(exchange));
}

/** The value of a valid Result. An invalid one throws. */
export function open(returned: unknown, exchange: Exchange): unknown {
  if (!isResult(returned)) return returned;
  exchange.returned = returned.messages;
  return returned.unwrap();
}

/** Gives the value of a valid Result, and throws a Refusal for an invalid one and for a ValidationError. */
export function opened(values: Observable<unknown>, exchange: Exchange): Observable<unknown> {
  const openStream = (returned: unknown) => {
    const value = open(returned, exchange);
    if (value === returned) return [value];
    return isObservable(value) ? opened(value, exchange) : [eventOf(value)];
  };
  return values.pipe(
    exchange.plan?.route.sends === 'events' ? concatMap(openStream) : map((value) => open(value, exchange)),
    catchError((error) => refuse(error, exchange)),
  );
}

/** Only what `target` declares. A Result that is to cross whole stays one. */
function filtered(value: unknown, target: Target, { wireCase }: NestOptions): unknown {
  if (isResult(value)) return value.map((inner) => filtered(inner, target, { wireCase }));
  return value === undefined || isBytes(value) ? value : writerOf(target, { wireCase })(value);
}

/** A value under its wire names and without secrets. Under `fallback` an old class goes out as it did. */
function written(value: unknown, exchange: Exchange): unknown {
  const { layers, returned } = exchange;
  if (layers[0].fallback && !returned) return withOursWritten(value, namingOf(exchange));
  return holdsDto(value) ? toWire(value, namingOf(exchange)) : value;
}

/** Keeps secrets from the interceptors that would store a value or make plain data of it. */
export function guarded(value: unknown, exchange: Exchange): unknown {
  const { route, isIntercepted, isCached, serializer } = exchange.plan ?? {};
  if (!route || !isIntercepted || !isData(value, exchange)) return value;
  const safe = forSerializer(value, serializer ? serializedAs(route, serializer) : undefined);
  return isCached ? written(safe, exchange) : safe;
}

/** The last interceptor of a handler that has others, or `@Returns`. Only `@Returns` works without the module. */
export const innermost = {
  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const type = context.getType<string>();
    const exchange = type === 'http' ? exchanges.get(context.getArgByIndex<object>(0)) : currentExchange.getStore();
    const route = routeOf(context.getClass(), context.getHandler());
    const returns = route?.returns;
    // A message's Result crosses whole.
    const opens = exchange && (type === 'http' || exchange.transport === 'graphql');
    const values = opens ? opened(next.handle(), exchange) : next.handle();
    if (!returns) return opens ? values.pipe(map((value) => guarded(value, exchange))) : values;

    if (exchange && route.sends === 'body') exchange.returned ??= [];
    const write = (value: unknown, options: NestOptions) => {
      const filter = (data: unknown) => filtered(data, returns, options);
      return route.sends === 'events' || type === 'ws' ? mapData(value, filter) : filter(value);
    };
    return values.pipe(
      concatMap((value) => emitted(after(exchange ? optionsOf(exchange) : {}, (options) => write(value, options)))),
    );
  },
};

/** Nest has set 200, or 201 for a POST. That gives way to an option, and to 204, unless the route has chosen it. */
function statusOf(value: unknown, { request, response, plan }: HttpExchange, options: NestOptions): number | undefined {
  const usual = (request as { method?: string }).method === 'POST' ? 201 : 200;
  if (plan?.route.status !== undefined || response.statusCode !== usual) return response.statusCode;
  return options.status ?? (value === undefined ? undefined : usual);
}

function asNestWould(value: unknown, exchange: HttpExchange): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (isData(value, exchange)) return written(value, exchange);
  const isOld = exchange.layers[0].fallback && !exchange.returned;
  return isOld || exchange.plan?.route.sends !== 'body' ? value : asFile(value, exchange.response);
}

function answer(value: unknown, exchange: HttpExchange, options: NestOptions): unknown {
  const { response, returned, plan } = exchange;
  const messages = [...findingsOf(exchange), ...(returned ?? [])];
  const outcome = resultOf(value, messages);
  // An interceptor may have recovered from a refusal.
  if (!outcome.isValid) return asNestWould(value, exchange);
  const isAnswered = returned ?? options.returns ?? (options.envelope && typeof value === 'object');
  const ownType = isAnswered ? (response.getHeader('content-type') as string | undefined) : undefined;
  if (!isAnswered || !isData(value, exchange) || (ownType && !ownType.includes('json'))) {
    if (messages.length) setHeaders(response, notesHeader(messages, options.locale));
    return asNestWould(value, exchange);
  }

  const returns = plan?.route.returns ? undefined : options.returns;
  const isWritten = plan?.route.returns && plan.isIntercepted === false;
  const { status, headers, data } = contentOf(
    outcome,
    { ...options, returns, status: statusOf(value, exchange, options) },
    isWritten ? (data) => data : undefined,
  );
  response.statusCode = status;
  setHeaders(response, { ...headers, ...(ownType && { 'Content-Type': ownType }) });
  // Nest writes JSON only for objects.
  return data === undefined || (typeof data === 'object' && data) ? data : JSON.stringify(data);
}

/** An event whose data may be a Result. An invalid one is an error event, and the stream goes on. */
async function answerEvent(event: unknown, exchange: HttpExchange): Promise<unknown> {
  const { data } = Object(event) as { data?: unknown };
  if (!isResult(data)) return asNestWould(event, exchange);
  const options = await optionsOf(exchange);
  if (!data.isValid) return { ...(event as object), ...errorEvent(refusalOf(data, options)) };
  return { ...(event as object), data: contentOf(data, { ...options, returns: undefined, status: 200 }).data };
}

/** Before the first event a refusal can still be the response. After it, the refusal is the last event. */
function answerEvents(values: Observable<unknown>, exchange: HttpExchange): Observable<unknown> {
  let hasStarted = false;
  return opened(values, exchange).pipe(
    concatMap((event) => ((hasStarted = true), answerEvent(event, exchange))),
    catchError((error) => {
      if (!hasStarted || !isRefusal(error)) throw error;
      return [errorEvent(error)];
    }),
  );
}

/** Opens each value, sets the status and the headers for it, and gives the body for Nest to send. */
export function answered(values: Observable<unknown>, exchange: HttpExchange): Observable<unknown> {
  const sends = exchange.plan?.route.sends;
  if (sends === 'none') return opened(values, exchange);
  if (sends === 'events') return answerEvents(values, exchange);
  return values.pipe(
    concatMap((returned) => {
      const value = open(returned, exchange);
      const { checks, layers } = exchange;
      const isOurs = exchange.returned ?? (checks.length || layers.some((layer) => layer.returns));
      if (!isOurs) return [asNestWould(value, exchange)];
      return emitted(after(optionsOf(exchange), (options) => answer(value, exchange, options)));
    }),
    catchError((error) => refuse(error, exchange)),
  );
}
