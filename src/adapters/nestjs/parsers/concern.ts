import { markOf } from '../decorators.js';
import type { ModuleOptions } from '../options.js';
import { type Route, withOurParameters } from '../route.js';

/** What the module adds to the `config` of each route that a controller has. */
export interface RouteConfig {
  readonly verdictRoute?: Route;
}

/** What the module checks on a route. */
export interface Concern {
  readonly checksBody: boolean;
  readonly checksQuery: boolean;
}

const isChecked = (metatype: unknown) => !markOf(metatype) || !!markOf(metatype)!.target;

/** Nothing for a route whose parsers the module leaves alone: under `fallback`, one with no parameter of ours. */
export function concernOf(config: RouteConfig | undefined, { fallback }: ModuleOptions): Concern | undefined {
  const route = config?.verdictRoute;
  if (!route) return undefined;
  const { parameters } = fallback ? withOurParameters(route) : route;
  const checks = (wanted: string) => parameters.some(({ part, metatype }) => part === wanted && isChecked(metatype));
  return fallback && !parameters.length ? undefined : { checksBody: checks('body'), checksQuery: checks('query') };
}
