// A type provider sees only a route's `schema`. These overloads let `config.verdict.returns` type the handler: Fastify's
// own signatures take no `returns`, so a handler that gives something else matches none.
import type {
  ContextConfigDefault,
  FastifyBaseLogger,
  FastifyContextConfig,
  FastifyReply,
  FastifySchema,
  FastifyTypeProvider,
  FastifyTypeProviderDefault,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerBase,
  RawServerDefault,
  RouteGenericInterface,
  RouteHandlerMethod,
  RouteOptions,
  RouteShorthandOptions,
} from 'fastify';
import type { NoInference, Returned } from '../../http/adapter.js';
import type { Target } from '../../model/rule-types.js';
import type { Result } from '../../result/result.js';
import type { VerdictOptions } from './options.js';

type WithReturns<Options, R> = Omit<Options, 'config' | 'handler'> & {
  config: Omit<FastifyContextConfig, 'verdict'> & {
    verdict: Omit<VerdictOptions, 'returns'> & { returns: R };
    [key: string]: unknown;
  };
};

/** `void` is for a handler that calls `reply.send`. */
type Outcome<R> = Returned<R> | Result<Returned<R>> | Pick<FastifyReply, 'sent' | 'then'> | void;

type Giving<Handler, R> = Handler extends (this: infer This, ...args: infer Args) => unknown
  ? (this: This, ...args: Args) => Outcome<NoInference<R>> | Promise<Outcome<NoInference<R>>>
  : never;

declare module 'fastify' {
  interface RouteShorthandMethod<
    RawServer extends RawServerBase = RawServerDefault,
    RawRequest extends RawRequestDefaultExpression<RawServer> = RawRequestDefaultExpression<RawServer>,
    RawReply extends RawReplyDefaultExpression<RawServer> = RawReplyDefaultExpression<RawServer>,
    TypeProvider extends FastifyTypeProvider = FastifyTypeProviderDefault,
    Logger extends FastifyBaseLogger = FastifyBaseLogger,
  > {
    <
      Generic extends RouteGenericInterface = RouteGenericInterface,
      Config = ContextConfigDefault,
      const Schema extends FastifySchema = FastifySchema,
      R extends Target = Target,
    >(
      path: string,
      options: WithReturns<
        RouteShorthandOptions<RawServer, RawRequest, RawReply, Generic, Config, Schema, TypeProvider, Logger>,
        R
      > & { schema?: Schema },
      handler: Giving<
        RouteHandlerMethod<RawServer, RawRequest, RawReply, Generic, Config, Schema, TypeProvider, Logger>,
        R
      >,
    ): FastifyInstance<RawServer, RawRequest, RawReply, Logger, TypeProvider>;
    <
      Generic extends RouteGenericInterface = RouteGenericInterface,
      Config = ContextConfigDefault,
      const Schema extends FastifySchema = FastifySchema,
      R extends Target = Target,
    >(
      path: string,
      options: WithReturns<
        RouteShorthandOptions<RawServer, RawRequest, RawReply, Generic, Config, Schema, TypeProvider, Logger>,
        R
      > & {
        schema?: Schema;
        handler: Giving<
          RouteHandlerMethod<RawServer, RawRequest, RawReply, Generic, Config, Schema, TypeProvider, Logger>,
          R
        >;
      },
    ): FastifyInstance<RawServer, RawRequest, RawReply, Logger, TypeProvider>;
  }

  interface FastifyInstance<
    RawServer extends RawServerBase = RawServerDefault,
    RawRequest extends RawRequestDefaultExpression<RawServer> = RawRequestDefaultExpression<RawServer>,
    RawReply extends RawReplyDefaultExpression<RawServer> = RawReplyDefaultExpression<RawServer>,
    Logger extends FastifyBaseLogger = FastifyBaseLogger,
    TypeProvider extends FastifyTypeProvider = FastifyTypeProviderDefault,
  > {
    route<
      Generic extends RouteGenericInterface = RouteGenericInterface,
      Config = ContextConfigDefault,
      const Schema extends FastifySchema = FastifySchema,
      R extends Target = Target,
    >(
      options: WithReturns<
        RouteOptions<RawServer, RawRequest, RawReply, Generic, Config, Schema, TypeProvider, Logger>,
        R
      > & {
        schema?: Schema;
        handler: Giving<
          RouteHandlerMethod<RawServer, RawRequest, RawReply, Generic, Config, Schema, TypeProvider, Logger>,
          R
        >;
      },
    ): FastifyInstance<RawServer, RawRequest, RawReply, Logger, TypeProvider>;
  }
}
