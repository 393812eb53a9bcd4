import type { Keywords } from '../model/model.js';
import { allOf, filterKeywords, HOLDS_NAMED_SCHEMAS, HOLDS_SCHEMAS } from './keywords.js';
import type { Dialect } from './options.js';

const AFTER_DRAFT_07 = /^(dependent(Required|Schemas)|unevaluated(Items|Properties)|(min|max)Contains)$/;
const IN_OPENAPI_30 =
  /^(x-.*|\$ref|title|description|default|example|type|format|enum|pattern|multipleOf|(exclusiveM|m)(in|ax)imum|(min|max)(Length|Items|Properties)|uniqueItems|items|properties|additionalProperties|required|(all|any|one)Of|not|discriminator|nullable|(read|write)Only|deprecated|externalDocs|xml)$/;

/** Counts the keywords that a dialect had no way to say. */
interface Losses {
  count: number;
}

function without(schema: Keywords, isLost: (name: string) => boolean, losses: Losses): Keywords {
  return filterKeywords(schema, (name) => !(isLost(name) && ++losses.count));
}

function toDraft07({ prefixItems, ...schema }: Keywords, losses: Losses): Keywords {
  const tuple = prefixItems ? { items: prefixItems, additionalItems: schema.items } : {};
  const isLost = (name: string) => AFTER_DRAFT_07.test(name) || (name === 'contains' && schema.minContains === 0);
  return without({ ...schema, ...tuple }, isLost, losses);
}

/** OpenAPI 3.0 has one type to a schema and none for null, and its `nullable` counts only beside a type. */
function openApiType(type: unknown): Keywords {
  if (type === undefined) return {};
  const names = [type].flat().filter((name) => name !== 'null');
  const nullable = [type].flat().includes('null') || undefined;
  if (!names.length) return { type: 'object', nullable, enum: [null] };
  const schemas = names.map((name) => ({ type: name, nullable }));
  return schemas.length > 1 ? { anyOf: schemas.map(withItems) } : schemas[0]!;
}

const withItems = (schema: Keywords) => (schema.type === 'array' ? { ...schema, items: schema.items ?? {} } : schema);

/** OpenAPI 3.0's exclusive bounds are flags on the inclusive ones, so only the tighter of the two can stay. */
function openApiBound(schema: Keywords, closed: string, open: string, sign: number): Keywords {
  const limit = schema[open];
  if (typeof limit !== 'number') return {};
  const isTighter = schema[closed] === undefined || sign * limit >= sign * (schema[closed] as number);
  return isTighter ? { [closed]: limit, [open]: true } : { [open]: undefined };
}

function toOpenApi30({ type, const: only, examples, prefixItems, ...rest }: Keywords, losses: Losses): Keywords {
  const schema = {
    ...rest,
    ...openApiBound(rest, 'minimum', 'exclusiveMinimum', 1),
    ...openApiBound(rest, 'maximum', 'exclusiveMaximum', -1),
    example: (examples as unknown[] | undefined)?.[0] ?? rest.example,
  } as Keywords;
  if (prefixItems) {
    losses.count++;
    const isClosed = (rest.maxItems as number) <= (prefixItems as unknown[]).length;
    schema.items = isClosed ? { anyOf: prefixItems } : {};
  }
  const isLost = (name: string) =>
    !IN_OPENAPI_30.test(name) || (name === 'additionalProperties' && 'patternProperties' in rest);
  return withItems(
    allOf(openApiType(type), without(schema, isLost, losses), only === undefined ? {} : { enum: [only] }),
  );
}

function translate(schema: unknown, dialect: Dialect, losses: Losses): unknown {
  if (Array.isArray(schema)) return schema.map((item) => translate(item, dialect, losses));
  if (typeof schema !== 'object' || !schema) return schema;

  const parts = Object.entries(schema).map(([name, value]): Keywords => {
    if (HOLDS_NAMED_SCHEMAS.test(name)) {
      const named = Object.entries(value as Keywords).map(([key, inner]) => [key, translate(inner, dialect, losses)]);
      return { [name]: Object.fromEntries(named) };
    }
    if (!HOLDS_SCHEMAS.test(name)) return { [name]: value };
    const before = losses.count;
    const inner = translate(value, dialect, losses);
    // A looser schema inside `oneOf`, `not` or `if` would make the whole stricter.
    if (losses.count > before && name === 'oneOf') return { anyOf: inner };
    return losses.count > before && /^(not|if)$/.test(name) ? {} : { [name]: inner };
  });
  const { $ref, ...siblings } = (dialect === 'draft-07' ? toDraft07 : toOpenApi30)(allOf(...parts), losses);
  if ($ref === undefined) return siblings;
  // Before 2019-09, whatever stands beside a reference is ignored.
  return Object.keys(siblings).length ? allOf({ allOf: [{ $ref }] }, siblings) : { $ref };
}

/** A schema of draft 2020-12 in a dialect. Keywords that the dialect lacks are left out, which only loosens it. */
export const inDialect = (schema: Keywords, dialect: Dialect): Keywords =>
  dialect === 'draft-2020-12' ? schema : (translate(schema, dialect, { count: 0 }) as Keywords);
