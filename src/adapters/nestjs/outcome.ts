// A handler's value goes out in two steps. A Result is opened next to the handler, so that other interceptors see its
// value or an HttpException, as they expect. The answer is made after them, from what they have left.
import { type CallHandler, type ExecutionContext, StreamableFile } from '@nestjs/common';
import { catchError, concatMap, map, type Observable } from 'rxjs';
import { contentOf, notesHeader, outcomeOf, thrownResult } from '../../http/adapter.js';
import { dtoClassesIn, holdsDto } from '../../http/answer/dtos.js';
import { toWire } from '../../writer/to-wire.js';
import { hideFromSerializer } from '../../reflection/transformer/serializer.js';
import { isResult, resultOf } from '../../result/outcome.js';
import { type Exchange, exchanges, findingsOf, optionsOf } from './exchange.js';
import type { NestOptions } from './options.js';
import { Refusal } from './refusal.js';
import { setHeaders } from './response.js';

const isStreamed = (value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  (value instanceof StreamableFile ||
    value instanceof Response ||
    ArrayBuffer.isView(value) ||
    Symbol.asyncIterator in value);

const isData = (value: unknown, { route }: Exchange) => !isStreamed(value) && !/^(none|page)$/.test(route?.sends ?? '');

async function refuse(error: unknown, exchange: Exchange): Promise<never> {
  const failure = thrownResult(error);
  if (!failure) throw error;
  throw new Refusal(outcomeOf(failure, await findingsOf(exchange)), await optionsOf(exchange));
}

/** Gives the value of a valid Result, and throws a Refusal for an invalid one and for a ValidationError. */
export function opened(values: Observable<unknown>, exchange: Exchange): Observable<unknown> {
  function open(returned: unknown): unknown {
    if (!isResult(returned)) return returned;
    exchange.returned = returned.messages;
    return returned.unwrap();
  }
  return values.pipe(
    map(open),
    catchError((error) => refuse(error, exchange)),
  );
}

/** The last interceptor of each handler. It does nothing in an application without a ResultInterceptor. */
export const innermost = {
  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const exchange = exchanges.get(context.getArgByIndex<object>(0));
    if (!exchange) return next.handle();
    return opened(next.handle(), exchange).pipe(
      map((value) => {
        // A ClassSerializerInterceptor would make plain data of the instances, write-only members and all.
        if (isData(value, exchange)) for (const target of dtoClassesIn(value)) hideFromSerializer(target);
        return value;
      }),
    );
  },
};

/** Nest has set 200, or 201 for a POST. That gives way to an option, and to 204, unless the route has chosen it. */
function statusOf(value: unknown, { request, response, route }: Exchange, options: NestOptions): number | undefined {
  const usual = (request as { method?: string }).method === 'POST' ? 201 : 200;
  if (route?.status !== undefined || response.statusCode !== usual) return response.statusCode;
  return options.status ?? (value === undefined ? undefined : usual);
}

async function answer(value: unknown, exchange: Exchange): Promise<unknown> {
  const { response, returned, checks, route } = exchange;
  const asNestWould = () => (isData(value, exchange) && holdsDto(value) ? toWire(value) : value);
  if (route?.sends === 'events' || !(returned ?? checks.length)) return asNestWould();

  const options = await optionsOf(exchange);
  const messages = [...(await findingsOf(exchange)), ...(returned ?? [])];
  const ownType = response.getHeader('content-type') as string | undefined;
  const isJson = isData(value, exchange) && (!ownType || ownType.includes('json'));
  const outcome = resultOf(value, messages);
  // An interceptor may have recovered from a refusal.
  if (!outcome.isValid) return asNestWould();
  if (!isJson || !(returned ?? (options.envelope && typeof value === 'object'))) {
    setHeaders(response, notesHeader(messages, options.locale));
    return asNestWould();
  }

  const { status, headers, data } = contentOf(outcome, { ...options, status: statusOf(value, exchange, options) });
  response.statusCode = status;
  setHeaders(response, { ...headers, ...(ownType && { 'Content-Type': ownType }) });
  // Nest writes JSON only for objects.
  return data === undefined || (typeof data === 'object' && data) ? data : JSON.stringify(data);
}

/** Sets the status and the headers for each value, and gives the body for Nest to send. */
export const answered = (values: Observable<unknown>, exchange: Exchange): Observable<unknown> =>
  exchange.route?.sends === 'none' ? values : values.pipe(concatMap((value) => answer(value, exchange)));
