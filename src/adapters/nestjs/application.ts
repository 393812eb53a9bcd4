import type { NestInterceptor } from '@nestjs/common';
import type { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import type { Target } from '../../model/rule-types.js';
import { markOf } from './decorators.js';
import { type Application, currentExchange, type Plan } from './exchange.js';
import { argumentTargetOf } from './graphql/arguments.js';
import { interceptHttp } from './interceptor.js';
import { globalInterceptors, interceptorsOn, isCache, isSerializer, spareFromValidationPipes } from './internals.js';
import { MessageInterceptor, reachedByGlobals } from './messages.js';
import type { ModuleOptions } from './options.js';
import { innermost } from './outcome.js';
import { isOurParameter, isOurs } from './ownership.js';
import { payloadTargetOf, targetOf } from './parameter.js';
import type { Peers } from './peers.js';
import type { Route, RouteParameter } from './route.js';

/** A ValidationPipe knows no rule of ours: its whitelist would empty the instance that the check has made. */
const isSpared = ({ type, metatype }: { type: string; metatype?: unknown }) =>
  !!markOf(metatype) || (type !== 'custom' && !!currentExchange.getStore() && isOurs(metatype));

/** One application with the module. It is also the module's global interceptor. */
export class Planner implements Application, NestInterceptor {
  readonly #plans = new Map<Route, Plan>();

  constructor(
    readonly options: ModuleOptions,
    readonly peers: Peers,
    readonly config: ApplicationConfig,
    readonly modules: ModulesContainer,
  ) {}

  intercept(...[context, next]: Parameters<NestInterceptor['intercept']>) {
    if (context.getType() === 'http') return interceptHttp(context, next, this.options, this);
    reachedByGlobals.add(context);
    return next.handle();
  }

  /** What a parameter is checked by. A mistake in an HTTP route's parameter throws. */
  targetOf(route: Route, parameter: RouteParameter): Target | undefined {
    const { options, peers } = this;
    if (route.transports[0] === 'graphql') return argumentTargetOf(peers.graphql!, route, parameter, options);
    if (route.transports[0] !== 'http') return payloadTargetOf(parameter, options);
    return options.fallback && !isOurParameter(parameter) ? undefined : targetOf(parameter);
  }

  /** The application's own interceptors around a handler, from the outside in. */
  interceptorsAround(route: Route): unknown[] {
    const ours: unknown[] = [this, innermost, MessageInterceptor];
    return [...globalInterceptors(this.config), ...interceptorsOn(route)].filter((one) => !ours.includes(one));
  }

  /** Made on the first call, when the application has all its pipes and interceptors. */
  planOf(route: Route): Plan {
    let plan = this.#plans.get(route);
    if (!plan) this.#plans.set(route, (plan = this.#plan(route)));
    return plan;
  }

  #plan(route: Route): Plan {
    const targets = new Map<RouteParameter, Target>();
    for (const parameter of route.parameters) {
      const target = this.targetOf(route, parameter);
      if (target) targets.set(parameter, target);
    }
    spareFromValidationPipes(route, this.config, this.modules, isSpared);
    const around = this.interceptorsAround(route);
    return {
      route,
      targets,
      isIntercepted: around.length > 0,
      isCached: around.findLastIndex(isCache) > around.findLastIndex(isSerializer),
      serializer: around.findLast(isSerializer),
    };
  }
}
