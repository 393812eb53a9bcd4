import type { Response } from 'express';
import type { ResponseOptions } from '../../http/adapter.js';
import type { Message } from '../../result/message.js';

/** What `handle` knows of the request that a response is for. */
export interface Exchange {
  readonly options: ResponseOptions;
  /** The warnings and infos of the checks. */
  carried: readonly Message[];
  /** Only the handler can have given `res` a status of its own, so that even a 200 there is its choice. */
  seesStatus: boolean;
  /** The error handlers have taken over. */
  hasFailed: boolean;
  /** Hands an error to the error handlers. */
  fail(error: unknown): void;
}

// A property, since a WeakMap would keep each request alive through the young generation's collections.
const EXCHANGE = Symbol('verdict-dto.exchange');
type Carrier = Response & { [EXCHANGE]?: Exchange };

/** The exchange of a response that `handle` is in charge of. */
export const exchangeOf = (res: Carrier): Exchange | undefined => res[EXCHANGE];

/** Puts an exchange in charge of a response. */
export const setExchange = (res: Carrier, exchange: Exchange): Exchange => (res[EXCHANGE] = exchange);
