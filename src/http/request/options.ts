import type { ParseOptions } from '../../model/runtime.js';
import { demandReturns, type ResponseOptions } from '../answer/answer.js';
import { after, type Eventually } from '../eventually.js';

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

/** Gives options for one request. */
export type OptionsFunction<Req, More = unknown> = (
  request: Req,
) => (HttpOptions & More) | PromiseLike<HttpOptions & More>;

/** Options, a function of the request that gives them, or both: that function under `perRequest`. */
export type PerRequest<Req, More = unknown> =
  (HttpOptions & More & { readonly perRequest?: OptionsFunction<Req> | undefined }) | OptionsFunction<Req, More>;

/** The options of a route, worked out once as far as they can be. */
export interface OptionsPlan<Req> {
  /** The options that are known without a request. */
  readonly fixed: HttpOptions;
  /** The options for one request. Without functions among the layers, that is `fixed` itself. */
  of(request: Req): Eventually<HttpOptions>;
}

/** The options that are known without a request. */
const fixedOptions = (layers: readonly (PerRequest<never> | undefined)[]): HttpOptions =>
  Object.assign({}, ...layers.filter((layer) => typeof layer === 'object')) as HttpOptions;

/** Later layers, such as a route's, go over earlier ones. */
export function planOptions<Req>(...layers: (PerRequest<Req> | undefined)[]): OptionsPlan<Req> {
  const steps = layers
    .flatMap((layer) => [layer, typeof layer === 'object' && layer?.perRequest])
    .filter((step) => !!step);
  const fixed = steps.length === 1 && typeof steps[0] === 'object' ? steps[0] : fixedOptions(layers);
  demandReturns(fixed);
  if (steps.every((step) => typeof step === 'object')) return { fixed, of: () => fixed };

  const of = (request: Req) =>
    steps.reduce<Eventually<HttpOptions>>(
      (earlier, step) =>
        after(earlier, (options) =>
          after(typeof step === 'function' ? step(request) : step, (more) => Object.assign(options, more)),
        ),
      {},
    );
  return { fixed, of };
}
