import { planOf } from '../../../engine/plan.js';
import type { Target } from '../../../model/rule-types.js';
import { bodyOf } from '../../../model/rule.js';
import { scopeOf } from '../../../model/scope.js';
import { createDocument, type Usage } from '../../../schema/document.js';
import { UNTYPED_SECRETS } from '../../../schema/members.js';
import type { JsonSchema } from '../../../schema/options.js';
import { COMPONENTS, problemSchemas } from '../../../schema/problem-schema.js';
import { mistakeIn } from '../mistakes.js';
import type { NestOptions } from '../options.js';
import { metadataOf, type Route } from '../route.js';
import { EXCLUDED, EXTRA_MODELS, ours, PARAMETERS, theirList } from './metadata.js';
import { asModel, modelNameOf } from './models.js';
import { type ApiParameter, describeParameters } from './parameters.js';
import { describeResponses, theirResponses } from './responses.js';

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
    mistakeIn(() => shown.set(route, describeParameters(route, document, options)));
  }
  // After the parameters, so that a class that is both sent and returned has its plain name as it is sent.
  for (const [route, uses] of shown) {
    mistakeIn(() => uses.push(describeResponses(route, document, options)));
    for (const [target, usage] of namedClasses(route))
      uses.push(document.schemaOf(target, { ...usage, wireCase: options.wireCase }));
  }

  const definitions = { ...document.definitions(), ...problems };
  const scope = scopeOf('parse', [], UNTYPED_SECRETS, options.wireCase);
  const models = new Map(
    Object.entries(definitions).map(([name, schema]) => [
      name,
      asModel(name, schema, scope, document.classNamed(name)),
    ]),
  );
  for (const [{ handler }, uses] of shown) {
    // As thunks, which must be named `type`: a class that is marked as ours might be in the application's list too.
    const added = namesUsedBy(uses, definitions).map((name) => ours({ type: () => models.get(name) }.type));
    Reflect.defineMetadata(EXTRA_MODELS, [...theirList(EXTRA_MODELS, handler), ...added], handler);
  }
}
