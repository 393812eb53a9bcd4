import type { MiddlewareHandler } from 'hono';
import { factsOf } from '../../http/adapter.js';
import { demand } from '../../result/errors.js';
import {
  documentOf,
  type FoundRoute,
  type OpenApiDocument,
  type OpenApiOptions,
  type RouteDocs,
  withDocs,
} from '../../schema/routes/api-document.js';

export type { OpenApiDocument, OpenApiOptions, RouteDocs };

/** Hono has one of these for each handler and each middleware. */
interface Entry {
  readonly method: string;
  readonly path: string;
  readonly handler: { readonly length: number };
}

/** Hono wraps the handlers of a mounted app that has its own `onError`. Its first releases keep the original under a symbol. */
function unwrapped(handler: Entry['handler']): Entry['handler'] {
  const key = Reflect.ownKeys(handler).find((each) => /composed_?handler/i.test(String(each)));
  return key ? unwrapped(Reflect.get(handler, key) as Entry['handler']) : handler;
}

/** As Hono's own tools tell them apart: middleware takes `next`. */
const isMiddleware = (handler: Entry['handler']): boolean => handler.length > 1 || !!factsOf(handler);

/** A variable's pattern, in braces, may hold slashes and braces itself. */
const segmentsOf = (path: string): string[] => path.match(/\/(?:\{(?:[^{}]|\{[^{}]*\})*\}|[^/])*/g) ?? [];

/** A path in OpenAPI's syntax: first with all its optional variables, and then without each. */
function templatesOf(path: string): string[] {
  const segments = segmentsOf(path);
  demand(
    !segments.some((segment) => /^[^:]*\*/.test(segment)),
    'OpenAPI cannot write a wildcard. Use a variable such as :rest{.+}, or add documented({ hidden: true }).',
  );
  const written = segments.map((segment) => segment.replace(/^\/:([^{?]+).*/, '/{$1}'));
  const shorter = segments.flatMap((segment, index) => (segment.endsWith('?') ? [written.slice(0, index)] : []));
  return [written, ...shorter.reverse()].map((kept) => kept.join('') || '/');
}

/** Whether middleware at one path runs for every request to another. */
function covers(outer: string, path: string): boolean {
  const [patterns, segments] = [segmentsOf(outer), segmentsOf(path)];
  const isOpen = patterns.at(-1) === '/*';
  const fixed = isOpen ? patterns.slice(0, -1) : patterns;
  const fits = isOpen ? segments.length >= fixed.length : segments.length === fixed.length;
  return fits && fixed.every((pattern, index) => pattern === segments[index] || /^\/(\*|:\w+)$/.test(pattern));
}

/**
 * The OpenAPI document of the routes that an application has so far. Lists those with a `validator`, `responds` or
 * `documented`, with their fixed options. Options from a function do not show.
 *
 * @example
 * app.get('/openapi.json', (c) => c.json(openApiDocument(app, { info: { title: 'Orders', version: '1.0.0' } })));
 */
export function openApiDocument(app: { readonly routes: readonly Entry[] }, options: OpenApiOptions): OpenApiDocument {
  demand(Array.isArray(app?.routes), 'Give openApiDocument a Hono application first.');
  const entries = app.routes.map((entry: Entry): Entry => ({ ...entry, handler: unwrapped(entry.handler) }));
  const routes = entries.flatMap(({ method, path, handler }, index): FoundRoute[] => {
    const following = entries[index + 1];
    const isLast = following?.method !== method || following.path !== path;
    // A handler may take `next` too. Middleware that stands alone is for every method, or for a wildcard.
    const endsRoute = isLast && method !== 'ALL' && !path.endsWith('*') && !factsOf(handler);
    if (isMiddleware(handler) && !endsRoute) return [];
    const facts = entries
      .slice(0, index)
      .filter((other) => factsOf(other.handler) && [method, 'ALL'].includes(other.method) && covers(other.path, path))
      .map((other) => factsOf(other.handler)!);
    return [
      { method: method === 'ALL' ? undefined : method.toLowerCase(), path, templates: () => templatesOf(path), facts },
    ];
  });
  return documentOf(routes, options);
}

/**
 * Middleware that describes its route to `openApiDocument`, and does nothing to a request. In `app.use` it describes
 * the later routes under that path.
 *
 * @example
 * app.get('/orders/:id', documented({ summary: 'Find an order', errors: ['notFound'] }), validator('param', OrderId), find);
 */
export const documented = (docs: RouteDocs): MiddlewareHandler =>
  withDocs<MiddlewareHandler>((_c, next) => next(), docs);
