import { markOf } from '../decorators.js';
import type { ModuleOptions } from '../options.js';
import { type Route, withOurParameters } from '../route.js';

/** What the module adds to the `config` of each route that a controller has. */
export interface RouteConfig {
  readonly verdictRoute?: { readonly alone: Concern; readonly withFallback: Concern | undefined };
}

/** What the module checks on a route. */
export interface Concern {
  readonly checksBody: boolean;
  readonly checksQuery: boolean;
}

const isChecked = (metatype: unknown) => !markOf(metatype) || !!markOf(metatype)!.target;

function concernIn({ parameters }: Route): Concern {
  const checks = (wanted: string) => parameters.some(({ part, metatype }) => part === wanted && isChecked(metatype));
  return { checksBody: checks('body'), checksQuery: checks('query') };
}

/** What `addFastifyConfig` gives a route. Applications with `fallback` and without may share the handler. */
export function configOf(route: Route): RouteConfig {
  const ours = withOurParameters(route);
  return {
    verdictRoute: { alone: concernIn(route), withFallback: ours.parameters.length ? concernIn(ours) : undefined },
  };
}

/** Nothing for a route whose parsers the module leaves alone: under `fallback`, one with no parameter of ours. */
export const concernOf = (config: RouteConfig | undefined, { fallback }: ModuleOptions): Concern | undefined =>
  config?.verdictRoute?.[fallback ? 'withFallback' : 'alone'];
