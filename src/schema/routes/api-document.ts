import { type RouteFacts, withFacts } from '../../http/route-facts.js';
import type { HttpOptions } from '../../http/request/options.js';
import { demand, located } from '../../result/errors.js';
import type { Kind } from '../../result/message.js';
import { createDocument, type SchemaDocument } from '../document.js';
import { filterKeywords, mapValues } from '../keywords.js';
import type { JsonSchema } from '../options.js';
import { COMPONENTS, problemSchemas } from '../problem-schema.js';
import { type Parameter, parametersOf } from './parameters.js';
import { requestBodyOf } from './request-body.js';
import { failuresOf, successesOf, successResponse } from './responses.js';
import { checkedParts } from './route.js';

type Data = Record<string, unknown>;

/**
 * What `documented` says of a route. Except for `errors` and `hidden`, these are fields of OpenAPI's Operation Object.
 *
 * @example
 * const docs: RouteDocs = { summary: 'Find an order', errors: ['notFound'] };
 */
export interface RouteDocs {
  readonly summary?: string | undefined;
  readonly description?: string | undefined;
  readonly operationId?: string | undefined;
  readonly tags?: readonly string[] | undefined;
  readonly deprecated?: boolean | undefined;
  readonly security?: readonly Readonly<Record<string, readonly string[]>>[] | undefined;
  /** The kinds of error that the handler gives. Those of the checks are listed anyway. */
  readonly errors?: readonly Kind[] | undefined;
  /** Response Objects by status, such as for a download. A success among them replaces the route's own. */
  readonly responses?: Readonly<Record<string, object>> | undefined;
  /** Leaves the route out. */
  readonly hidden?: boolean | undefined;
  readonly [extension: `x-${string}`]: unknown;
}

/**
 * The fields of an OpenAPI document that routes cannot tell. The routes are added to `paths` and `components`.
 *
 * @example
 * const options: OpenApiOptions = { info: { title: 'Orders', version: '1.0.0' }, servers: [{ url: '/api' }] };
 */
export interface OpenApiOptions {
  /** `'3.1.0'` by default. With `'3.0.3'` the schemas are in that version's dialect. */
  readonly openapi?: string | undefined;
  readonly info: { readonly title: string; readonly version: string; readonly [field: string]: unknown };
  readonly paths?: Readonly<Record<string, object>> | undefined;
  readonly components?: Readonly<Record<string, object>> | undefined;
  readonly [field: string]: unknown;
}

/**
 * An OpenAPI document, as plain JSON data.
 *
 * @example
 * const { paths }: OpenApiDocument = openApiDocument(app, { info });
 */
export interface OpenApiDocument {
  openapi: string;
  info: OpenApiOptions['info'];
  paths: Record<string, Data>;
  components: { schemas: Record<string, JsonSchema>; [kind: string]: object };
  [field: string]: unknown;
}

type Facts = RouteFacts & { readonly docs?: RouteDocs };

/** A route, as its framework has it. */
export interface FoundRoute {
  /** In lower case; none for a route that takes every method. */
  readonly method: string | undefined;
  /** The route's path, for messages. */
  readonly path: string;
  /** Gives the path in OpenAPI's syntax, with and without each optional part. */
  templates(): readonly string[];
  /** Those of its handlers and middleware, in order. */
  readonly facts: readonly Facts[];
}

/** Marks a middleware as the holder of a route's docs. */
export function withDocs<Middleware extends object>(middleware: Middleware, docs: RouteDocs): Middleware {
  demand(typeof docs === 'object' && docs, "Give documented an object, such as { summary: 'Place an order' }.");
  const facts: Facts = { targets: {}, options: {}, docs };
  return withFacts(middleware, facts);
}

/** Whether these facts come from `documented`. */
export const isDocs = (facts: RouteFacts): boolean => 'docs' in facts;

const USUAL_METHODS = ['get', 'post', 'put', 'patch', 'delete'];
const METHODS = [...USUAL_METHODS, 'head', 'options', 'trace'];

