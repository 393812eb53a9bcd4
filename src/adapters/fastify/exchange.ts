import type { FastifyRequest } from 'fastify';
import { attempt, type Eventually, type HttpOptions, type NodeStream } from '../../http/adapter.js';
import type { Message } from '../../result/message.js';
import { planOf, type RoutePlan } from './route-plan.js';

/** The state that the plugin keeps for one request. */
export interface Exchange {
  readonly plan: RoutePlan;
  /** Where the body comes from, after every `preParsing` hook; none where no class checks it. */
  stream: NodeStream | undefined;
  /** A JSON body as it came. */
  bytes: Uint8Array | undefined;
  options: Eventually<HttpOptions> | undefined;
  /** The warnings and infos of the checks, once those have run. */
  carried: readonly Message[] | undefined;
  /** The reply has its status and its messages. */
  isAnswered: boolean;
  /** Writing the reply has failed, with a message that is for the log only. */
  isMisshapen: boolean;
}

/** A decoration, so that all requests keep one hidden class. */
export const EXCHANGE = Symbol('verdict-dto.exchange');
type Carrier = FastifyRequest & { [EXCHANGE]?: Exchange | null };

/** The exchange of a request, if it has one. */
export const exchangeOf = (request: Carrier): Exchange | undefined => request[EXCHANGE] ?? undefined;

/** The exchange of a request, made on first asking. */
export const openExchange = (request: Carrier): Exchange =>
  (request[EXCHANGE] ??= {
    plan: planOf(request),
    stream: undefined,
    bytes: undefined,
    options: undefined,
    carried: undefined,
    isAnswered: false,
    isMisshapen: false,
  });

/** The options for a request. Their functions run once. */
export function optionsOf(request: FastifyRequest): Eventually<HttpOptions> {
  const exchange = openExchange(request);
  return (exchange.options ??= attempt(
    () => exchange.plan.options.of(request),
    (error) => Promise.reject(error),
  ));
}

/** The options for a failure. A function may need a hook that was skipped; if it throws, the fixed options apply. */
export const optionsOrFixed = (request: FastifyRequest): Eventually<HttpOptions> =>
  attempt(
    () => optionsOf(request),
    () => openExchange(request).plan.options.fixed,
  );
