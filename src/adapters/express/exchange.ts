import type { Response } from 'express';
import type { ResponseOptions } from '../../http/adapter.js';
import type { Message } from '../../result/message.js';

/** The state that `handle` keeps for one request. */
export interface Exchange {
  readonly options: ResponseOptions;
  /** The warnings and infos of the checks. */
  carried: readonly Message[];
  /** An own `statusCode` on `res` was set by the handler, so even a 200 overrides the option `status`. */
  seesStatus: boolean;
  /** The error handlers have taken over. */
  hasFailed: boolean;
  /** Hands an error to the error handlers. */
  fail(error: unknown): void;
}

// A property, since a WeakMap would keep each request alive through the young generation's collections.
const EXCHANGE = Symbol('verdict-dto.exchange');
type Carrier = Response & { [EXCHANGE]?: Exchange };

/** The exchange of a response; none outside `handle`. */
export const exchangeOf = (res: Carrier): Exchange | undefined => res[EXCHANGE];

/** Attaches an exchange to a response. */
export const setExchange = (res: Carrier, exchange: Exchange): Exchange => (res[EXCHANGE] = exchange);
