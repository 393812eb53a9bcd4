// A form's values are plain objects and lists under member names, holding what was typed. They are never changed.
import { defaultOf, sampleOf } from '../../engine/layout.js';
import { modelOf, objectType } from '../../model/resolve-class.js';
import type { Class } from '../../model/rule-types.js';
import type { Fields } from '../../model/runtime.js';
import { outputOf } from '../../model/walk.js';
import type { Path } from '../../result/path.js';
import { childOf, classesOf, isList, type Shape, typeOf } from './shape.js';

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
const isOpenObject = (shape: Shape, value: unknown) =>
  /^(object|record|map)$/.test(typeOf(shape)) && (value instanceof Map || objectType.is(value));

const entriesOf = (value: unknown): [string, unknown][] =>
  value instanceof Map
    ? [...value].map(([key, item]) => [key instanceof Date ? key.toJSON() : String(key), item])
    : Object.entries(value as object);

/** What a class starts with: its defaults, and an empty object for each nested class that must be there. */
function defaultsOf(target: Class, { scope }: Shape, outer: readonly Class[]): [string, unknown][] {
  const sample = sampleOf(target);
  return modelOf(target, scope).members.flatMap(({ key, value: model }): [string, unknown][] => {
    const initial = defaultOf(sample, key);
    // The default of a converted member is output, which its rules would refuse as input. parse fills it in.
    if (initial !== undefined) return outputOf(model) ? [] : [[key, initial]];
    const classes = classesOf({ scope, models: [model] });
    const isRequired = model.type.name === 'object' && !model.traits.optional;
    if (isRequired && model.traits.nullable) return [[key, null]];
    return isRequired && !classes.some((inner) => outer.includes(inner)) ? [[key, {}]] : [];
  });
}

/** Form values from what a program gave, which may be instances, with the defaults of each class filled in. */
export function draftOf(shape: Shape, given: unknown, outer: readonly Class[] = []): unknown {
  const draftUnder = (key: string | number, value: unknown, classes = outer) => {
    const child = childOf(shape, key);
    return child && draftOf(child.shape, value, classes);
  };
  if (isList(shape) && (Array.isArray(given) || given instanceof Set)) {
    return [...(given as Iterable<unknown>)].map((item, index) => draftUnder(index, item));
  }
  if (!isOpenObject(shape, given)) return given;
  const classes = classesOf(shape);
  const trail = [...outer, ...classes];
  const defaults = classes.length === 1 ? defaultsOf(classes[0]!, shape, trail) : [];
  const entries = new Map([...defaults, ...entriesOf(given).filter(([, value]) => value !== undefined)]);
  return Object.fromEntries(
    [...entries].map(([key, value]) => [key, draftUnder(key, value, trail)]).filter(([, value]) => value !== undefined),
  );
}

/** Form values as input for `parse`, under their wire names. */
export function inputOf(shape: Shape, value: unknown): unknown {
  if (isList(shape) && Array.isArray(value)) {
    return Array.from(value, (item, index) => inputOf(childOf(shape, index)!.shape, item));
  }
  if (!isOpenObject(shape, value)) return value;
  return Object.fromEntries(
    entriesOf(value).flatMap(([key, item]) => {
      const child = childOf(shape, key);
      return child?.wireKeys.map((wireKey) => [wireKey, inputOf(child.shape, item)]) ?? [];
    }),
  );
}
