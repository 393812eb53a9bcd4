import { DefaultValuePipe, type Type } from '@nestjs/common';
import {
  HTTP_CODE_METADATA,
  PARAMTYPES_METADATA,
  PIPES_METADATA,
  REDIRECT_METADATA,
  RENDER_METADATA,
  RESPONSE_PASSTHROUGH_METADATA,
  ROUTE_ARGS_METADATA,
  SSE_METADATA,
} from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import { MetadataScanner } from '@nestjs/core';
import type { NestOptions } from './options.js';
import { type Parameter, parameterOf } from './parameter.js';

/** A VerdictPipe keeps its options under this key. Its class has the key too. */
export const PIPE_OPTIONS = Symbol.for('verdict-dto.nestjs.pipe');

/** Nest's record of a handler's parameters, under keys such as `3:0`: their kind, then their index. */
export type RouteArgs = Record<string, { index: number; data?: unknown; pipes?: unknown[] }>;

/** A parameter, with what only its route knows. */
export interface RouteParameter extends Parameter {
  readonly index: number;
  /** Those of the VerdictPipes on its controller, its handler and itself. */
  readonly options: NestOptions;
}

/** What the decorators of a handler say. */
export interface Route {
  readonly controller: Type;
  readonly method: string;
  readonly handler: object;
  readonly parameters: readonly RouteParameter[];
  /** What becomes of the handler's value. With `none` the handler answers through `@Res()`. */
  readonly sends: 'body' | 'events' | 'page' | 'none';
  /** From `@HttpCode()`. */
  readonly status?: number;
}

/** The metadata under a key, which the caller knows the type of. */
export const metadataOf = <T>(key: string, target: object, member?: string): T | undefined =>
  Reflect.getMetadata(key, target, member!) as T | undefined;

const KINDS = { [RouteParamtypes.BODY]: 'body', [RouteParamtypes.QUERY]: 'query', [RouteParamtypes.PARAM]: 'param' };

const isOurs = (pipe: unknown): pipe is { [PIPE_OPTIONS]?: NestOptions } => PIPE_OPTIONS in Object(pipe);

function parametersOf(controller: Type, method: string, handler: object, args: RouteArgs): RouteParameter[] {
  const types = metadataOf<Type[]>(PARAMTYPES_METADATA, controller.prototype as object, method) ?? [];
  const shared = [controller, handler].flatMap((holder) => metadataOf<unknown[]>(PIPES_METADATA, holder) ?? []);
  const inOrder = Object.entries(args).sort(([, a], [, b]) => a.index - b.index);
  return inOrder.map(([key, { index, data, pipes = [] }]) => {
    const kind = Number(key.split(':')[0]);
    const type = (KINDS[kind as keyof typeof KINDS] ?? 'custom') as 'body' | 'query' | 'param' | 'custom';
    const isHeader = kind === Number(RouteParamtypes.HEADERS);
    return {
      ...parameterOf({ type, data: isHeader ? { verdictHeader: data } : data, metatype: types[index] }),
      index,
      isConverted: pipes.some((pipe) => !isOurs(pipe) && !(pipe instanceof DefaultValuePipe)),
      options: Object.assign({}, ...[...shared, ...pipes].filter(isOurs).map((pipe) => pipe[PIPE_OPTIONS])) as object,
    };
  });
}

function sendsOf(controller: Type, method: string, handler: object, args: RouteArgs): Route['sends'] {
  const takes = (kind: number) => Object.keys(args).some((key) => key.startsWith(`${kind}:`));
  const takesResponse = takes(RouteParamtypes.RESPONSE) || takes(RouteParamtypes.NEXT);
  if (metadataOf(SSE_METADATA, handler)) return 'events';
  if (metadataOf(RENDER_METADATA, handler) ?? metadataOf(REDIRECT_METADATA, handler)) return 'page';
  return takesResponse && !metadataOf(RESPONSE_PASSTHROUGH_METADATA, controller, method) ? 'none' : 'body';
}

/** A route for each method of a controller, handler or not. */
export function routesOf(controller: Type): Route[] {
  const prototype = controller.prototype as Record<string, object>;
  return new MetadataScanner().getAllMethodNames(prototype).map((method) => {
    const handler = prototype[method]!;
    const args = metadataOf<RouteArgs>(ROUTE_ARGS_METADATA, controller, method) ?? {};
    return {
      controller,
      method,
      handler,
      parameters: parametersOf(controller, method, handler, args),
      sends: sendsOf(controller, method, handler, args),
      status: metadataOf(HTTP_CODE_METADATA, handler),
    };
  });
}

const known = new WeakMap<Type, Map<object, Route | undefined>>();

/** The route of a handler. One that tracing has wrapped is found by its name. */
export function routeOf(controller: Type, handler: { readonly name: string }): Route | undefined {
  if (!known.has(controller)) known.set(controller, new Map());
  const byHandler = known.get(controller)!;
  if (!byHandler.has(handler)) {
    const routes = routesOf(controller);
    const found = routes.find((route) => route.handler === handler);
    byHandler.set(handler, found ?? routes.find((route) => route.method === handler.name));
  }
  return byHandler.get(handler);
}
