import type { FastifyRequest } from 'fastify';
import type { NodeStream } from '../../http/adapter.js';
import type { Message } from '../../result/message.js';
import type { RouteSchema } from './route-schema.js';

/** What is known of a request to a route that has a class in its schema. */
export interface Exchange {
  readonly schema: RouteSchema;
  /** Where the body comes from, after every `preParsing` hook. */
  readonly stream: NodeStream;
  /** A JSON body as it came. */
  bytes?: Uint8Array;
  /** The warnings and infos of the checks, once those have run. */
  carried?: readonly Message[];
  /** The reply has its status and its messages. */
  isAnswered?: boolean;
}

/** Requests to other routes have none. */
export const exchanges = new WeakMap<FastifyRequest, Exchange>();
