import { typeArray, typeObject } from '../../locales/english.js';
import type { Mode, ValueType } from '../../model/model.js';
import { objectType } from '../../model/resolve-class.js';
import { isAllBlank, itemFinder, readJsonObject } from './parts.js';

export const arrayType: ValueType = {
  name: 'array',
  text: { typeArray },
  is: Array.isArray,
  read: (input, coerce) => (coerce ? [input] : undefined),
  isBlank: isAllBlank,
  preparer: itemFinder,
  unsent: () => [],
  schema: { type: 'array' },
};

/** A list as input, which SetOf turns into a Set. */
export const setType = (mode: Mode): ValueType => ({
  ...arrayType,
  name: 'set',
  is: (value) => value instanceof Set || (mode === 'parse' && Array.isArray(value)),
});

/** An object whose keys are data. */
export const recordType: ValueType = {
  name: 'record',
  text: { typeObject },
  is: (value) => objectType.is(value),
  read: readJsonObject,
  isBlank: isAllBlank,
  schema: { type: 'object' },
};

/** An object as input, which MapOf turns into a Map. */
export const mapType = (mode: Mode): ValueType => ({
  ...recordType,
  name: 'map',
  is: (value) => value instanceof Map || (mode === 'parse' && objectType.is(value)),
});

/** The names of the types that hold items. */
export const CONTAINERS = ['array', 'set', 'record', 'map'];

/** How many items a container holds, before or after its conversion. */
export function sizeOf(container: unknown): number {
  if (Array.isArray(container)) return container.length;
  return container instanceof Set || container instanceof Map
    ? container.size
    : Object.keys(container as object).length;
}

/** The items of a container. */
export const itemsOf = (container: unknown): unknown[] =>
  Array.isArray(container)
    ? container
    : container instanceof Set || container instanceof Map
      ? [...container.values()]
      : Object.values(container as object);
