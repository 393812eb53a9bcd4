// Swagger 2 lacks some keywords of OpenAPI 3.0, and its parameters hold no objects.
import type { SchemaDocument } from '../document.js';
import { filterKeywords, mapValues } from '../keywords.js';
import type { JsonSchema } from '../options.js';
import { flatSchemaOf, membersIn, styleOf } from './parameters.js';
import { JSON_TYPE, mediaTypesOf, MULTIPART } from './request-body.js';
import { type CheckedPart, usageOf } from './route.js';

type Schemas = Record<string, JsonSchema>;

/** Where a Swagger 2 document keeps its schemas. */
export const DEFINITIONS = '#/definitions';

const LACKING = /^(nullable|writeOnly|deprecated|anyOf|oneOf|not|discriminator)$/;
const OF_ITEMS =
  /^(type|format|default|enum|pattern|multipleOf|uniqueItems|(exclusiveM|m)(in|ax)imum|(min|max)(Length|Items))$/;

/** By OpenAPI 3's `style` for a list that is not exploded. */
const COLLECTION_FORMATS: Record<string, string> = { form: 'csv', spaceDelimited: 'ssv', pipeDelimited: 'pipes' };

/** A schema of OpenAPI 3.0 without the keywords that Swagger 2 lacks, which only loosens it. */
export function forSwagger2(schema: JsonSchema): JsonSchema {
  const kept = mapValues(
    filterKeywords(schema, (name) => !LACKING.test(name)),
    (value, name) => {
      if (name === 'properties') return mapValues(value as Schemas, forSwagger2);
      if (name === 'allOf') return (value as JsonSchema[]).map(forSwagger2);
      const holdsSchema = /^(items|additionalProperties)$/.test(name) && typeof value === 'object';
      return holdsSchema ? forSwagger2(value as JsonSchema) : value;
    },
  );
  return { ...kept, ...(schema.nullable === true && { 'x-nullable': true }) };
}

const itemKeywords = (schema: JsonSchema): JsonSchema => ({
  type: 'string',
  ...filterKeywords(schema, (name) => OF_ITEMS.test(name)),
  ...(schema.type === 'array' && { items: itemKeywords(schema.items as JsonSchema) }),
});

interface Field {
  readonly name: string;
  readonly schema: JsonSchema;
  readonly isRequired: boolean;
}

/** A field for each scalar or list inside a value, under names such as `line[sku]`. A record has no names to list. */
function flattened(field: Field, definitions: Schemas, seen: readonly unknown[] = []): Field[] {
  const { name, schema, isRequired } = field;
  const {
    $ref,
    properties,
    required = [],
    items,
  } = schema as { $ref?: string; properties?: Schemas; required?: string[]; items?: JsonSchema };
  const [wrapped] = schema.type ? [] : ((schema.allOf ?? schema.oneOf ?? schema.anyOf ?? []) as JsonSchema[]);
  if (seen.includes($ref)) return [];
  if ($ref)
    return flattened({ ...field, schema: definitions[$ref.slice(DEFINITIONS.length + 1)]! }, definitions, [
      ...seen,
      $ref,
    ]);
  if (wrapped) return flattened({ ...field, schema: wrapped }, definitions, seen);
  if (schema.type === 'object') {
    return Object.entries(properties ?? {}).flatMap(([key, inner]) =>
      flattened(
        { name: `${name}[${key}]`, schema: inner, isRequired: isRequired && required.includes(key) },
        definitions,
        seen,
      ),
    );
  }
  const first = items && flattened({ name: `${name}[0]`, schema: items, isRequired: false }, definitions, seen);
  return !first || first[0]?.name === `${name}[0]` ? [field] : first;
}

/** The members of a part as parameters, in the form of a schema's properties. */
function fieldsSchema(checked: CheckedPart, document: SchemaDocument): JsonSchema {
  const { properties, required } = flatSchemaOf(checked, document);
  const definitions = document.definitions();
  const fields = Object.entries(properties).flatMap(([name, schema]) =>
    flattened({ name, schema, isRequired: required.includes(name) }, definitions),
  );
  const repeats = checked.part === 'query' || checked.part === 'body';
  function parameter({ name, schema }: Field): JsonSchema {
    const notes = filterKeywords({ description: schema.description, 'x-example': schema.example }, () => true);
    if (checked.part === 'body' && ((schema.items ?? schema) as JsonSchema).format === 'binary')
      return { type: 'file', ...notes };
    const member = membersIn(checked).find(({ wireName }) => wireName === name);
    const collectionFormat = COLLECTION_FORMATS[(member && styleOf(member.value).style) ?? ''] ?? 'multi';
    return { ...itemKeywords(schema), ...notes, ...(schema.type === 'array' && repeats && { collectionFormat }) };
  }
  return {
    type: 'object',
    properties: Object.fromEntries(fields.map((field) => [field.name, parameter(field)])),
    required: fields.filter(({ isRequired }) => isRequired).map(({ name }) => name),
  };
}

/** The schema of a part, and for a body the media types where they are not just JSON. */
export function swagger2Part(
  checked: CheckedPart,
  document: SchemaDocument,
): { schema: JsonSchema; consumes?: string[] } {
  if (checked.part !== 'body') return { schema: fieldsSchema(checked, document) };
  const types = mediaTypesOf(checked);
  // An operation has form fields or a JSON body, never both.
  if (types[0] === MULTIPART || !types.includes(JSON_TYPE))
    return { schema: fieldsSchema(checked, document), consumes: [types[0]!] };
  const schema = forSwagger2(document.schemaOf(checked.target, usageOf(checked)));
  return { schema, ...(types.length > 1 && { consumes: types }) };
}
