// Nest's parsers stay in charge, since guards and `rawBody` rest on them. These hooks fill in what they cannot read or
// explain. Fastify is described by its shape, as an application on Express does not have it.
import { Readable } from 'node:stream';
import { readJson } from '../../../engine/parse-json.js';
import { failureOf, isEncoded, type NodeStream } from '../../../http/adapter.js';
import { aboutPart } from '../../../http/request/check.js';
import { bodyTypeOf, parameterized } from '../../../http/request/media-type.js';
import { refuseUnreadable } from '../../../http/request/refusals.js';
import type { Result } from '../../../result/result.js';
import { type ModuleOptions, type NestOptions, type NestRequest, optionsOrFixed } from '../options.js';
import { refusalOf } from '../refusal.js';
import { type Concern, concernOf, type RouteConfig } from './concern.js';
import { keepForm } from './forms.js';
import { rememberQuery } from './query.js';
import { tap } from './tap.js';

interface Request extends NestRequest {
  readonly raw: Readable & { readonly httpVersionMajor: number };
  readonly is404: boolean;
  readonly routeOptions: { readonly config: RouteConfig; readonly bodyLimit: number };
}

interface RouteOptions {
  readonly config?: RouteConfig | undefined;
  preParsing?: unknown;
  errorHandler?: ((error: unknown, request: Request) => unknown) | undefined;
}

/** What is needed of a Fastify instance. */
export interface Fastify {
  addHook(name: 'onRoute', hook: (route: RouteOptions) => void): unknown;
  addHook(
    name: 'onRequest' | 'preValidation',
    hook: (request: Request, reply: unknown, done: (error?: Error) => void) => void,
  ): unknown;
  hasContentTypeParser(type: string): boolean;
  addContentTypeParser(type: string, parser: (request: Request, body: Readable) => Promise<void>): unknown;
}

/** The streams that no parser has touched, by request. */
export const unreadBodies = new WeakMap<object, NodeStream>();

const jsonBytes = new WeakMap<Request, () => Buffer | undefined>();

/** In HTTP/1 a body has a length or comes in chunks. */
function isEmpty({ headers, raw }: Request): boolean {
  const length = headers['content-length'];
  return length === undefined ? raw.httpVersionMajor === 1 && !headers['transfer-encoding'] : length === '0';
}

/** Nest's parsers take every body for plain UTF-8. */
const isBeyondParser = (request: Request, body: Readable, charset = ''): boolean =>
  !/^(utf-?8)?$/i.test(charset) || (body === request.raw && isEncoded(request));

/** Keeps a body for the pipe, and gives the parser one that holds nothing. */
function withhold(request: Request, body: Readable, nothing: string): Readable {
  unreadBodies.set(request, body);
  // Fastify compares this with the Content-Length.
  const receivedEncodedLength = Number(request.headers['content-length']) || undefined;
  return Object.assign(Readable.from([Buffer.from(nothing)]), { receivedEncodedLength });
}

/** Gives the stream that the parser is to read. */
function beforeParser(request: Request, body: Readable, { checksBody }: Concern): Readable {
  const { headers, routeOptions } = request;
  const { value, parameters } = parameterized(headers['content-type'] as string | undefined);
  const isJson = value === 'application/json';
  if (checksBody && (isJson || bodyTypeOf(value) === 'urlencoded')) {
    // Fastify refuses empty JSON, which the route may allow. Without a type it parses nothing.
    if (isJson && isEmpty(request)) Object.assign(request, { headers: { 'content-type': undefined } });
    else if (isBeyondParser(request, body, parameters.get('charset'))) {
      return withhold(request, body, isJson ? 'null' : '');
    } else if (!isJson) keepForm(request, body, routeOptions.bodyLimit);
  }
  if (isJson) jsonBytes.set(request, tap(body, routeOptions.bodyLimit));
  return body;
}

function failureIn(error: unknown, request: Request, options: NestOptions): Result<unknown> | undefined {
  if (!/^FST_ERR_CTP_(INVALID|EMPTY)_JSON_BODY$/.test(String((error as { code?: unknown } | undefined)?.code))) {
    return failureOf(error, options, request.routeOptions.bodyLimit);
  }
  const bytes = jsonBytes.get(request)?.();
  const data = bytes && readJson(bytes, options.locale);
  // Fastify also refuses sound JSON, when it has a key such as `__proto__`.
  return aboutPart('body', data && !data.isValid ? data : refuseUnreadable(options));
}

/** What Fastify throws for a media type that has no parser. */
class UnsupportedType extends Error {
  override readonly name = 'FastifyError';
  readonly code = 'FST_ERR_CTP_INVALID_MEDIA_TYPE';
  readonly statusCode = 415;
}

/** Leaves a body of any other type for the pipe. A route that checks no body gives Fastify's own answer. */
function keepOtherBodies(fastify: Fastify, options: ModuleOptions): void {
  const unwanted = new WeakSet<Request>();
  fastify.addContentTypeParser('*', async (request, body) => {
    if (concernOf(request.routeOptions.config, options)?.checksBody) unreadBodies.set(request, body);
    else if (!request.is404) unwanted.add(request);
  });
  // Not in the parser: Fastify closes the connection when one fails, but not when there is none.
  fastify.addHook('preValidation', (request, _reply, done) =>
    done(unwanted.has(request) ? new UnsupportedType('Unsupported Media Type') : undefined),
  );
}

/** Call this before the application can add a hook of its own. */
export function watchQueries(fastify: Fastify, options: ModuleOptions): void {
  fastify.addHook('onRequest', (request, _reply, done) => {
    if (concernOf(request.routeOptions.config, options)?.checksQuery) rememberQuery(request);
    done();
  });
}

/** Call this before Nest adds its routes. */
export function assistParsers(fastify: Fastify, options: ModuleOptions): void {
  async function explain(error: unknown, request: Request): Promise<never> {
    if (!failureIn(error, request, {})) throw error;
    const chosen = await optionsOrFixed(options, request);
    throw refusalOf(failureIn(error, request, chosen)!, chosen);
  }

  fastify.addHook('onRoute', (route) => {
    const concern = concernOf(route.config, options);
    if (!concern) return;
    const hook = (request: Request, _: unknown, body: Readable, done: (error: null, body: Readable) => void) =>
      done(null, beforeParser(request, body, concern));
    route.preParsing = [route.preParsing ?? [], hook].flat();
    route.errorHandler ??= explain;
  });

  if (!fastify.hasContentTypeParser('*')) keepOtherBodies(fastify, options);
}
