import { acceptedMediaTypes } from '../../http/request/media-type.js';
import type { Scope, Value } from '../../model/model.js';
import { modelOf } from '../../model/resolve-class.js';
import type { Class } from '../../model/rule-types.js';
import { classesFor, inputsOf, itemsFor } from '../../model/structure.js';
import type { SchemaDocument } from '../document.js';
import { membersIn, type Style, styleOf } from './parameters.js';
import { type CheckedPart, modelFor, scopeFor, usageOf } from './route.js';

export const JSON_TYPE = 'application/json';
export const MULTIPART = 'multipart/form-data';
export const URLENCODED = 'application/x-www-form-urlencoded';

/** Whether a value holds a file. The search enters only the values for which `counts` is true. */
function holdsFile(value: Value, scope: Scope, counts: (value: Value) => boolean, seen = new Set<Class>()): boolean {
  if (!counts(value)) return false;
  if (inputsOf(value).some(({ type }) => type.name === 'file')) return true;
  const classes = classesFor([value]).filter((target) => !seen.has(target) && seen.add(target));
  const members = classes.flatMap((target) => modelOf(target, scope).members.map((member) => member.value));
  return [...itemsFor([value]), ...members].some((inner) => holdsFile(inner, scope, counts, seen));
}

/** The media types to show for a body: those of `bodyTypes`, or else JSON. Only multipart can carry a file. */
export function mediaTypesOf(body: CheckedPart): string[] {
  const [model, scope] = [modelFor(body), scopeFor(body)];
  const shown = body.options.bodyTypes ? acceptedMediaTypes(body.options) : [JSON_TYPE];
  if (!acceptedMediaTypes(body.options).includes(MULTIPART) || !holdsFile(model, scope, () => true)) return shown;
  const needsFile = holdsFile(model, scope, ({ traits }) => !traits.optional);
  return needsFile ? [MULTIPART] : [...new Set([MULTIPART, ...shown])];
}

/** The `encoding` of a URL-encoded body: the style of each member that has one. */
export function encodingOf(body: CheckedPart): { encoding?: Record<string, Style> } {
  const styles = membersIn(body).map(({ wireName, value }) => [wireName, styleOf(value)] as const);
  const special = styles.filter(([, { style }]) => style);
  return special.length ? { encoding: Object.fromEntries(special) } : {};
}

/** Whether a request must have a body. */
export const isBodyRequired = (body: CheckedPart): boolean => !modelFor(body).traits.optional;

/** OpenAPI's Request Body Object. */
export function requestBodyOf(body: CheckedPart, document: SchemaDocument) {
  const media = (type: string) => ({
    schema: document.schemaOf(body.target, usageOf(body)),
    ...(type === URLENCODED && encodingOf(body)),
  });
  return {
    required: isBodyRequired(body),
    content: Object.fromEntries(mediaTypesOf(body).map((type) => [type, media(type)])),
  };
}
