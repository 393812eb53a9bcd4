// A form's values are plain objects and lists under member names, holding what was typed. They are never changed.
import { isBlank } from '../../engine/gate.js';
import { objectType } from '../../model/resolve-class.js';
import type { Fields } from '../../model/runtime.js';
import type { Path } from '../../result/path.js';
import { containerOf, type FieldModel } from './field-model.js';

/** The value at a path. */
export const valueAt = (values: unknown, path: Path): unknown =>
  path.reduce(
    (holder, key) =>
      typeof holder === 'object' && holder && Object.hasOwn(holder, key) ? (holder as Fields)[key] : undefined,
    values,
  );

/** A copy with another value at a path. */
export function withValue(values: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const inner = withValue(valueAt(values, [key]), rest, value);
  if (typeof key === 'string') return { ...(objectType.is(values) ? (values as Fields) : {}), [key]: inner };
  const list: unknown[] = Array.isArray(values) ? [...(values as unknown[])] : [];
  list[key] = inner;
  return list;
}

/** Whether the form looks inside this value, rather than passing it on whole. */
export const isOpenObject = (model: FieldModel, value: unknown): boolean =>
  (value instanceof Map || objectType.is(value)) && /object|record/.test(containerOf(model) ?? '');

/** The entries of an object, or of a Map with its keys as text. */
export const entriesOf = (value: unknown): [string, unknown][] =>
  value instanceof Map
    ? [...value].map(([key, item]) => [key instanceof Date ? key.toJSON() : String(key), item])
    : Object.entries(value as object);

/** Whether a value looks like no value on the page: its text is blank, its checkboxes are unticked. */
export function isEmpty(value: unknown): boolean {
  if (value instanceof Set || value instanceof Map) return !value.size;
  const isPlain = Array.isArray(value) || (objectType.is(value) && Object.getPrototypeOf(value) === Object.prototype);
  return isPlain ? Object.values(value as object).every(isEmpty) : value === false || isBlank(value ?? '');
}
