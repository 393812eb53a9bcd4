import type { Value } from '../../model/model.js';
import { modelOf } from '../../model/resolve-class.js';
import { classesFor, inputsOf, itemsFor, operationsOn } from '../../model/structure.js';
import type { SchemaDocument } from '../document.js';
import { allOf, isSameJson } from '../keywords.js';
import type { JsonSchema } from '../options.js';
import { type CheckedPart, modelFor, scopeFor, usageOf } from './route.js';

/** How a list or an object is written as text, where that is not OpenAPI's default. */
export interface Style {
  readonly style?: string;
  readonly explode?: boolean;
}

/** OpenAPI's Parameter Object. */
export interface Parameter extends Style {
  readonly in: string;
  readonly name: string;
  readonly required: boolean;
  readonly description?: string;
  readonly schema: JsonSchema;
}

/** OpenAPI's name for each part that has parameters. */
const LOCATIONS = { query: 'query', params: 'path', headers: 'header' } as const;

const isObject = (value: Value): boolean =>
  inputsOf(value).some(({ type }) => /^(object|record|map)$/.test(type.name)) || classesFor([value]).length > 0;

const STYLES = new Map([
  [',', 'form'],
  [' ', 'spaceDelimited'],
  ['|', 'pipeDelimited'],
]);

const separatorOf = (value: Value): string | undefined =>
  operationsOn([value]).flatMap((operation) => (operation.kind === 'list' && operation.separator) || [])[0];

/** The style of a member in a query or a URL-encoded body. */
export function styleOf(value: Value): Style {
  if (isObject(value) || itemsFor([value]).some(isObject)) return { style: 'deepObject', explode: true };
  const style = STYLES.get(separatorOf(value) ?? '');
  return style ? { style, explode: false } : {};
}

/** Describes a separator that OpenAPI has no style for. Outside a query, it knows only commas. */
function separatorNote(value: Value | undefined, isQuery: boolean): JsonSchema {
  const separator = value && separatorOf(value);
  const isSaid = !separator || (isQuery ? STYLES.has(separator) : separator === ',');
  return isSaid ? {} : { description: `Items may be separated by ${JSON.stringify(separator)}.` };
}

/** The members that a part can have. Those of all the cases of a union count. */
export const membersIn = (checked: CheckedPart) =>
  classesFor([modelFor(checked)]).flatMap((target) => modelOf(target, scopeFor(checked)).members);

/** One schema with all those members. A member is required if each case requires it. */
export function flatSchemaOf(checked: CheckedPart, document: SchemaDocument) {
  const usage = { ...usageOf(checked), isText: true };
  const cases = document.casesOf(checked.target, usage);
  const variants = new Map<string, JsonSchema[]>();
  for (const [name, schema] of cases.flatMap(({ properties }) =>
    Object.entries(properties as Record<string, JsonSchema>),
  )) {
    const others = variants.get(name) ?? [];
    if (!others.some((other) => isSameJson(other, schema))) variants.set(name, [...others, schema]);
  }
  const properties = [...variants].map(([name, anyOf]) => [name, anyOf.length > 1 ? { anyOf } : anyOf[0]!] as const);
  const isRequired = (name: string) => cases.every(({ required = [] }) => (required as string[]).includes(name));
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    required: [...variants.keys()].filter(isRequired),
  };
}

/** The parameters for a query, the variables of a path, or headers. */
export function parametersOf(checked: CheckedPart, document: SchemaDocument): Parameter[] {
  const location = LOCATIONS[checked.part as keyof typeof LOCATIONS];
  const members = membersIn(checked);
  if (!members.length && location === 'query' && isObject(modelFor(checked))) {
    // A record takes any names. In this style the parameter's own name is not sent.
    const schema = document.expanded(checked.target, usageOf(checked));
    return [{ in: location, name: 'query', required: false, schema, style: 'form', explode: true }];
  }
  const { properties, required } = flatSchemaOf(checked, document);
  return Object.entries(properties).map(([name, own]) => {
    const value = members.find(({ wireName }) => wireName === name)?.value;
    const schema = allOf(own, separatorNote(value, location === 'query'));
    return {
      in: location,
      name,
      required: location === 'path' || required.includes(name),
      ...(typeof schema.description === 'string' && { description: schema.description }),
      schema,
      ...(value && location === 'query' && styleOf(value)),
    };
  });
}
