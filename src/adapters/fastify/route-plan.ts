import type { FastifyRequest } from 'fastify';
import { type OptionsPlan, type PerRequest, planOptions } from '../../http/adapter.js';
import { layersOf } from './options.js';
import type { RouteSchema } from './route-schema.js';

/** All that is the same for each request to a route. */
export interface RoutePlan {
  /** None for a route without a class. */
  readonly schema: RouteSchema | undefined;
  readonly options: OptionsPlan<FastifyRequest>;
  /** A class may be named for what the route sends. */
  readonly mayFilter: boolean;
  readonly bodyLimit: number;
  readonly attachesFailure: boolean;
  /** The warning about a success without a response class has been logged. */
  hasWarned: boolean;
}

/** The key of a route's `RouteSchema` in its `config`. */
export const SCHEMA = Symbol('verdict-dto.schema');

const plans = new WeakMap<object, RoutePlan>();

/** The plan of a request's route. The first request makes it, when every scope has all its options. */
export function planOf(request: FastifyRequest): RoutePlan {
  const { config, bodyLimit, attachValidation } = request.routeOptions;
  let plan = plans.get(config);
  if (!plan) {
    const schema = (config as { [SCHEMA]?: RouteSchema })[SCHEMA];
    const own = config.verdict as PerRequest<FastifyRequest> | undefined;
    const options = planOptions(...layersOf(request.server), own);
    const mayFilter = Boolean(schema ?? options.fixed.returns ?? (typeof own === 'function' || own?.perRequest));
    plan = { schema, options, mayFilter, bodyLimit, attachesFailure: attachValidation, hasWarned: false };
    plans.set(config, plan);
  }
  return plan;
}
