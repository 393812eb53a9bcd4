import { bounded } from '../../engine/limits.js';
import { FAILED } from '../../engine/run.js';
import { isBlank } from '../../engine/gate.js';
import { roundedFrom } from '../../engine/kinds/exact.js';
import { sectionType } from '../../engine/kinds/section.js';
import { jsonIn } from '../../engine/types/parts.js';
import type { Engine, Value, ValueType } from '../../model/model.js';
import type { Run, Runner } from '../../model/runtime.js';
import { copyOf } from '../../reflection/transformer/transform.js';

/** How a member's input is converted before its constraints see it. */
export interface Reading {
  /** The type of the value, or of each item of a list. */
  readonly type: ValueType | undefined;
  readonly isList: boolean;
  /** The member takes one value or a list, and a lone value is not wrapped. */
  readonly takesEither: boolean;
  /** `@Type` names the type, so text is read also without `coerce`. */
  readonly isTyped: boolean;
  /** Our own rules give the type, so it is read as they would: a date from its ISO text, say. */
  readonly isOwn: boolean;
  /** The member is declared as this type, so what `coerce` cannot read is refused even if no constraint minds. */
  readonly isDeclared: boolean;
  /** A constraint or a rule is about its digits, so text that a number would round stays text. */
  readonly isExact: boolean;
  /** The value, or each item, is an object, which a form or a query may send as JSON. */
  readonly holdsObjects: boolean;
}

/**
 * The conversion of a member's input, if it has one. It never fails: what cannot be read stays as it is, for the
 * constraints to refuse under their own names. `inner` holds the rules that give the value its shape.
 */
export function converterOf(reading: Reading, mayLack: boolean, engine: Engine, inner?: Value): Runner | undefined {
  const { type, isList, takesEither, isTyped, isOwn, isExact, holdsObjects } = reading;
  const coerce = engine.coerce || isTyped;
  if (engine.scope.mode === 'validate' || !(coerce || isOwn)) return undefined;

  const readOne = (value: unknown, { options }: Run) => {
    if (engine.coerce && typeof value === 'string') {
      if (holdsObjects) return jsonIn(value, '{') ?? value;
      if (options.newlines === 'lf') value = value.replaceAll('\r\n', '\n');
    }
    if (!type || value === undefined || value === null || type.is(value)) return value;
    if (coerce && isBlank(value)) return undefined;
    const read = type.read?.(value, coerce, options);
    return type.is(read) && !(isExact && roundedFrom(value, read)) ? read : value;
  };
  // A browser sends nothing for an unticked checkbox or an empty multiple select.
  const isUnsent = (value: unknown, run: Run) =>
    value === undefined && engine.coerce === 'form' && !mayLack && !run.hasDefault;
  const readAll = (values: unknown[], run: Run) => values.map((value) => readOne(value, run));
  const unsent = () =>
    type?.name === 'boolean' ? false : holdsObjects && inner ? sectionType.unsent!(inner, engine.scope) : undefined;
  if (takesEither || !isList) {
    return (value, run) =>
      takesEither && Array.isArray(value)
        ? readAll(value, run)
        : isUnsent(value, run) && (holdsObjects || !takesEither)
          ? unsent()
          : readOne(value, run);
  }
  return (value, run) => {
    if (engine.coerce && isBlank(value)) value = undefined;
    if (isUnsent(value, run)) return [];
    if (engine.coerce && typeof value === 'string') value = (holdsObjects && jsonIn(value, '[')) || [value];
    return Array.isArray(value) ? readAll(value, run) : value;
  };
}

const isObject = (value: unknown) => typeof value === 'object' && value !== null;

/** Holds data that no class describes to the limits, and copies it as class-transformer does. */
export const copyData: Runner = (value, run, depth) => {
  if (!isObject(value)) return value;
  if (Array.isArray(value) && !value.some(isObject)) return value.slice() as unknown;
  return bounded(value, run, depth) === FAILED ? FAILED : copyOf(value);
};
