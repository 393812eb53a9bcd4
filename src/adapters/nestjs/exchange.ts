import { AsyncLocalStorage } from 'node:async_hooks';
import { inPartOrder } from '../../http/adapter.js';
import type { Message } from '../../result/message.js';
import type { Result } from '../../result/result-types.js';
import { type NestOptions, type NestRequest, optionsFrom, type RequestBoundOptions } from './options.js';
import type { NestResponse } from './response.js';
import type { Route, RouteParameter } from './route.js';

/** What the interceptor and the pipe share about one request. */
export interface Exchange {
  readonly request: NestRequest;
  readonly response: NestResponse;
  readonly route: Route | undefined;
  /** The options of each ResultInterceptor, outermost first. */
  readonly layers: RequestBoundOptions[];
  options?: Promise<NestOptions>;
  readonly checks: { readonly parameter: RouteParameter; readonly result: Promise<Result<unknown>> }[];
  /** The warnings and infos of the Result that the handler returned; nothing if it returned none. */
  returned?: readonly Message[];
}

/** By request. */
export const exchanges = new WeakMap<object, Exchange>();

/** Nest hands a pipe no request. Request scope would, but would make each controller anew for each request. */
export const currentExchange = new AsyncLocalStorage<Exchange>();

/** The options for a request. */
export const optionsOf = (exchange: Exchange): Promise<NestOptions> =>
  (exchange.options ??= optionsFrom(exchange.layers, exchange.request));

/** What all checks have found. Two parameters may read one part, and then what is wrong with it is told once. */
export async function findingsOf({ checks }: Exchange): Promise<Message[]> {
  const results = await Promise.all(
    checks.toSorted((a, b) => a.parameter.index - b.parameter.index).map(({ result }) => result),
  );
  const messages = results.flatMap((result) => result.messages);
  if (results.length < 2) return messages;
  return inPartOrder([...new Map(messages.map((message) => [JSON.stringify(message), message])).values()]);
}
