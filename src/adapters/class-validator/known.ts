// What class-validator's own constraints say of a value, for coercion and for JSON Schema. None of it judges a value.
import { arrayType, recordType } from '../../engine/types/containers.js';
import { dateType } from '../../engine/types/date.js';
import { typeOfValue } from '../../engine/types/of-value.js';
import { booleanType, numberType, stringType } from '../../engine/types/primitives.js';
import type { Keywords, ValueType } from '../../model/model.js';
import type { Constraint } from './constraint.js';

const TYPES: readonly [names: RegExp, type: ValueType | undefined][] = [
  [/^(isNumber|isInt|min|max|isPositive|isNegative|isDivisibleBy)$/, numberType],
  [/^isBoolean$/, booleanType],
  [/^(isDate|minDate|maxDate)$/, dateType],
  [/^(isArray$|array)/, arrayType],
  [/^(isObject|isNotEmptyObject)$/, recordType],
  [/^(isDefined|notEquals|isEmpty|isNotEmpty|isNotIn|isInstance|isLatitude|isLongitude)$/, undefined],
  // All the others take text only.
  [/./, stringType],
];

/** The values that a constraint lists as the only ones allowed. */
function listedBy({ code, metadata: { constraints = [] } }: Constraint): readonly unknown[] | undefined {
  if (code === 'equals') return [constraints[0]];
  if (code === 'isIn') return constraints[0] as unknown[];
  // Every value of the object passes, so also the names that TypeScript adds to a numeric enum.
  return code === 'isEnum' ? Object.values(constraints[0] ?? {}) : undefined;
}

function typeOf(constraint: Constraint): ValueType | undefined {
  const listed = listedBy(constraint);
  if (!listed) return TYPES.find(([names]) => names.test(constraint.code))![1];
  const types = new Set(Array.from(listed, typeOfValue));
  return types.size === 1 ? [...types][0] : undefined;
}

/** Those of class-validator's own constraints that always hold: for the value, or with `each` for its items. */
export const certain = (constraints: readonly Constraint[], each: boolean): Constraint[] =>
  constraints.filter(({ isBuiltIn, metadata }) => isBuiltIn && !metadata.validateIf && !!metadata.each === each);

/** The type that a value must have to pass these constraints. */
export const demandedType = (constraints: readonly Constraint[]): ValueType | undefined =>
  constraints.map(typeOf).find(Boolean);

/** The type to read text as. A numeric enum takes its names too, but a query means its numbers. */
export const textType = (constraints: readonly Constraint[]): ValueType | undefined =>
  demandedType(constraints) ??
  (constraints.some((own) => own.code === 'isEnum' && listedBy(own)!.some(Number.isFinite)) ? numberType : undefined);

const KEYWORDS: Record<string, (first: unknown, second: unknown) => Keywords> = {
  isInt: () => ({ type: 'integer' }),
  min: (minimum) => ({ minimum }),
  max: (maximum) => ({ maximum }),
  isPositive: () => ({ exclusiveMinimum: 0 }),
  isNegative: () => ({ exclusiveMaximum: 0 }),
  minLength: (minLength) => ({ minLength }),
  maxLength: (maxLength) => ({ maxLength }),
  isLength: (minLength, maxLength) => ({ minLength, maxLength }),
  isNotEmpty: () => ({ minLength: 1 }),
  matches: (pattern, flags) => ({ pattern: new RegExp(pattern as string, flags as string | undefined) }),
  isEmail: (options) => (options ? {} : { format: 'idn-email' }),
  isUuid: () => ({ format: 'uuid' }),
  arrayNotEmpty: () => ({ minItems: 1 }),
  arrayMinSize: (minItems) => ({ minItems }),
  arrayMaxSize: (maxItems) => ({ maxItems }),
};

/** The JSON Schema keywords that say the same as a constraint; none where there is no equal. */
export function keywordsOf(constraint: Constraint): Keywords {
  const { code, metadata } = constraint;
  if (code === 'isIn' || code === 'isEnum') {
    const values = [...new Set(listedBy(constraint))];
    return values.length ? { enum: values } : { not: {} };
  }
  return KEYWORDS[code]?.(metadata.constraints?.[0], metadata.constraints?.[1]) ?? {};
}
