import { DefaultValuePipe, ParseArrayPipe, type Type } from '@nestjs/common';
import { MetadataScanner, type ModulesContainer } from '@nestjs/core';
import type { Target } from '../../model/rule-types.js';
import { markedTypesOf, markOf } from './decorators.js';
import {
  argumentsOf,
  type Handler,
  metadataOf,
  pipesOn,
  type Sends,
  sendsOf,
  statusOf,
  type Transport,
  transportsOf,
} from './internals.js';
import type { NestOptions } from './options.js';
import { isOurParameter } from './ownership.js';
import { type Parameter, parameterOf } from './parameter.js';

export { metadataOf };

/** A VerdictPipe keeps its options under this key. Its class has the key too. */
export const PIPE_OPTIONS = Symbol.for('verdict-dto.nestjs.pipe');

/** `@Returns` keeps its target under this key of a handler's metadata. */
export const RETURNS = 'verdict-dto:returns';

/** A parameter, with what only its route knows. */
export interface RouteParameter extends Parameter {
  readonly index: number;
  /** Those of the VerdictPipes on its controller, its handler and itself. */
  readonly options: NestOptions;
  /** The parameter has `@CheckedAs` and a pipe that makes its input, so the rule judges what that gives. */
  readonly followsPipes: boolean;
}

/** What the decorators of a handler say. */
export interface Route extends Handler {
  readonly transports: readonly Transport[];
  readonly parameters: readonly RouteParameter[];
  readonly sends: Sends;
  /** From `@HttpCode()`. */
  readonly status?: number;
  /** From `@Returns()`. */
  readonly returns?: Target;
}

/** Whether a pipe is one of this package. */
const isOurPipe = (pipe: unknown): pipe is { [PIPE_OPTIONS]?: NestOptions } => PIPE_OPTIONS in Object(pipe);

/** Other pipes, such as one that loads an entity by its id, get the value that the rule has passed. */
export const makesInput = (pipe: unknown): boolean =>
  [DefaultValuePipe, ParseArrayPipe].some((type) => pipe instanceof type || pipe === type);

function parametersOf(handler: Handler): RouteParameter[] {
  const types = markedTypesOf(handler.controller.prototype as object, handler.method) as Type[];
  return argumentsOf(handler).map(({ index, type, data, pipes }) => {
    const metatype = types[index];
    const theirs = pipes.filter((pipe) => !isOurPipe(pipe));
    const options = [...pipesOn(handler), ...pipes].filter(isOurPipe).map((pipe) => pipe[PIPE_OPTIONS]);
    const told = type === 'headers' ? { type: 'custom' as const, data: { verdictHeader: data } } : { type, data };
    return {
      ...parameterOf({ ...told, metatype }),
      index,
      isConverted: theirs.some((pipe) => !(pipe instanceof DefaultValuePipe)),
      followsPipes: pipes.some(makesInput) && !!markOf(metatype)?.target,
      options: Object.assign({}, ...options) as object,
    };
  });
}

/** A route for each method of a class, handler or not. */
function routesOf(controller: Type): Route[] {
  const prototype = controller.prototype as Record<string, object>;
  return new MetadataScanner().getAllMethodNames(prototype).map((method) => {
    const handler = { controller, method, handler: prototype[method]! };
    return {
      ...handler,
      transports: transportsOf(handler.handler),
      parameters: parametersOf(handler),
      sends: sendsOf(handler),
      status: statusOf(handler.handler),
      returns: metadataOf(RETURNS, handler.handler),
    };
  });
}

const known = new WeakMap<Type, { readonly routes: Route[]; readonly byHandler: Map<object, Route | undefined> }>();

function knownOf(controller: Type) {
  if (!known.has(controller)) known.set(controller, { routes: routesOf(controller), byHandler: new Map() });
  return known.get(controller)!;
}

/** The handlers of an application, on every transport. */
export function routesIn(modules: ModulesContainer): Route[] {
  const classes = [...modules.values()]
    .flatMap((module) => [...module.controllers.values(), ...module.providers.values()])
    // A provider that a factory makes is often known by its class.
    .flatMap(({ metatype, token, inject }) => (inject || !metatype ? token : metatype))
    .filter((type): type is Type => typeof type === 'function' && !!type.prototype);
  return [...new Set(classes)].flatMap((type) => knownOf(type).routes).filter(({ transports }) => transports.length);
}

/** The route of a handler. One that tracing has wrapped is found by its name. */
export function routeOf(controller: Type, handler: { readonly name: string }): Route | undefined {
  const { routes, byHandler } = knownOf(controller);
  if (!byHandler.has(handler)) {
    const found = routes.find((route) => route.handler === handler);
    byHandler.set(handler, found ?? routes.find((route) => route.method === handler.name));
  }
  return byHandler.get(handler);
}

/** A route as the module sees it under `fallback`. */
export const withOurParameters = (route: Route): Route => ({
  ...route,
  parameters: route.parameters.filter(isOurParameter),
});

/** A handler or one of its parameters, for a log or a DefinitionError. */
export const placeOf = ({ controller, method }: Handler, parameter?: { readonly index: number }): string =>
  `${controller.name}.${method}${parameter ? `, parameter ${parameter.index + 1}` : ''}`;
