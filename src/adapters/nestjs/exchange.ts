import { AsyncLocalStorage } from 'node:async_hooks';
import { inPartOrder } from '../../http/adapter.js';
import type { Target } from '../../model/rule-types.js';
import type { Message } from '../../result/message.js';
import type { Result } from '../../result/result.js';
import type { Transport } from './internals.js';
import {
  type ModuleOptions,
  type NestOptions,
  type NestRequest,
  optionsFrom,
  type RequestBoundOptions,
} from './options.js';
import type { Peers } from './peers.js';
import type { NestResponse } from './response.js';
import type { Route, RouteParameter } from './route.js';

/** How one application runs a handler, worked out once. */
export interface Plan {
  readonly route: Route;
  /** What the module checks each parameter by. Without the module a pipe finds that out. */
  readonly targets?: ReadonlyMap<RouteParameter, Target>;
  /** The application has interceptors of its own around the handler. */
  readonly isIntercepted?: boolean;
  /** A cache would store the handler's value as it is. */
  readonly isCached?: boolean;
  /** The `ClassSerializerInterceptor` nearest to the handler. */
  readonly serializer?: unknown;
  /** The last run of a cached handler returned a Result. */
  gaveResult?: boolean;
}

/** What the module knows of its application. */
export interface Application {
  readonly options: ModuleOptions;
  readonly peers: Peers;
  planOf(route: Route): Plan;
}

/** What the interceptors and the pipes share about one call of a handler. */
export interface Exchange {
  readonly transport: Transport;
  /** None where a ResultInterceptor works without the module. */
  readonly application: Application | undefined;
  /** None for a GraphQL field. */
  readonly plan: Plan | undefined;
  /** A message has none, and a GraphQL operation may. */
  readonly request: NestRequest | undefined;
  /** The options of the module and of each ResultInterceptor, outermost first. */
  readonly layers: [ModuleOptions, ...RequestBoundOptions[]];
  options?: NestOptions | Promise<NestOptions>;
  readonly checks: Check[];
  /** The warnings and infos of the Result that the handler returned; nothing if it returned none. */
  returned?: readonly Message[];
  /** No interceptor has answered in the handler's place, as a cache does. */
  reachedHandler?: boolean;
}

/** The check of one parameter. */
interface Check {
  readonly parameter: RouteParameter;
  /** A promise until the check is done. */
  result: Result<unknown> | Promise<Result<unknown>>;
}

export interface HttpExchange extends Exchange {
  readonly request: NestRequest;
  readonly response: NestResponse;
}

/** A property and no WeakMap, whose entries would keep every request from the cheap collection of young objects. */
const EXCHANGE = Symbol('the exchange of verdict-dto');

type Holder = { [EXCHANGE]?: HttpExchange };

/** The exchange of an HTTP request, once it has started. */
export const exchangeOf = (request: object): HttpExchange | undefined => (request as Holder)[EXCHANGE];

/** Not enumerable: a logger may print the request. */
export const startExchange = (exchange: HttpExchange): void =>
  void Object.defineProperty(exchange.request, EXCHANGE, { value: exchange, configurable: true });

/** Nest hands a pipe no request. Request scope would, but would make each controller anew for each request. */
export const currentExchange = new AsyncLocalStorage<Exchange>();

/** The options for a call: one and the same object, unless something adds to it. */
export function optionsOf(exchange: Exchange): NestOptions | Promise<NestOptions> {
  const { layers, request } = exchange;
  if (!request || (layers.length === 1 && !layers[0].perRequest)) return layers[0];
  return (exchange.options ??= optionsFrom(layers, request).then((options) => (exchange.options = options)));
}

/** The options that name members in a response. `perRequest` counts if it has run, and is not run for these. */
export function namingOf({ layers, options }: Exchange): NestOptions {
  if (options && !(options instanceof Promise)) return options;
  return layers.findLast((layer) => layer.wireCase) ?? layers[0];
}

/** What the finished checks have found. Two parameters may read one part, and then what is wrong with it is told once. */
export function findingsOf({ checks }: Exchange): readonly Message[] {
  const messagesOf = ({ result }: Check) => (result instanceof Promise ? [] : result.messages);
  if (checks.length < 2) return checks[0] ? messagesOf(checks[0]) : [];
  const messages = checks.toSorted((a, b) => a.parameter.index - b.parameter.index).flatMap(messagesOf);
  return inPartOrder([...new Map(messages.map((message) => [JSON.stringify(message), message])).values()]);
}

/** The same, once every check that has started is done. */
export async function allFindingsOf(exchange: Exchange): Promise<readonly Message[]> {
  await Promise.all(exchange.checks.map(async ({ result }) => result));
  return findingsOf(exchange);
}
