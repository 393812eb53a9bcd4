// The last step on the way out over HTTP, after the application's interceptors: status, headers and the body to send.
import { catchError, concatMap, map, type Observable } from 'rxjs';
import { after, contentOf, notesHeader } from '../../http/adapter.js';
import { isResult, type Result, resultOf } from '../../result/result.js';
import { errorEvent } from './events.js';
import { findingsOf, type HttpExchange, optionsOf } from './exchange.js';
import type { NestOptions } from './options.js';
import { emitted, filtered, isLeftToNest, open, opened, refuse, written } from './outcome.js';
import { asFile, contentTypeOf, isOwnText, isStreamed, mapChunks, nestStreams } from './raw.js';
import { isRefusal, refusalOf } from './refusal.js';
import { hasStarted, setHeaders } from './response.js';

/** Nest has set 200, or 201 for a POST. That gives way to an option, and to 204, unless the route has chosen it. */
function statusOf(value: unknown, { request, response, plan }: HttpExchange, options: NestOptions): number | undefined {
  const usual = (request as { method?: string }).method === 'POST' ? 201 : 200;
  if (plan?.route.status !== undefined || response.statusCode !== usual) return response.statusCode;
  return options.status ?? (value === undefined ? undefined : usual);
}

/** A value that keeps the status and the headers that Nest gives it. */
function asNestWould(value: unknown, exchange: HttpExchange): unknown {
  const sends = exchange.plan?.route.sends;
  if (typeof value !== 'object' || !value || sends === 'page') return value;
  if (!isStreamed(value, true)) return written(value, exchange);
  const isLeft = isLeftToNest(exchange);
  if (sends === 'events' || (isLeft && !nestStreams)) return value;
  const stream = mapChunks(value, (chunk) => written(chunk, exchange));
  return isLeft ? stream : asFile(stream, exchange.response);
}

const asItIs = (data: unknown) => data;

function answer(value: unknown, exchange: HttpExchange, options: NestOptions): unknown {
  const { response, returned, plan } = exchange;
  const messages = returned?.length ? [...findingsOf(exchange), ...returned] : findingsOf(exchange);
  const outcome = resultOf(value, messages);
  // An interceptor may have recovered from a refusal.
  if (!outcome.isValid) return asNestWould(value, exchange);
  const returns = plan?.route.returns ? undefined : options.returns;
  const isAnswered = returned ?? returns ?? (options.envelope && typeof value === 'object');
  const isStream = isAnswered && isStreamed(value, true);
  if (!isAnswered || isStream || plan?.route.sends === 'page' || isOwnText(value, response)) {
    if (messages.length) setHeaders(response, notesHeader(messages, options.locale));
    return asNestWould(isStream && returns ? filtered(value, returns, options, true) : value, exchange);
  }

  const ownType = contentTypeOf(response);
  const isWritten = plan?.route.returns && plan.isIntercepted === false && response.statusCode < 400;
  const chosen = { ...options, returns, status: statusOf(value, exchange, options) };
  const { status, headers, data } = contentOf(outcome, chosen, isWritten ? asItIs : undefined);
  response.statusCode = status;
  setHeaders(response, ownType ? { ...headers, 'Content-Type': ownType } : headers);
  // Nest writes JSON only for objects.
  return data === undefined || (typeof data === 'object' && data) ? data : JSON.stringify(data);
}

/** An event whose data may be a Result. An invalid one is an error event, and the stream goes on. */
async function answerEvent(event: object, data: Result<unknown>, exchange: HttpExchange): Promise<unknown> {
  const options = await optionsOf(exchange);
  if (!data.isValid) return { ...event, ...errorEvent(refusalOf(data, options)) };
  return { ...event, data: contentOf(data, { ...options, returns: undefined, status: 200 }).data };
}

/** Until the stream has started a refusal can still be the response. After that, the refusal is the last event. */
function answerEvents(values: Observable<unknown>, exchange: HttpExchange): Observable<unknown> {
  let hasEmitted = false;
  return opened(values, exchange).pipe(
    concatMap((event) => {
      hasEmitted = true;
      const { data } = Object(event) as { data?: unknown };
      return isResult(data) ? answerEvent(event as object, data, exchange) : [asNestWould(event, exchange)];
    }),
    catchError((error) => {
      if (isRefusal(error) && (hasEmitted || hasStarted(exchange.response))) return [errorEvent(error)];
      throw error;
    }),
  );
}

/** A cache stores only the value of a Result. A hit is answered as the handler's last run was, envelope and all. */
function recallForCache(exchange: HttpExchange): void {
  const plan = exchange.plan!;
  if (exchange.reachedHandler) plan.gaveResult = !!exchange.returned;
  else if (plan.gaveResult || plan.route.returns) exchange.returned ??= [];
}

/** Opens each value, sets the status and the headers for it, and gives the body for Nest to send. */
export function answered(values: Observable<unknown>, exchange: HttpExchange): Observable<unknown> {
  const { plan, checks, layers } = exchange;
  if (plan?.route.sends === 'none') return opened(values, exchange);
  if (plan?.route.sends === 'events') return answerEvents(values, exchange);
  function answerTo(returned: unknown): unknown {
    const value = open(returned, exchange);
    if (plan?.isCached) recallForCache(exchange);
    const isOurs = exchange.returned ?? (checks.length || plan?.targets?.size || layers.some(({ returns }) => returns));
    return isOurs
      ? after(optionsOf(exchange), (options) => answer(value, exchange, options))
      : asNestWould(value, exchange);
  }
  // Only `perRequest` makes an answer wait, and another interceptor may bring one. `map` costs less.
  const mayWait = plan?.isIntercepted !== false || layers[0].perRequest;
  return values.pipe(
    mayWait ? concatMap((returned) => emitted(answerTo(returned))) : map(answerTo),
    catchError((error) => refuse(error, exchange)),
  );
}
