import type { FastifySchema } from 'fastify';
import type { HttpOptions } from '../../http/adapter.js';
import { createDocument, type SchemaDocument } from '../../schema/document.js';
import { mapValues } from '../../schema/keywords.js';
import type { JsonSchema } from '../../schema/options.js';
import { COMPONENTS, problemSchemas } from '../../schema/problem-schema.js';
import { type Parameter, parametersOf } from '../../schema/routes/parameters.js';
import { encodingOf, isBodyRequired, JSON_TYPE, mediaTypesOf, URLENCODED } from '../../schema/routes/request-body.js';
import { bodySchemaOf, failuresOf, notesHeaders, successesOf } from '../../schema/routes/responses.js';
import { type CheckedPart, checkedParts, usageOf } from '../../schema/routes/route.js';
import { DEFINITIONS, forSwagger2, swagger2Part } from '../../schema/routes/swagger-2.js';
import { type RouteSchema, SCHEMA_KEYS } from './route-schema.js';

type Schemas = Record<string, JsonSchema>;

/** The key under which a route's schema, and then its operation, holds the function that completes the operation. */
const COMPLETE = 'x-verdict-dto';

interface Operation {
  readonly parameters?: Parameter[];
  readonly requestBody?: { required: boolean; readonly content: Record<string, object> };
  [COMPLETE]?: (operation: Operation) => void;
}

type Paths = Record<string, Record<string, Operation | undefined>>;

/** What @fastify/swagger hands a route's `swaggerTransform`: one of the two documents, while it is being written. */
interface Writing {
  readonly schema: FastifySchema;
  readonly url: string;
  readonly openapiObject?: { openapi: string; components: { schemas: Schemas }; paths: Paths };
  readonly swaggerObject?: { definitions: Schemas };
}

/** A route's `config.swaggerTransform`. */
export type SwaggerTransform = (writing: Writing) => { schema: FastifySchema; url: string };

const documents = new WeakMap<Schemas, SchemaDocument>();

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

/**
 * @fastify/swagger has no way to give one parameter a style, and no hook for a finished operation. So operations are
 * completed whenever the document's `paths` are read, which whoever gets the document must do.
 */
function completeOnReading(document: { paths: Paths }): void {
  if (Object.getOwnPropertyDescriptor(document, 'paths')?.get) return;
  let { paths } = document;
  Object.defineProperty(document, 'paths', {
    set: (value: Paths) => (paths = value),
    get() {
      for (const operation of Object.values(paths).flatMap((item) => Object.values(item))) {
        const complete = operation?.[COMPLETE];
        if (complete && delete operation[COMPLETE]) complete(operation);
      }
      return paths;
    },
  });
}

function completion(parts: readonly CheckedPart[], document: SchemaDocument): (operation: Operation) => void {
  const query = parts.flatMap((one) => (one.part === 'query' ? parametersOf(one, document) : []));
  const body = parts.find(({ part }) => part === 'body');
  return ({ parameters = [], requestBody }) => {
    for (const { name, style, explode } of query.filter((one) => one.style)) {
      Object.assign(parameters.find((one) => one.in === 'query' && one.name === name) ?? {}, { style, explode });
    }
    if (!body || !requestBody) return;
    const { content } = requestBody;
    requestBody.required = isBodyRequired(body);
    if (content[URLENCODED]) content[URLENCODED] = { ...content[URLENCODED], ...encodingOf(body) };
  };
}

function requestSchemas(checked: CheckedPart, document: SchemaDocument, isSwagger2: boolean): object {
  const key = SCHEMA_KEYS[checked.part];
  if (isSwagger2) {
    const { schema, consumes } = swagger2Part(checked, document);
    return { [key]: schema, ...(consumes && { consumes }) };
  }
  if (checked.part === 'body') {
    const consumes = mediaTypesOf(checked);
    return {
      body: document.schemaOf(checked.target, usageOf(checked)),
      ...(String(consumes) !== JSON_TYPE && { consumes }),
    };
  }
  const parameters = parametersOf(checked, document);
  const properties = Object.fromEntries(parameters.map(({ name, schema }) => [name, schema]));
  return {
    [key]: { type: 'object', properties, required: parameters.filter((one) => one.required).map(({ name }) => name) },
  };
}

function responseSchemas(
  route: RouteSchema,
  options: HttpOptions,
  writing: Writing,
  document: SchemaDocument,
): Schemas {
  const base = writing.openapiObject ? COMPONENTS : DEFINITIONS;
  const written = (schema: JsonSchema) => (writing.openapiObject ? schema : forSwagger2(schema));
  const headers = (hasNotes: boolean) => hasNotes && { headers: notesHeaders() };
  const failures = failuresOf(checkedParts(route.targets, options), options);
  const problem = (description: unknown) =>
    writing.openapiObject
      ? { ...failures.default, description }
      : { allOf: [{ $ref: `${base}/Problem` }], description };

  // An error status with nothing but a description announces a problem of the handler's own.
  const plain = mapValues((writing.schema.response ?? {}) as Schemas, (schema, status) =>
    /^[45]/.test(status) && String(Object.keys(schema)) === 'description' ? problem(schema.description) : schema,
  );
  const named = mapValues(route.responses, (target, status) => {
    const envelope = options.envelope && !/^[45]/.test(status);
    return {
      ...written(bodySchemaOf(target, { ...options, envelope }, document, base)),
      ...headers(status.startsWith('2') && !envelope),
    };
  });
  const hasSuccess = Object.keys({ ...plain, ...named }).some((status) => /^(2|3|default)/.test(status));
  const successes = mapValues(
    hasSuccess && !options.returns ? {} : successesOf(options, document, 200, base),
    (success) => ({
      ...written(success.schema ?? { type: 'null' }),
      'x-response-description': success.description,
      ...headers(success.hasNotes),
    }),
  );
  return { ...mapValues(failures, ({ description }) => problem(description)), ...plain, ...named, ...successes };
}

/** Shows a route's classes to @fastify/swagger as JSON Schema, ahead of the transform that the route has itself. */
export function swaggerTransform(route: RouteSchema, options: HttpOptions, own?: SwaggerTransform | false) {
  return (writing: Writing) => {
    const { openapiObject, swaggerObject } = writing;
    const named = openapiObject?.components.schemas ?? swaggerObject!.definitions;
    const document = documentFor(named, openapiObject?.openapi);
    const parts = checkedParts(route.targets, options);
    const request = Object.assign({}, ...parts.map((one) => requestSchemas(one, document, !openapiObject))) as object;
    const schema = { ...request, ...writing.schema, response: responseSchemas(route, options, writing, document) };
    Object.assign(named, openapiObject ? document.definitions() : mapValues(document.definitions(), forSwagger2));

    const result = { schema, url: writing.url, ...(own && own({ ...writing, schema })) };
    if (!openapiObject) return result;
    completeOnReading(openapiObject);
    return { ...result, schema: { ...result.schema, [COMPLETE]: completion(parts, document) } };
  };
}
