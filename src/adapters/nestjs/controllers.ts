// What the module does to the controllers before Nest reads them. Each change is idle in an application without it.
import { type ExecutionContext, Logger, type Type } from '@nestjs/common';
import {
  CUSTOM_ROUTE_ARGS_METADATA,
  INTERCEPTORS_METADATA,
  METHOD_METADATA,
  ROUTE_ARGS_METADATA,
} from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import type { ModulesContainer } from '@nestjs/core';
import { planOf } from '../../engine/plan.js';
import { DefinitionError, demand } from '../../result/errors.js';
import { markOf } from './decorators.js';
import type { NestOptions, NestRequest } from './options.js';
import { innermost } from './outcome.js';
import { type HeaderData, targetOf, wholeTargetOf } from './parameter.js';
import type { RouteConfig } from './parsers/fastify.js';
import { metadataOf, type Route, type RouteArgs, type RouteParameter, routesOf } from './route.js';

/** The key of `@RouteConfig()` in @nestjs/platform-fastify. */
const FASTIFY_CONFIG = '__fastify_route_config__';

/** The HTTP routes of an application. */
export function routesIn(modules: ModulesContainer): Route[] {
  const controllers = [...modules.values()].flatMap((module) => [...module.controllers.values()]);
  return [...new Set(controllers.map(({ metatype }) => metatype as Type))]
    .flatMap(routesOf)
    .filter(({ handler }) => metadataOf(METHOD_METADATA, handler) !== undefined);
}

/** The DefinitionError that `work` throws, if it does. */
export function mistakeIn(work: () => unknown): DefinitionError | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof DefinitionError) return error;
    throw error;
  }
}

function readHeader({ verdictHeader }: HeaderData, context: ExecutionContext): unknown {
  const { headers } = context.getArgByIndex<NestRequest>(0);
  return verdictHeader ? headers[verdictHeader.toLowerCase()] : headers;
}

/** Nest runs no pipe on `@Headers()`, but does on a custom decorator that gives the same. */
function pipeHeaders({ controller, method, parameters }: Route): void {
  const piped = parameters.filter((one) => one.part === 'headers' && one.metatype !== String && targetOf(one));
  if (!piped.length) return;
  const args = { ...metadataOf<RouteArgs>(ROUTE_ARGS_METADATA, controller, method) };
  for (const { index, name } of piped) {
    delete args[`${RouteParamtypes.HEADERS}:${index}`];
    const custom = { index, data: { verdictHeader: name }, pipes: [], factory: readHeader };
    args[`verdict${CUSTOM_ROUTE_ARGS_METADATA}:${index}`] = custom;
  }
  Reflect.defineMetadata(ROUTE_ARGS_METADATA, args, controller, method);
}

/** Readies a route for the pipe and the interceptor. Doing it again changes nothing. */
export function prepare(route: Route): void {
  const { handler, parameters } = route;
  const interceptors = new Set([...(metadataOf<object[]>(INTERCEPTORS_METADATA, handler) ?? []), innermost]);
  Reflect.defineMetadata(INTERCEPTORS_METADATA, [...interceptors], handler);
  pipeHeaders(route);
  const isUnchecked = (metatype: unknown) => markOf(metatype) && !markOf(metatype)!.target;
  const verdictChecksBody = parameters.some(({ part, metatype }) => part === 'body' && !isUnchecked(metatype));
  const config: RouteConfig = { ...metadataOf<object>(FASTIFY_CONFIG, handler), verdictChecksBody };
  Reflect.defineMetadata(FASTIFY_CONFIG, config, handler);
}

const placeOf = ({ controller, method }: Route, { index }: RouteParameter) =>
  `${controller.name}.${method}, parameter ${index + 1}`;

function plan(parameter: RouteParameter, options: NestOptions): void {
  const whole = wholeTargetOf(parameter);
  if (whole) planOf(whole, 'parse', { ...options, ...parameter.options });
}

const isOverlooked = (parameter: RouteParameter) =>
  /^(query|params)$/.test(parameter.part ?? '') &&
  !parameter.isConverted &&
  !markOf(parameter.metatype) &&
  !targetOf(parameter);

/** Throws for every mistake at once, and warns of text that will reach a handler unchecked. */
export function audit(routes: readonly Route[], options: NestOptions): void {
  const all = routes.flatMap((route) => route.parameters.map((one) => [placeOf(route, one), one] as const));
  const mistakes = all.flatMap(([place, parameter]) => {
    const mistake = mistakeIn(() => plan(parameter, options));
    return mistake ? `${place}: ${mistake.message}` : [];
  });
  demand(!mistakes.length, mistakes.join('\n'));
  for (const [place] of all.filter(([, parameter]) => isOverlooked(parameter))) {
    new Logger('VerdictModule').warn(`${place}: Its type cannot be checked. Add @CheckedAs(rule) or @Unchecked().`);
  }
}
