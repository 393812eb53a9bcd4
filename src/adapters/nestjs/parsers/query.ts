// A query is read from the URL, so that every query parser gives one answer, unless the application has rewritten it.
import type { NestRequest } from '../options.js';

type WithQuery = NestRequest & { readonly query?: object; readonly raw?: object };

const asParsed = new WeakMap<NestRequest, string>();

const textOf = (query: unknown) =>
  JSON.stringify(query, (_, value: unknown) => (typeof value === 'bigint' ? `${value}n` : value));

/** Notes a query of Fastify's before a hook, a middleware or a guard can change it. */
export const rememberQuery = (request: WithQuery): void => void asParsed.set(request, textOf(request.query));

/** The query, if the application has rewritten it. In Express 5 `query` is a getter until a middleware defines its own. */
export function rewrittenQuery(request: WithQuery): object | undefined {
  const before = asParsed.get(request);
  if (before !== undefined) return before === textOf(request.query) ? undefined : request.query;
  return !request.raw && Object.hasOwn(request, 'query') ? request.query : undefined;
}
