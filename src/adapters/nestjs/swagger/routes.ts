import { RequestMethod } from '@nestjs/common';
import { METHOD_METADATA } from '@nestjs/common/constants.js';
import { planOf } from '../../../engine/plan.js';
import { rootModelOf } from '../../../model/resolve-class.js';
import type { Target } from '../../../model/rule-types.js';
import { bodyOf } from '../../../model/rule.js';
import { scopeOf } from '../../../model/scope.js';
import { createDocument, type SchemaDocument, type Usage } from '../../../schema/document.js';
import type { JsonSchema } from '../../../schema/options.js';
import { COMPONENTS, problemResponse, problemSchemas } from '../../../schema/problem-schema.js';
import { mistakeIn } from '../controllers.js';
import { markOf } from '../decorators.js';
import type { NestOptions } from '../options.js';
import { wholeTargetOf } from '../parameter.js';
import { metadataOf, type Route } from '../route.js';
import { EXCLUDED, EXTRA_MODELS, isTheirs, ours, PARAMETERS, RESPONSES, theirList } from './metadata.js';
import { asModel, modelNameOf } from './models.js';

/** What `@ApiBody()`, `@ApiQuery()` and their like record. */
interface ApiParameter {
  readonly in: string;
  readonly name?: string;
  readonly type?: unknown;
}

const LOCATIONS = { query: 'query', params: 'path', headers: 'header' };

/** `type` keeps @nestjs/swagger from making a model of the declared type. Beside a schema it is not shown. */
const parameter = (location: string, name: string | undefined, required: boolean, schema: JsonSchema) =>
  ours({ in: location, ...(name !== undefined && { name }), required, type: String, schema });

function textParameters(location: string, { properties = {}, required = [] }: JsonSchema): ApiParameter[] {
  return Object.entries(properties as Record<string, JsonSchema>).map(([name, schema]) => {
    const isRequired = location === 'path' || (required as string[]).includes(name);
    const isObject = schema.type === 'object' || '$ref' in schema;
    return Object.assign(
      parameter(location, name, isRequired, schema),
      schema.description && { description: schema.description },
      isObject && location === 'query' && { style: 'deepObject', explode: true },
    );
  });
}

/** The parameters of a route, by their classes and rules. */
function parametersOf({ parameters }: Route, document: SchemaDocument, options: NestOptions): ApiParameter[] {
  const bodies: { schema: JsonSchema; isRequired: boolean }[] = [];
  const others = parameters.flatMap((one) => {
    const { part, name, metatype } = one;
    const target = wholeTargetOf(one);
    if (part === 'body' && !target && markOf(metatype)?.declared === Object)
      bodies.push({ schema: {}, isRequired: false });
    // A plain `@Query('page') page: number` shows as it is.
    if (!part || !target || (part !== 'body' && name && metatype === String)) return [];
    const { groups, rules, unknownKeys } = { ...options, ...one.options };
    if (part !== 'body')
      return textParameters(LOCATIONS[part], document.expanded(target, { groups, rules, isText: true }));
    const schema = name
      ? document.expanded(target, { groups, rules })
      : document.schemaOf(target, { groups, rules, unknownKeys });
    bodies.push({
      schema,
      isRequired: name ? 'required' in schema : !rootModelOf(target, scopeOf('parse', groups, rules)).traits.optional,
    });
    return [];
  });
  if (!bodies.length) return others;
  const schema = bodies.length > 1 ? { allOf: bodies.map((body) => body.schema) } : bodies[0]!.schema;
  return [
    ...others,
    parameter(
      'body',
      undefined,
      bodies.some((body) => body.isRequired),
      schema,
    ),
  ];
}

const isSame = (a: ApiParameter, b: ApiParameter) => a.in === b.in && (a.in === 'body' || a.name === b.name);

function addParameters({ controller, handler }: Route, found: readonly ApiParameter[]): void {
  const theirs = theirList<ApiParameter>(PARAMETERS, handler);
  const declared = [...theirs, ...theirList<ApiParameter>(PARAMETERS, controller)];
  const added = found.filter((one) => !declared.some((other) => isSame(one, other)));
  if (theirs.length || added.length) Reflect.defineMetadata(PARAMETERS, [...theirs, ...added], handler);
}