const docsOf = ({ facts }: FoundRoute): RouteDocs => ({
  ...(Object.assign({}, ...facts.map(({ docs }) => docs)) as RouteDocs),
  errors: facts.flatMap(({ docs }) => docs?.errors ?? []),
});

const partsOf = ({ facts }: FoundRoute) => facts.flatMap(({ targets, options }) => checkedParts(targets, options));

function requestOf(route: FoundRoute, method: string, template: string, document: SchemaDocument) {
  const parts = partsOf(route);
  const variables = Array.from(template.matchAll(/\{([^}]*)\}/g), ([, name]) => name!);
  const plain = variables.map((name): Parameter => ({ in: 'path', name, required: true, schema: { type: 'string' } }));
  const checked = parts
    .flatMap((one) => (one.part === 'body' ? [] : parametersOf(one, document)))
    .filter((one) => one.in !== 'path' || variables.includes(one.name));
  const parameters = [...new Map([...plain, ...checked].map((one) => [`${one.in} ${one.name}`, one])).values()];
  const body = /^(get|head)$/.test(method) ? undefined : parts.findLast(({ part }) => part === 'body');
  return { ...(parameters.length > 0 && { parameters }), ...(body && { requestBody: requestBodyOf(body, document) }) };
}

function responsesOf(route: FoundRoute, document: SchemaDocument) {
  const { errors, responses = {} } = docsOf(route);
  const options = Object.assign({}, ...route.facts.map((facts) => facts.options)) as HttpOptions;
  const hasSuccess = Object.keys(responses).some((status) => /^[23]/.test(status));
  const successes = hasSuccess ? {} : mapValues(successesOf(options, document), successResponse);
  return { ...successes, ...failuresOf(partsOf(route), options, errors), ...responses };
}

/** The OpenAPI document of these routes. */
export function documentOf(routes: readonly FoundRoute[], options: OpenApiOptions): OpenApiDocument {
  demand(options?.info, "Give openApiDocument the API's info: { info: { title: 'Orders', version: '1.0.0' } }.");
  const { openapi = '3.1.0', components, ...rest } = options;
  demand(/^3\.\d\.\d+$/.test(openapi), "Give openapi a version of OpenAPI 3, such as '3.1.0' or '3.0.3'.");
  const given = { ...problemSchemas(), ...components?.schemas };
  const dialect = openapi.startsWith('3.0.') ? 'openapi-3.0' : 'draft-2020-12';
  const document = createDocument(dialect, { base: COMPONENTS, namesAll: true, taken: Object.keys(given) });

  const paths = mapValues(options.paths ?? {}, (item): Data => ({ ...item }));
  const written: [FoundRoute, Data][] = [];
  const within = <T>({ method = 'all', path }: FoundRoute, work: () => T) =>
    located(`${method.toUpperCase()} ${path}`, work);
  for (const route of routes) {
    const { errors, responses, hidden, operationId, ...fields } = docsOf(route);
    if (hidden || !route.facts.length) continue;
    within(route, () => {
      const methods = route.method ? [route.method] : USUAL_METHODS;
      demand(METHODS.includes(methods[0]!), 'OpenAPI has no such method. Add documented({ hidden: true }).');
      const places = route.templates().flatMap((template) => methods.map((method) => [template, method] as const));
      for (const [index, [template, method]] of places.entries()) {
        const item = (paths[template] ??= {});
        // Of two routes with one path and method, the first gets the requests.
        if (item[method]) continue;
        const id = operationId && (index ? `${operationId}${index + 1}` : operationId);
        const operation = filterKeywords({ ...fields, operationId: id }, () => true);
        item[method] = Object.assign(operation, requestOf(route, method, template, document));
        written.push([route, operation]);
      }
    });
  }
  // After all requests, so that a class which also comes in has its plain name as input.
  for (const [route, operation] of written) operation.responses = within(route, () => responsesOf(route, document));
  return { openapi, ...rest, paths, components: { ...components, schemas: { ...document.definitions(), ...given } } };
}
