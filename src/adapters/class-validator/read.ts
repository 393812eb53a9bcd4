import type { ValueType } from '../../model/model.js';
import type { Engine } from '../../model/runtime.js';

/** How a member's input is converted before its constraints see it. */
export interface Reading {
  /** The type of the value, or of each item of a list. */
  readonly type: ValueType | undefined;
  readonly isList: boolean;
  /** `@Type` names the type, so text is read also without `coerce`. */
  readonly isTyped: boolean;
  /** Our own rules give the type, so it is read as they would: a date from its ISO text, say. */
  readonly isOwn: boolean;
}

/**
 * The conversion of a member's input, if it has one. It never fails: what cannot be read stays as it is, for the
 * constraints to refuse under their own names.
 */
export function readerOf(
  reading: Reading,
  mayLack: boolean,
  engine: Engine,
): ((value: unknown) => unknown) | undefined {
  const { type, isList, isTyped, isOwn } = reading;
  const coerce = isTyped || !!engine.coerce;
  if (engine.scope.checking || !(coerce || isOwn)) return undefined;

  const isBlank = (value: unknown) => typeof value === 'string' && !value.trim();
  const readOne = (value: unknown) => {
    if (!type || value === undefined || value === null || type.is(value)) return value;
    if (coerce && isBlank(value)) return undefined;
    const read = type.read?.(value, coerce);
    return type.is(read) ? read : value;
  };
  // A browser sends nothing for an unticked checkbox or an empty multiple select.
  const isUnsent = (value: unknown) => value === undefined && engine.coerce === 'form' && !mayLack;
  if (!isList) return (value) => (isUnsent(value) && type?.name === 'boolean' ? false : readOne(value));
  return (value) => {
    if (engine.coerce && isBlank(value)) value = undefined;
    if (isUnsent(value)) return [];
    if (engine.coerce && typeof value === 'string') value = [value];
    return Array.isArray(value) ? value.map(readOne) : value;
  };
}
