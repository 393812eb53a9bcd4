import type { FastifySchema } from 'fastify';
import { acceptedMediaTypes, type HttpOptions, type Part } from '../../http/adapter.js';
import type { Target } from '../../model/rule-types.js';
import { createDocument, type SchemaDocument } from '../../schema/document.js';
import type { JsonSchema } from '../../schema/options.js';
import { COMPONENTS, problemResponse, problemSchemas } from '../../schema/problem-schema.js';
import { type RouteSchema, SCHEMA_KEYS } from './route-schema.js';

type Schemas = Record<string, JsonSchema>;

/** What @fastify/swagger hands a route's `swaggerTransform`: one of the two documents, while it is being written. */
interface Writing {
  readonly schema: FastifySchema;
  readonly url: string;
  readonly openapiObject?: { openapi: string; components: { schemas: Schemas } };
  readonly swaggerObject?: { definitions: Schemas };
}

/** A route's `config.swaggerTransform`. */
export type SwaggerTransform = (writing: Writing) => { schema: FastifySchema; url: string };

const DEFINITIONS = '#/definitions';
const documents = new WeakMap<Schemas, SchemaDocument>();

const each = (schemas: Schemas, change: (schema: JsonSchema) => JsonSchema): Schemas =>
  Object.fromEntries(Object.entries(schemas).map(([name, schema]) => [name, change(schema)]));

/** All routes share one document, so that a class is written once and namesakes do not collide. */
function documentFor(named: Schemas, version: string | undefined): SchemaDocument {
  if (!documents.has(named)) {
    const base = version ? COMPONENTS : DEFINITIONS;
    const problems = JSON.parse(JSON.stringify(problemSchemas()).replaceAll(COMPONENTS, base)) as Schemas;
    Object.assign(named, { ...problems, ...named });
    const dialect = !version || version.startsWith('3.0') ? 'openapi-3.0' : 'draft-2020-12';
    documents.set(named, createDocument(dialect, { base, namesAll: true, taken: Object.keys(named) }));
  }
  return documents.get(named)!;
}

/** Swagger 2 lacks some keywords of OpenAPI 3.0. Leaving them out only loosens a schema. */
function forSwagger2({
  nullable,
  writeOnly,
  deprecated,
  anyOf,
  oneOf,
  not,
  discriminator,
  ...kept
}: JsonSchema): JsonSchema {
  const { properties, allOf } = kept as { properties?: Schemas; allOf?: JsonSchema[] };
  for (const key of ['items', 'additionalProperties']) {
    if (typeof kept[key] === 'object') kept[key] = forSwagger2(kept[key] as JsonSchema);
  }
  return {
    ...kept,
    ...(properties && { properties: each(properties, forSwagger2) }),
    ...(allOf && { allOf: allOf.map(forSwagger2) }),
    ...(nullable === true && { 'x-nullable': true }),
  };
}

function enveloped(data: JsonSchema, base: string): JsonSchema {
  const notes = { type: 'array', items: { $ref: `${base}/ProblemEntry` } };
  const properties = { data, warnings: notes, infos: notes };
  return { type: 'object', properties, required: Object.keys(properties) };
}

function described({ targets, responses }: RouteSchema, options: HttpOptions, writing: Writing): FastifySchema {
  const { schema, openapiObject, swaggerObject } = writing;
  const named = openapiObject?.components.schemas ?? swaggerObject!.definitions;
  const base = openapiObject ? COMPONENTS : DEFINITIONS;
  const document = documentFor(named, openapiObject?.openapi);
  const { groups, rules, unknownKeys, envelope, status = 200 } = options;

  const parts = (Object.entries(targets) as [Part, Target][]).map(([part, target]) => [
    SCHEMA_KEYS[part],
    part === 'body'
      ? document.schemaOf(target, { groups, rules, unknownKeys })
      : document.expanded(target, { groups, rules, isText: true }),
  ]);
  const bodies = Object.entries(responses).map(([key, target]) => {
    const data = document.schemaOf(target, { io: 'output' });
    return [key, envelope && !/^[45]/.test(key) ? enveloped(data, base) : data];
  });
  const written = (schemas: Schemas) => (openapiObject ? schemas : each(schemas, forSwagger2));
  Object.assign(named, written(document.definitions()));

  return {
    ...(targets.body && options.bodyTypes && { consumes: acceptedMediaTypes(options) }),
    ...schema,
    ...written(Object.fromEntries(parts) as Schemas),
    response: {
      default: openapiObject ? problemResponse() : { $ref: `${DEFINITIONS}/Problem` },
      ...(schema.response ?? { [status]: { description: 'The request succeeded.' } }),
      ...written(Object.fromEntries(bodies) as Schemas),
    },
  };
}

/** Shows a route's classes to @fastify/swagger as JSON Schema, ahead of the transform that the route has itself. */
export function swaggerTransform(schema: RouteSchema, options: HttpOptions, own?: SwaggerTransform | false) {
  return (writing: Writing) => {
    const next = { ...writing, schema: described(schema, options, writing) };
    return { schema: next.schema, url: next.url, ...(own && own(next)) };
  };
}
