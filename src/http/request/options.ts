import type { ParseOptions } from '../../model/runtime.js';
import type { ResponseOptions } from '../answer/answer.js';

/** The formats that a body may come in. */
export type BodyType = 'json' | 'urlencoded' | 'multipart';

/** How a request is read and checked. */
export interface ReadOptions extends ParseOptions {
  /** The largest body that is read; 1 MiB by default. */
  readonly maxBytes?: number | undefined;
  /** The formats that a body may come in; all three by default. */
  readonly bodyTypes?: readonly BodyType[] | undefined;
}

/**
 * The options that every adapter takes: those of `parseRequest` and of `toResponse`.
 *
 * @example
 * const options: HttpOptions = { status: 201, unknownKeys: 'warn', maxBytes: 64 * 1024 };
 */
export interface HttpOptions extends ReadOptions, ResponseOptions {}

/** Options, or a function of the request that gives them. */
export type PerRequest<Req> = HttpOptions | ((request: Req) => HttpOptions | PromiseLike<HttpOptions>);

/** The options for one request. Later layers, such as a route's, go over earlier ones. */
export async function optionsFor<Req>(request: Req, ...layers: (PerRequest<Req> | undefined)[]): Promise<HttpOptions> {
  const options: HttpOptions = {};
  for (const layer of layers) Object.assign(options, typeof layer === 'function' ? await layer(request) : layer);
  return options;
}

/** The options that are known without a request. */
export const fixedOptions = (layers: readonly (PerRequest<never> | undefined)[]): HttpOptions =>
  Object.assign({}, ...layers.filter((layer) => typeof layer === 'object')) as HttpOptions;
