// The packages of other transports. One is loaded only for an application that has a handler of its kind.
import { DefinitionError } from '../../result/errors.js';
import type { GraphqlStorage, Transport } from './internals.js';
import type { Route } from './route.js';

/** The exception class of each message transport that the application uses. */
export type Exceptions = Partial<Record<string, new (error: object) => Error>>;

export interface Peers {
  readonly exceptions: Exceptions;
  readonly graphql: GraphqlStorage | undefined;
}

export async function peersFor(routes: readonly Route[]): Promise<Peers> {
  const uses = (transport: Transport) => routes.some(({ transports }) => transports.includes(transport));
  // Bundlers accept a package that is missing only inside `try`.
  try {
    return {
      exceptions: {
        rpc: uses('rpc') ? (await import('@nestjs/microservices')).RpcException : undefined,
        ws: uses('ws') ? (await import('@nestjs/websockets')).WsException : undefined,
      },
      graphql: uses('graphql')
        ? ((await import('@nestjs/graphql')).TypeMetadataStorage as unknown as GraphqlStorage)
        : undefined,
    };
  } catch (cause) {
    const error = new DefinitionError("A package of Nest's cannot be loaded from verdict-dto. Install it beside that.");
    throw Object.assign(error, { cause });
  }
}