type Responses = Record<string, { readonly type?: unknown }>;

const theirResponses = (holder: object): Responses =>
  Object.fromEntries(Object.entries(metadataOf<Responses>(RESPONSES, holder) ?? {}).filter(([, one]) => isTheirs(one)));

function setResponses({ handler, status }: Route, hasProblem: boolean): void {
  const theirs = theirResponses(handler);
  const usual = status ?? (metadataOf(METHOD_METADATA, handler) === RequestMethod.POST ? 201 : 200);
  // @nestjs/swagger adds the usual response only to a handler that has none.
  const own = Object.keys(theirs).length || !hasProblem ? theirs : { [usual]: ours({ description: '' }) };
  const responses = { ...(hasProblem && { default: ours(problemResponse()) }), ...own };
  if (Object.keys(responses).length) Reflect.defineMetadata(RESPONSES, responses, handler);
  else Reflect.deleteMetadata(RESPONSES, handler);
}

/** Other classes are the application's to describe. */
const isDto = (type: unknown): type is Target =>
  typeof type === 'function' &&
  !!type.prototype &&
  !bodyOf(type) &&
  !mistakeIn(() => planOf(type as Target, 'parse', {}));

/** The DTOs that decorators of @nestjs/swagger name, and the side from which each is seen. */
function namedClasses({ controller, handler }: Route): [Target, Usage][] {
  const holders = [controller, handler];
  const sent = holders.flatMap((holder) => theirList<ApiParameter>(PARAMETERS, holder).map(({ type }) => type));
  const returned = holders.flatMap((holder) => [
    ...Object.values(theirResponses(holder)).map(({ type }) => type),
    ...theirList(EXTRA_MODELS, holder),
  ]);
  const seen = (types: unknown[], usage: Usage) => types.filter(isDto).map((type): [Target, Usage] => [type, usage]);
  return [...seen(sent, {}), ...seen(returned, { io: 'output' })];
}

/** The names that a schema refers to, and that those refer to in turn. */
function namesUsedBy(data: unknown, definitions: Record<string, JsonSchema>): string[] {
  const namesIn = (value: unknown) =>
    Array.from(JSON.stringify(value).matchAll(/"\$ref":"#\/components\/schemas\/([\w.-]+)"/g), ([, name]) => name!);
  const names = new Set(namesIn(data));
  for (const name of names) for (const inner of namesIn(definitions[name] ?? {})) names.add(inner);
  return [...names].filter((name) => Object.hasOwn(definitions, name));
}

/** Writes for each route what the decorators of @nestjs/swagger would. What the application has written stays. */
export function describeRoutes(all: readonly Route[], version: '3.0' | '3.1', options: NestOptions): void {
  const problems = problemSchemas();
  const placement = { base: COMPONENTS, namesAll: true, taken: Object.keys(problems), nameOf: modelNameOf };
  const document = createDocument(version === '3.0' ? 'openapi-3.0' : 'draft-2020-12', placement);
  const shown = new Map<Route, unknown[]>();
  for (const route of all.filter(({ handler }) => !metadataOf<{ disable?: boolean }>(EXCLUDED, handler)?.disable)) {
    // The audit reports it.
    mistakeIn(() => {
      const found = parametersOf(route, document, options);
      const hasProblem = !options.failureBody && route.parameters.some((one) => wholeTargetOf(one));
      addParameters(route, found);
      setResponses(route, hasProblem);
      shown.set(route, [found, hasProblem && problemResponse()]);
    });
  }
  // After the parameters, so that a class that is both sent and returned is shown as it is sent.
  for (const [route, uses] of shown) {
    for (const [target, usage] of namedClasses(route)) uses.push(document.schemaOf(target, usage));
  }

  const definitions = { ...document.definitions(), ...problems };
  const models = new Map(
    Object.entries(definitions).map(([name, schema]) => [name, asModel(name, schema, document.classNamed(name))]),
  );
  for (const [{ handler }, uses] of shown) {
    // As thunks, which must be named `type`: a class that is marked as ours might be in the application's list too.
    const added = namesUsedBy(uses, definitions).map((name) => ours({ type: () => models.get(name) }.type));
    Reflect.defineMetadata(EXTRA_MODELS, [...theirList(EXTRA_MODELS, handler), ...added], handler);
  }
}
