import type { IRouter, RequestHandler } from 'express';
import { factsOf, type RouteFacts } from '../../http/adapter.js';
import { demand } from '../../result/errors.js';
import {
  documentOf,
  type FoundRoute,
  isDocs,
  type OpenApiDocument,
  type OpenApiOptions,
  type RouteDocs,
  withDocs,
} from '../../schema/routes/api-document.js';
import { type Mounting, mountPathOf, templatesOf } from './document-paths.js';

export type { OpenApiDocument, OpenApiOptions, RouteDocs };

/** An entry in a router's list. Express has no public way to list routes. */
interface Layer extends Mounting {
  readonly name: string;
  readonly method?: string;
  readonly handle: object;
  readonly route?: { readonly path: unknown; readonly stack: readonly Layer[] };
}

interface Routing {
  readonly stack?: readonly Layer[];
  readonly parent?: unknown;
  /** Only an application of Express 4 has these two, and reading its `router` throws. */
  readonly lazyrouter?: unknown;
  readonly _router?: Routing;
  readonly router?: Routing;
}

type Mounts = ReadonlyMap<object, string>;

const layersOf = (routing: Routing): readonly Layer[] =>
  routing.stack ?? (routing.lazyrouter ? routing._router : routing.router)?.stack ?? [];

const joined = (prefix: string, path: string) =>
  [prefix.replace(/\/$/, ''), path.replace(/^\//, '')].filter((part, index) => part || !index).join('/') || '/';

function routesOf({ path, stack }: NonNullable<Layer['route']>, prefixes: () => string[]): FoundRoute[] {
  const methods = new Set(stack.flatMap(({ method }) => method ?? []));
  // `app.all` adds its handlers under every method that Node knows.
  const takesAll = !methods.size || methods.has('m-search');
  return (takesAll ? [undefined] : [...methods]).map((method) => ({
    method,
    path: String(path),
    templates: () => prefixes().flatMap((prefix) => templatesOf(path).map((own) => joined(prefix, own))),
    facts: stack
      .filter((layer) => !layer.method || layer.method === (method ?? 'get'))
      .flatMap(({ handle }) => factsOf(handle) ?? []),
  }));
}

/** `prefixes` runs only for routes in the document, so the mount path of any other router need not be known. */
function routesIn(routing: Routing, prefixes: () => string[], mounts: Mounts): FoundRoute[] {
  const layers = layersOf(routing);
  const apps = [...mounts.keys()].filter((mounted: Routing) => mounted.parent === routing);
  demand(
    layers.filter(({ name }) => name === 'mounted_app').length <= apps.length,
    "Express hides the routes of a mounted application. Name it in the option mounts, as in { '/admin': admin }.",
  );
  const shared: { prefix: string; facts: RouteFacts }[] = [];
  return layers.flatMap((layer) => {
    const mountPath = mountPathOf(layer);
    const prefix = typeof mountPath === 'string' ? mountPath : '';
    const facts = factsOf(layer.handle);
    // A `documented` that a router uses holds for the later routes under its path.
    if (facts && isDocs(facts)) {
      demand(
        typeof mountPath === 'string',
        'Express has not kept the path of a documented. Use it in the router itself.',
      );
      shared.push({ prefix, facts });
    }

    function innerPrefixes(): string[] {
      demand(
        mountPath !== undefined,
        "Express has not kept the path of its router. Add the option mounts: { '/api': router }.",
      );
      return prefixes().flatMap((outer) => templatesOf(mountPath).map((own) => joined(outer, own)));
    }
    const inner = () => (mounts.has(layer.handle) ? [] : routesIn(layer.handle, innerPrefixes, mounts));
    // The layers of a Connect application, such as Vite's, have a path under `route`.
    const found = layer.route?.stack
      ? routesOf(layer.route, prefixes)
      : inner().map((route) => ({ ...route, path: joined(prefix, route.path) }));
    return found.map((route) => {
      const docs = shared.filter((one) => `${route.path}/`.startsWith(one.prefix.replace(/\/?$/, '/')));
      return route.facts.length ? { ...route, facts: [...docs.map((one) => one.facts), ...route.facts] } : route;
    });
  });
}

interface ExpressOpenApiOptions extends OpenApiOptions {
  /** By its whole path, each mounted application, and each router whose path Express has not kept. */
  readonly mounts?: Readonly<Record<string, IRouter>> | undefined;
}

/**
 * The OpenAPI document of the routes that an application or a router has so far. Lists those with `handle` or
 * `documented`, with their fixed options. Options from a function do not show.
 *
 * @example
 * app.get('/openapi.json', (_, res) => res.json(openApiDocument(app, { info: { title: 'Orders', version: '1.0.0' } })));
 */
export function openApiDocument(app: IRouter, options: ExpressOpenApiOptions): OpenApiDocument {
  demand(typeof app?.use === 'function', 'Give openApiDocument an Express application or router first.');
  const { mounts: given = {}, ...fields } = { ...options };
  const mounts: Mounts = new Map(Object.entries(given).map(([path, mounted]) => [mounted, path]));
  const roots = [['', app] as const, ...Object.entries(given)];
  const routes = roots.flatMap(([path, root]) => routesIn(root as unknown as Routing, () => templatesOf(path), mounts));
  return documentOf(routes, fields);
}

/**
 * Middleware that describes its route to `openApiDocument`, and does nothing to a request. In `use` it describes the
 * later routes under that path.
 *
 * @example
 * app.get('/orders/:id', documented({ summary: 'Find an order', errors: ['notFound'] }), handle({ params: OrderId }, find));
 */
export const documented = (docs: RouteDocs): RequestHandler =>
  withDocs<RequestHandler>((_req, _res, next) => next(), docs);
