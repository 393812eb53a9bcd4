import type { Keywords } from '../model/model.js';

const LOWER_BOUND = /^(minimum|exclusiveMinimum|minLength|minItems|minProperties)$/;
const UPPER_BOUND = /^(maximum|exclusiveMaximum|maxLength|maxItems|maxProperties)$/;
const ANNOTATION = /^(title|examples|default|readOnly|writeOnly)$/;

/** The keywords whose value is a schema or a list of schemas. */
export const HOLDS_SCHEMAS =
  /^(allOf|anyOf|oneOf|not|if|then|else|items|prefixItems|contains|additionalProperties|propertyNames)$/;

/** The keywords whose value has a schema under each key. */
export const HOLDS_NAMED_SCHEMAS = /^(properties|patternProperties)$/;

/** Keywords that apply to null too, where most apply only to their own type. */
const ABOUT_ANY_TYPE = ['$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'const', 'if'];

/** Whether two pieces of JSON data read the same. */
export const isSameJson = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The keywords that `keeps` accepts, and that have a value. */
export const filterKeywords = (keywords: Keywords, keeps: (name: string, value: unknown) => boolean): Keywords =>
  Object.fromEntries(Object.entries(keywords).filter(([name, value]) => value !== undefined && keeps(name, value)));

/** An object with the same keys, and what `change` makes of each value. */
export const mapValues = <In, Out>(record: Readonly<Record<string, In>>, change: (value: In, key: string) => Out) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));

/** Merges two values of one keyword; nothing if they cannot be merged. */
function combine(name: string, first: unknown, second: unknown): unknown {
  if (isSameJson(first, second) || ANNOTATION.test(name)) return first;
  if (LOWER_BOUND.test(name)) return Math.max(first as number, second as number);
  if (UPPER_BOUND.test(name)) return Math.min(first as number, second as number);
  if (name === 'description') return [...new Set(`${String(first)}\n\n${String(second)}`.split('\n\n'))].join('\n\n');
  if (name === 'allOf') return [first, second].flat();
  if (name === 'type') return isSameJson([first, second].sort(), ['integer', 'number']) ? 'integer' : undefined;
  if (name !== 'enum') return undefined;
  const shared = (first as unknown[]).filter((value) => (second as unknown[]).includes(value));
  return shared.length ? shared : undefined;
}

/** The schema that holds where all of these do. It is flat, but for keywords that occur twice. */
export function allOf(...schemas: readonly Keywords[]): Keywords {
  const merged: Keywords = {};
  const clashes: Keywords[] = [];
  for (const [name, value] of schemas.flatMap((schema) => Object.entries(schema))) {
    if (value === undefined) continue;
    const both = Object.hasOwn(merged, name) ? combine(name, merged[name], value) : value;
    if (both === undefined) clashes.push({ [name]: value });
    else merged[name] = both;
  }
  return clashes.length ? allOf(merged, { allOf: clashes }) : merged;
}

/** The schema that holds where one of the two does, with the first one's annotations kept on the outside. */
export function either(schema: Keywords, other: Keywords): Keywords {
  const isAnnotation = (name: string) => name === 'description' || ANNOTATION.test(name);
  return {
    ...filterKeywords(schema, isAnnotation),
    anyOf: [filterKeywords(schema, (name) => !isAnnotation(name)), other],
  };
}

/** The schema, with null allowed too. */
export function orNull(schema: Keywords): Keywords {
  if (ABOUT_ANY_TYPE.some((name) => name in schema)) return either(schema, { type: 'null' });
  return {
    ...schema,
    ...('type' in schema && { type: [...new Set([schema.type, 'null'].flat())] }),
    ...('enum' in schema && { enum: [...(schema.enum as unknown[]), null] }),
  };
}

function namesItsType({ type, enum: values, $ref, anyOf, oneOf }: Keywords): boolean {
  return !!(type ?? values ?? $ref) || !!((anyOf ?? oneOf) as Keywords[] | undefined)?.every(namesItsType);
}

/** The schema, with null refused where nothing in it does so yet. */
export const notNull = (schema: Keywords): Keywords =>
  namesItsType(schema) ? schema : allOf(schema, { not: { type: 'null' } });
