// The first of the two steps on the way out, next to the handler. A Result is opened here, so that the application's
// interceptors see its value or an HttpException, as they expect. answer.ts works on what they leave.
import type { CallHandler, ExecutionContext } from '@nestjs/common';
import { catchError, concatMap, isObservable, map, type Observable } from 'rxjs';
import { after, type Eventually, outcomeOf, thrownResult } from '../../http/adapter.js';
import { holdsDto, isPlainData } from '../../http/answer/dtos.js';
import type { Target } from '../../model/rule-types.js';
import { isResult } from '../../result/result.js';
import { toWire } from '../../writer/to-wire.js';
import { writerOf } from '../../writer/writer-of.js';
import { eventOf, mapData } from './events.js';
import { allFindingsOf, currentExchange, type Exchange, exchangeOf, namingOf, optionsOf } from './exchange.js';
import { serializedAs } from './internals.js';
import type { NestOptions } from './options.js';
import { forSerializer, withOursWritten } from './our-values.js';
import { isOwnText, isStreamed, mapChunks } from './raw.js';
import { refusalOf } from './refusal.js';
import type { NestResponse } from './response.js';
import { routeOf } from './route.js';

/** A value for `concatMap`, which costs a promise only where there is one. */
export const emitted = (value: Eventually<unknown>) => (value instanceof Promise ? value : [value]);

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
  const openEvent = (returned: unknown) => {
    const value = open(returned, exchange);
    if (value === returned) return [value];
    return isObservable(value) ? opened(value, exchange) : [eventOf(value)];
  };
  return values.pipe(
    exchange.plan?.route.sends === 'events' ? concatMap(openEvent) : map((value) => open(value, exchange)),
    catchError((error) => refuse(error, exchange)),
  );
}

/** Only what `target` declares. A Result that is to cross whole stays one. */
export function filtered(value: unknown, target: Target, { wireCase }: NestOptions, isHttp: boolean): unknown {
  if (isResult(value)) return value.map((inner) => filtered(inner, target, { wireCase }, isHttp));
  const write = writerOf(target, { wireCase });
  if (isStreamed(value, isHttp)) return mapChunks(value, write);
  return value === undefined ? value : write(value);
}

/** Whether the module may change no more of a value than the instances of our classes. */
export const isLeftToNest = ({ layers, returned }: Exchange): boolean => !!layers[0].fallback && !returned;

/** A value under its wire names and without secrets. */
export function written(value: unknown, exchange: Exchange): unknown {
  if (isPlainData(value)) return value;
  if (isLeftToNest(exchange)) return withOursWritten(value, namingOf(exchange));
  return holdsDto(value) ? toWire(value, namingOf(exchange)) : value;
}

/** Keeps secrets from the interceptors that would store a value or make plain data of it. */
export function guarded(value: unknown, exchange: Exchange): unknown {
  const { route, isIntercepted, isCached, serializer } = exchange.plan ?? {};
  if (!route || !isIntercepted || route.sends === 'none' || route.sends === 'page') return value;
  const ready = (data: unknown) => forSerializer(data, serializer ? serializedAs(route, serializer) : undefined);
  if (isStreamed(value, exchange.transport === 'http')) return serializer ? mapChunks(value, ready) : value;
  return isCached ? written(ready(value), exchange) : ready(value);
}

/** `@Returns` describes a success in JSON, and not a handler's own error body or text. */
const isBeyondReturns = (value: unknown, response: NestResponse) =>
  response.statusCode >= 400 || isOwnText(value, response);

/** The last interceptor of a handler that has others, or `@Returns`. Only `@Returns` works without the module. */
export const innermost = {
  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const type = context.getType<string>();
    const isHttp = type === 'http';
    const exchange = isHttp ? exchangeOf(context.getArgByIndex<object>(0)) : currentExchange.getStore();
    const route = routeOf(context.getClass(), context.getHandler());
    const returns = route?.returns;
    if (exchange) exchange.reachedHandler = true;
    // A message's Result crosses whole.
    const opens = exchange && (isHttp || type === 'graphql');
    const values = opens ? opened(next.handle(), exchange) : next.handle();
    if (!returns) return opens ? values.pipe(map((value) => guarded(value, exchange))) : values;

    function write(value: unknown, options: NestOptions): unknown {
      const filter = (data: unknown) => filtered(data, returns!, options, isHttp);
      if (route!.sends === 'events' || type === 'ws') return mapData(value, filter);
      if (isHttp && isBeyondReturns(value, context.getArgByIndex(1)))
        return exchange ? guarded(value, exchange) : value;
      if (exchange && route!.sends === 'body') exchange.returned ??= [];
      return filter(value);
    }
    return values.pipe(
      concatMap((value) => emitted(after(exchange ? optionsOf(exchange) : {}, (options) => write(value, options)))),
    );
  },
};
