// All that the module knows of Nest beyond its public interfaces. The tests run it on Nest 11 and 12.
import { type Paramtype, type Type, ValidationPipe } from '@nestjs/common';
import {
  CUSTOM_ROUTE_ARGS_METADATA,
  HTTP_CODE_METADATA,
  INTERCEPTORS_METADATA,
  METHOD_METADATA,
  PARAMTYPES_METADATA,
  PIPES_METADATA,
  REDIRECT_METADATA,
  RENDER_METADATA,
  RESPONSE_PASSTHROUGH_METADATA,
  ROUTE_ARGS_METADATA,
  SSE_METADATA,
} from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import type { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import { ancestry } from '../../reflection/transformer/metadata.js';

/** The metadata under a key, which the caller knows the type of. */
export const metadataOf = <T>(key: string, target: object, member?: string): T | undefined =>
  Reflect.getMetadata(key, target, member!) as T | undefined;

/** A method of a controller, a gateway or a resolver. */
export interface Handler {
  readonly controller: Type;
  readonly method: string;
  readonly handler: object;
}

/** What calls a handler, by the names of `ExecutionContext.getType()`. */
export type Transport = 'http' | 'rpc' | 'ws' | 'graphql';

const TRANSPORTS: [key: string, Transport][] = [
  [METHOD_METADATA, 'http'],
  ['microservices:pattern', 'rpc'],
  ['websockets:message_mapping', 'ws'],
  ['graphql:resolver_type', 'graphql'],
  ['graphql:resolve_property', 'graphql'],
];

/** None for a method that is no handler. */
export const transportsOf = (handler: object): Transport[] =>
  TRANSPORTS.filter(([key]) => Reflect.hasMetadata(key, handler)).map(([, transport]) => transport);

const transportOf = (handler: object): Transport | undefined => transportsOf(handler)[0];

/** Whether a handler has `@EventPattern()`, and so has nobody to answer. */
export const isEventHandler = (handler: object): boolean => metadataOf('microservices:handler_type', handler) === 2;

/** Nest's record of a handler's parameters, under keys such as `3:0`: their kind, then their index. */
type RouteArgs = Record<string, { index: number; data?: unknown; pipes?: unknown[]; factory?: unknown }>;

const plain = (kind: number, index: number): RouteArgs => ({ [`${kind}:${index}`]: { index, pipes: [] } });

/** What Nest hands a handler that decorates no parameter. Every transport numbers its payload as HTTP does its body. */
const UNDECORATED: Partial<Record<Transport, RouteArgs>> = {
  rpc: plain(3, 0),
  ws: { ...plain(0, 0), ...plain(3, 1), ...plain(13, 2) },
};

const routeArgsOf = ({ controller, method, handler }: Handler): RouteArgs =>
  metadataOf<RouteArgs>(ROUTE_ARGS_METADATA, controller, method) ?? UNDECORATED[transportOf(handler)!] ?? {};

const KINDS: Record<number, Argument['type'] | undefined> = {
  [RouteParamtypes.BODY]: 'body',
  [RouteParamtypes.QUERY]: 'query',
  [RouteParamtypes.PARAM]: 'param',
  [RouteParamtypes.HEADERS]: 'headers',
};

/** A decorated parameter. */
export interface Argument {
  readonly index: number;
  readonly type: Paramtype | 'headers';
  readonly data: unknown;
  readonly pipes: readonly unknown[];
}

/** The decorated parameters of a handler, in order. */
export const argumentsOf = (handler: Handler): Argument[] =>
  Object.entries(routeArgsOf(handler))
    .map(([key, { index, data, pipes = [] }]) => {
      const type = KINDS[Number(key.split(':')[0])] ?? 'custom';
      // A microservice numbers its context as HTTP does its headers.
      const isContext = type !== 'body' && transportOf(handler.handler) !== 'http';
      return { index, data, pipes, type: isContext ? 'custom' : type };
    })
    .sort((a, b) => a.index - b.index);

/** The declared types of a method's parameters, which Nest hands to pipes. */
export const parameterTypesOf = (prototype: object, method: string | symbol): unknown[] =>
  metadataOf<unknown[]>(PARAMTYPES_METADATA, prototype, method as string) ?? [];

export const setParameterTypes = (prototype: object, method: string | symbol, types: unknown[]): void =>
  Reflect.defineMetadata(PARAMTYPES_METADATA, types, prototype, method);

/** Changes the pipes of one parameter. */
export function changePipes(handler: Handler, index: number, change: (pipes: unknown[]) => unknown[]): void {
  const args = Object.entries(routeArgsOf(handler)).map(([key, arg]) => [
    key,
    arg.index === index ? { ...arg, pipes: change(arg.pipes ?? []) } : arg,
  ]);
  Reflect.defineMetadata(ROUTE_ARGS_METADATA, Object.fromEntries(args), handler.controller, handler.method);
}

/** Makes a `@Headers()` parameter one of a custom decorator, since Nest runs pipes only on those. */
export function makeCustom(handler: Handler, index: number, data: unknown, factory: unknown): void {
  const { [`${RouteParamtypes.HEADERS}:${index}`]: replaced, ...args } = routeArgsOf(handler);
  if (replaced) args[`verdict${CUSTOM_ROUTE_ARGS_METADATA}:${index}`] = { index, data, pipes: [], factory };
  Reflect.defineMetadata(ROUTE_ARGS_METADATA, args, handler.controller, handler.method);
}

/** What becomes of the value of an HTTP handler. With `none` the handler answers through `@Res()`. */
export type Sends = 'body' | 'events' | 'page' | 'none';

export function sendsOf(route: Handler): Sends {
  const { controller, method, handler } = route;
  const takes = (kind: number) => Object.keys(routeArgsOf(route)).some((key) => key.startsWith(`${kind}:`));
  const takesResponse = transportOf(handler) === 'http' && [RouteParamtypes.RESPONSE, RouteParamtypes.NEXT].some(takes);
  if (metadataOf(SSE_METADATA, handler)) return 'events';
  if (metadataOf(RENDER_METADATA, handler) ?? metadataOf(REDIRECT_METADATA, handler)) return 'page';
  return takesResponse && !metadataOf(RESPONSE_PASSTHROUGH_METADATA, controller, method) ? 'none' : 'body';
}

/** From `@HttpCode()`. */
export const statusOf = (handler: object): number | undefined => metadataOf(HTTP_CODE_METADATA, handler);

const listed = (key: string, { controller, handler }: Handler): unknown[] =>
  [controller, handler].flatMap((holder) => metadataOf<unknown[]>(key, holder) ?? []);

/** The pipes on a handler and its class, as instances or classes. */
export const pipesOn = (handler: Handler): unknown[] => listed(PIPES_METADATA, handler);

/** The interceptors on a handler and its class, from the outside in. */
export const interceptorsOn = (handler: Handler): unknown[] => listed(INTERCEPTORS_METADATA, handler);

/** The global interceptors, from the outside in. */
export const globalInterceptors = (config: ApplicationConfig): unknown[] => [
  ...config.getGlobalInterceptors(),
  ...config.getGlobalRequestInterceptors().map(({ metatype }) => metatype),
];

/** Makes these the last interceptors of a handler. */
export function interceptLast(handler: object, ...last: unknown[]): void {
  const others = (metadataOf<unknown[]>(INTERCEPTORS_METADATA, handler) ?? []).filter((one) => !last.includes(one));
  Reflect.defineMetadata(INTERCEPTORS_METADATA, [...others, ...last], handler);
}

/** Gives an interceptor class one instance in this application. Decorators are shared by all in a process. */
export function provideInterceptor(modules: ModulesContainer, provide: Type, useValue: object): void {
  for (const module of modules.values()) module.addInjectable({ provide, useValue }, 'interceptor');
}

/** Moves a global interceptor outside the first that `matches`. */
export function moveOutside(config: ApplicationConfig, interceptor: object, matches: (other: object) => boolean): void {
  const all: object[] = config.getGlobalInterceptors();
  const [from, to] = [all.indexOf(interceptor), all.findIndex(matches)];
  if (to >= 0 && to < from) all.splice(to, 0, ...all.splice(from, 1));
}

const instanceOf = (enhancer: unknown): object =>
  Object(typeof enhancer === 'function' ? enhancer.prototype : enhancer) as object;

/** Whether an interceptor is a `ClassSerializerInterceptor` or a subclass. */
export const isSerializer = (interceptor: unknown): boolean => 'transformToPlain' in instanceOf(interceptor);

/** Whether an interceptor is a `CacheInterceptor` or a subclass. */
export const isCache = (interceptor: unknown): boolean => 'trackBy' in instanceOf(interceptor);

/** The class that a serializer makes of a handler's value, by `@SerializeOptions({ type })` or by its own options. */
export function serializedAs({ controller, handler }: Handler, serializer: unknown): Type | undefined {
  type Options = { type?: Type } | undefined;
  const chosen = [handler, controller].map((holder) => metadataOf<Options>('class_serializer:options', holder));
  return chosen.find(Boolean)?.type ?? (serializer as { defaultOptions?: Options }).defaultOptions?.type;
}

type Skips = (metadata: { type: Paramtype; metatype?: Type }) => boolean;

const sparing = new WeakSet<object>();

/** Makes each `ValidationPipe` that can meet a handler pass over some parameters, as it does over primitives. */
export function spareFromValidationPipes(
  handler: Handler,
  config: ApplicationConfig,
  modules: ModulesContainer,
  skips: Skips,
): void {
  const declared = [...pipesOn(handler), ...argumentsOf(handler).flatMap(({ pipes }) => pipes)];
  const made = [...modules.values()].flatMap(({ injectables }) =>
    declared.map((pipe) => injectables.get(pipe as Type)?.instance),
  );
  for (const pipe of [...config.getGlobalPipes(), ...declared, ...made]) {
    if (!(pipe instanceof ValidationPipe) || sparing.has(pipe)) continue;
    const open = pipe as unknown as { toValidate: Skips };
    const validates = open.toValidate.bind(pipe);
    open.toValidate = (metadata) => !skips(metadata) && validates(metadata);
    sparing.add(pipe);
  }
}

/** Adds to what `@RouteConfig()` of @nestjs/platform-fastify gives a route. */
export function addFastifyConfig(handler: object, config: object): void {
  const key = '__fastify_route_config__';
  Reflect.defineMetadata(key, { ...metadataOf<object>(key, handler), ...config }, handler);
}

interface ExpressLayer {
  readonly route?: { readonly stack: readonly { method?: string; handle: object }[] };
  match(path: string): boolean;
}

/** What `addFastifyConfig` gave the route that Express is yet to reach. Nest copies a handler's metadata to its route. */
export function expressConfigOf<Config>(request: object): Config | undefined {
  const { app, method, path } = request as { app: { router: { stack: ExpressLayer[] } }; method: string; path: string };
  try {
    return app.router.stack
      .flatMap((layer) => (layer.route && layer.match(path) ? layer.route.stack : []))
      .filter((layer) => !layer.method || layer.method === method.toLowerCase())
      .map(({ handle }) => metadataOf<Config>('__fastify_route_config__', handle))
      .find(Boolean);
  } catch {
    // A path with a broken escape reaches no route.
    return undefined;
  }
}

/** Does what `@Plugin()` of @nestjs/apollo does, which an application without Apollo lacks. */
export const markAsApolloPlugin = (target: Type): void => Reflect.defineMetadata('graphql:plugin', true, target);

/** A `@Field()` or an `@Args()` of @nestjs/graphql. */
export interface GraphqlField {
  readonly name: string;
  readonly schemaName: string;
  readonly index?: number;
  readonly typeFn?: () => unknown;
  readonly options?: { readonly arrayDepth?: number };
}

interface GraphqlClass {
  readonly name: string;
  readonly target: Type;
  readonly properties?: readonly GraphqlField[];
}

/** What is needed of `TypeMetadataStorage`, which is filled when the schema is built. */
export interface GraphqlStorage {
  getArgumentsMetadata(): GraphqlClass[];
  getInputTypesMetadata(): GraphqlClass[];
  getObjectTypesMetadata(): GraphqlClass[];
  readonly metadataByTargetCollection: {
    get(target: object): { params: { getByName(method: string): GraphqlField[] | undefined } };
  };
}

/** The fields that a class and its parents have as one of these types. */
export const graphqlFieldsOf = (target: Type, types: readonly GraphqlClass[]): GraphqlField[] =>
  ancestry(target).flatMap((own) => types.flatMap((type) => (type.target === own && type.properties) || []));

/** The `@Args()` at an index; nothing where the schema comes first. */
export const graphqlArgumentOf = (storage: GraphqlStorage, { controller, method }: Handler, index: number) =>
  ancestry(controller)
    .flatMap((own) => storage.metadataByTargetCollection.get(own).params.getByName(method) ?? [])
    .findLast((argument) => argument.index === index);

/** The names of the type and of the field that a resolver serves. */
export const graphqlPlaceOf = ({ controller, method, handler }: Handler): [type: string, field: string] => [
  metadataOf<string>('graphql:resolver_type', handler) ?? metadataOf<string>('graphql:resolver_type', controller)!,
  metadataOf<string>('graphql:resolver_name', handler) ?? method,
];

/** The schemas that the GraphQL modules of an application have built. */
export const graphqlSchemasIn = <Schema>(modules: ModulesContainer): Schema[] =>
  [...modules.values()]
    .flatMap(({ providers }) => [...providers.values()])
    .flatMap(
      ({ name, instance }) => (name === 'GraphQLSchemaHost' && (instance as { _schema?: Schema })._schema) || [],
    );
