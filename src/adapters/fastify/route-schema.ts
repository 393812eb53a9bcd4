import type { FastifySchema } from 'fastify';
import type { Part, Targets } from '../../http/adapter.js';
import type { Target } from '../../model/rule-types.js';
import { bodyOf } from '../../model/rule.js';
import { demand } from '../../result/errors.js';

/** Fastify's name for each part. It also takes `query`. */
export const SCHEMA_KEYS = { body: 'body', query: 'querystring', params: 'params', headers: 'headers' } as const;

/** A route's schema, split into the classes and rules that this package checks, and the rest for Fastify. */
export interface RouteSchema {
  readonly targets: Targets;
  /** By status: `'201'`, `'2xx'` or `'default'`. */
  readonly responses: Readonly<Record<string, Target>>;
  readonly rest: FastifySchema;
}

const isTarget = (schema: unknown): schema is Target =>
  typeof schema === 'function' && Boolean(bodyOf(schema) ?? schema.prototype);

/** Splits an object's entries into classes or rules, and the rest. */
function parted(schemas: object, place: string): [Record<string, Target>, Record<string, unknown>] {
  const entries = Object.entries(schemas) as [string, { content?: Record<string, { schema?: unknown }> } | undefined][];
  for (const [key, schema] of entries) {
    demand(
      !Object.values(schema?.content ?? {}).some((media) => isTarget(media?.schema)),
      `${place}.${key}: Put the class here itself, without content. The option bodyTypes chooses the media types.`,
    );
  }
  return [
    Object.fromEntries(entries.filter(([, schema]) => isTarget(schema))) as Record<string, Target>,
    Object.fromEntries(entries.filter(([, schema]) => !isTarget(schema))),
  ];
}

/** Finds the classes and rules in a route's schema; none when it has only JSON Schema. */
export function partSchema(schema: FastifySchema, place: string): RouteSchema | undefined {
  demand(!isTarget(schema.response), `${place}.response: Put the class under a status, as in { 200: Order }.`);
  const [{ query, ...found }, rest] = parted(schema, place);
  const [responses, plainResponses] = parted(schema.response ?? {}, `${place}.response`);
  if (!query && !Object.keys({ ...found, ...responses }).length) return undefined;

  demand(!('query' in schema && 'querystring' in schema), `${place}: Give query or querystring, not both.`);
  if (query) found.querystring = query;
  const targets = Object.entries(found).map(([key, target]) => {
    const part = Object.keys(SCHEMA_KEYS).find((name) => SCHEMA_KEYS[name as Part] === key);
    demand(part, `${place}.${key} would go unchecked. Use ${Object.values(SCHEMA_KEYS).join(', ')}.`);
    return [part, target];
  });
  return {
    targets: Object.fromEntries(targets) as Targets,
    responses: Object.fromEntries(Object.entries(responses).map(([status, target]) => [status.toLowerCase(), target])),
    rest: { ...rest, ...(schema.response !== undefined && { response: plainResponses }) },
  };
}

/** The key in `schema.response` that describes a status, by Fastify's order of precedence. */
export function responseKey({ responses, rest }: RouteSchema, status: number): string | undefined {
  if (status in responses) return String(status);
  const plain = Object.keys(rest.response ?? {}).map((key) => key.toLowerCase());
  const keys = [String(status), `${Math.floor(status / 100)}xx`, 'default'];
  return keys.find((key) => key in responses || plain.includes(key));
}
