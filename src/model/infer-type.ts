import { typeOther } from '../locales/english.js';
import { demand } from '../result/errors.js';
import type { ValueType } from './model.js';
import { flatten } from './reader.js';
import type { NamedSpec, Place } from './spec.js';

/** The type of every value that is present. */
export const anyType: ValueType = {
  name: 'any',
  text: { typeOther },
  is: (value) => value !== undefined && value !== null,
  takesText: true,
};

/** The specs up to and including the first conversion: those that apply to the input. */
export function untilConversion(specs: readonly NamedSpec[]): readonly NamedSpec[] {
  return specs.slice(0, specs.findIndex((spec) => spec.converts) + 1 || undefined);
}

/**
 * The type that specs give a value: the one that a rule demands, else `outer` or the member's declared type, else the
 * first that a rule implies and all accept. Throws when a rule cannot apply to it.
 */
export function inferType(specs: readonly NamedSpec[], place: Place, outer?: ValueType): ValueType | undefined {
  const all = untilConversion(flatten(specs));
  const objector = (type: ValueType) =>
    all.find(
      (spec) =>
        (spec.type && spec.type.name !== type.name) ||
        spec.accepts?.every((name) => name !== type.name && name !== type.scale?.name),
    );
  // A declared type describes what comes out, so it says nothing of what goes into a conversion.
  const declared = all.at(-1)?.converts ? undefined : place.hint?.type;

  let type = outer ?? all.findLast((spec) => spec.type)?.type;
  if (!type) {
    const implied = all.flatMap(({ implies }) => (typeof implies === 'function' ? implies(place) : implies) ?? []);
    const candidates =
      declared && implied.length ? [implied.find(({ name }) => name === declared.name) ?? declared] : implied;
    type = candidates.find((candidate) => !objector(candidate)) ?? candidates[0];
  }
  if (!type) return undefined;
  // Text with a scale, such as a decimal, keeps the scale beside rules that take any text.
  if (type.name === 'string') type = all.find((spec) => spec.type?.scale)?.type ?? type;

  const misfit = objector(type);
  demand(
    !misfit,
    `${misfit?.name} cannot apply to a value of type ${type.name}. Remove it, or put it after a Convert.`,
  );
  demand(
    !declared || outer || type.name === 'any' || declared.name === 'object' || declared.name === type.name,
    `It is declared as ${declared?.name}, but its rules give ${type.name}. Change one of the two.`,
  );
  return type;
}
