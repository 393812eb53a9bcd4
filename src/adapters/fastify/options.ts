import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { HttpOptions, OptionsFunction, PerRequest } from '../../http/adapter.js';
import type { AnyRule, Target } from '../../model/rule-types.js';

/**
 * The options of the plugin. Those of a route, in `config.verdict`, go over them.
 *
 * @example
 * await app.register(verdict, { unknownKeys: 'warn', perRequest: (request) => ({ context: request.user }) });
 */
export interface VerdictOptions extends HttpOptions {
  /** Gives more options for each request. `register` would call a bare function once, with the instance. */
  readonly perRequest?: ((request: FastifyRequest) => HttpOptions | PromiseLike<HttpOptions>) | undefined;
}

/** Accepts the general type `Target`, as in `HttpOptions`, but no particular class or rule. */
type UnknownTarget = (AnyRule & { call?: undefined }) | (Exclude<Target, AnyRule> & { prototype?: undefined });

declare module 'fastify' {
  interface FastifyContextConfig {
    /**
     * The options of verdict-dto for this route, or a function of the request that gives them. With `returns`, another
     * signature of the route's method applies, which also checks what the handler gives.
     */
    verdict?:
      | (Omit<VerdictOptions, 'returns'> & { readonly returns?: UnknownTarget | undefined })
      | OptionsFunction<FastifyRequest>
      | undefined;
  }
}

type Layer = PerRequest<FastifyRequest> | undefined;

// A scope inherits from its parent through its prototype, so it sees the layers of all registrations above it.
const LAYERS = Symbol('verdict-dto.options');
type Scope = FastifyInstance & { [LAYERS]?: readonly Layer[] };

/** The options that a scope and its parents were registered with, outermost first. */
export const layersOf = (scope: Scope): readonly Layer[] => scope[LAYERS] ?? [];

/** Puts options over those that a scope has already. */
export function addLayers(scope: Scope, { perRequest, ...fixed }: VerdictOptions): void {
  scope[LAYERS] = [...layersOf(scope), fixed, perRequest];
}
