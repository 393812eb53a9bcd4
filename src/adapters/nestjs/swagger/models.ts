import type { Scope } from '../../../model/model.js';
import { modelOf } from '../../../model/resolve-class.js';
import type { Class } from '../../../model/rule-types.js';
import { schemaNameOf } from '../../../schema/definitions.js';
import type { JsonSchema } from '../../../schema/options.js';
import { metadataOf } from '../route.js';
import { isTheirs, ours, PROPERTY, PROPERTY_KEYS, SCHEMA } from './metadata.js';

interface ApiSchema {
  readonly name?: string;
}

const theirSchemas = (target: Class) =>
  ((Reflect.getOwnMetadata(SCHEMA, target) ?? []) as ApiSchema[]).filter(isTheirs);

/** The name that `@ApiSchema()` gives a class, or else the one that it has in every document. */
export const modelNameOf = (target: Class): string => theirSchemas(target).at(-1)?.name ?? schemaNameOf(target);

/** Whether `@ApiProperty()` or the plugin of Nest's CLI describes any of its members. */
function isDescribed(target: Class): boolean {
  const prototype = target.prototype as object;
  const keys = metadataOf<string[]>(PROPERTY_KEYS, prototype) ?? [];
  return (
    '_OPENAPI_METADATA_FACTORY' in target || keys.some((key) => isTheirs(metadataOf(PROPERTY, prototype, key.slice(1))))
  );
}

/** @nestjs/swagger wants a type for each property, and rearranges some keywords unless they are wrapped. */
const asProperty = (schema: JsonSchema) =>
  typeof schema.type === 'string' && !['allOf', 'anyOf', 'oneOf', 'required'].some((name) => name in schema)
    ? schema
    : { type: 'object', allOf: [schema] };

/** Does what `@ApiProperty()` would, for each member that has none. */
function fillIn(target: Class, { properties, required = [] }: JsonSchema, scope: Scope): void {
  const prototype = target.prototype as object;
  const keys = new Set(metadataOf<string[]>(PROPERTY_KEYS, prototype));
  const { members, readOnly } = modelOf(target, scope);
  for (const { key, wireName } of [...members, ...readOnly]) {
    const schema = new Map(Object.entries(properties as Record<string, JsonSchema>)).get(wireName);
    if (!schema || isTheirs(metadataOf(PROPERTY, prototype, key))) continue;
    const property = { ...asProperty(schema), name: wireName, required: (required as string[]).includes(wireName) };
    Reflect.defineMetadata(PROPERTY, ours(property), prototype, key);
    keys.add(`:${key}`);
  }
  Reflect.defineMetadata(PROPERTY_KEYS, [...keys], prototype);
}

/** Makes a class stand for a schema under a name. What the application has said of the class stays. */
export function asModel(name: string, schema: JsonSchema, scope: Scope, target: Class = class {}): Class {
  const theirs = theirSchemas(target);
  const keeps = isDescribed(target);
  if (keeps) fillIn(target, schema, scope);
  const { properties, required, ...aboutWhole } = schema;
  const last = ours({ ...(keeps ? aboutWhole : schema), ...theirs.at(-1), name });
  Reflect.defineMetadata(SCHEMA, [...theirs, last], target);
  return target;
}
