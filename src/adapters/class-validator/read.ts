import { bounded } from '../../engine/limits.js';
import { FAILED } from '../../engine/run.js';
import { isBlank } from '../../engine/gate.js';
import type { Engine, ValueType } from '../../model/model.js';
import type { Run, Runner } from '../../model/runtime.js';
import { copyOf } from '../../reflection/transformer/transform.js';

/** How a member's input is converted before its constraints see it. */
export interface Reading {
  /** The type of the value, or of each item of a list. */
  readonly type: ValueType | undefined;
  readonly isList: boolean;
  /** It is one value or a list of them, and stays what it is. */
  readonly takesEither: boolean;
  /** `@Type` names the type, so text is read also without `coerce`. */
  readonly isTyped: boolean;
  /** Our own rules give the type, so it is read as they would: a date from its ISO text, say. */
  readonly isOwn: boolean;
  /** The member is declared as this type, so what `coerce` cannot read is refused even if no constraint minds. */
  readonly isDeclared: boolean;
}

/**
 * The conversion of a member's input, if it has one. It never fails: what cannot be read stays as it is, for the
 * constraints to refuse under their own names.
 */
export function converterOf(reading: Reading, mayLack: boolean, engine: Engine): Runner | undefined {
  const { type, isList, takesEither, isTyped, isOwn } = reading;
  const coerce = isTyped || !!engine.coerce;
  if (engine.scope.mode === 'validate' || !(coerce || isOwn)) return undefined;

  const readOne = (value: unknown) => {
    if (!type || value === undefined || value === null || type.is(value)) return value;
    if (coerce && isBlank(value)) return undefined;
    const read = type.read?.(value, coerce);
    return type.is(read) ? read : value;
  };
  // A browser sends nothing for an unticked checkbox or an empty multiple select.
  const isUnsent = (value: unknown, run: Run) =>
    value === undefined && engine.coerce === 'form' && !mayLack && !run.hasDefault;
  if (takesEither) return (value) => (Array.isArray(value) ? value.map(readOne) : readOne(value));
  if (!isList) return (value, run) => (isUnsent(value, run) && type?.name === 'boolean' ? false : readOne(value));
  return (value, run) => {
    if (engine.coerce && isBlank(value)) value = undefined;
    if (isUnsent(value, run)) return [];
    if (engine.coerce && typeof value === 'string') value = [value];
    return Array.isArray(value) ? value.map(readOne) : value;
  };
}

const isObject = (value: unknown) => typeof value === 'object' && value !== null;

/** Holds data that no class describes to the limits, and copies it as class-transformer does. */
export const copyData: Runner = (value, run, depth) => {
  if (!isObject(value)) return value;
  if (Array.isArray(value) && !value.some(isObject)) return value.slice() as unknown;
  return bounded(value, run, depth) === FAILED ? FAILED : copyOf(value);
};
