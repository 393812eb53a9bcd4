import ts from 'typescript';
import { addRules, ruleFor } from '../edits.js';
import { lintRule, subjectOf } from '../lint-rule.js';
import { isLiterals, presentParts } from '../types.js';
import { CUSTOM, hasAny, onOutput, rulesAmong, type Use, usesOf } from '../uses.js';

/** Rules that may limit a value to the literals although their types do not say so, and those that opt out. */
const NARROWING = [...CUSTOM, 'Equals', 'Flags', 'Pattern', 'SameAs', 'When', 'Fix', 'Within', 'Anything', 'ReadOnly'];

/** The whole numbers that each rule lets by, from its arguments. */
const BOUNDS: Record<string, (a: number, b: number) => [number, number]> = {
  Range: (min, max) => [min, max],
  Min: (min) => [min, Infinity],
  Max: (max) => [-Infinity, max],
  GreaterThan: (min) => [Math.floor(min) + 1, Infinity],
  LessThan: (max) => [-Infinity, Math.ceil(max) - 1],
  Positive: () => [1, Infinity],
  NonNegative: () => [0, Infinity],
  Negative: () => [-Infinity, -1],
  NonPositive: () => [-Infinity, 0],
};

/** Whether `Integer` and bounds leave only values of the type, as they do for `1 | 2 | 3`. Unknown bounds may. */
function isBounded(checker: ts.TypeChecker, type: ts.Type, uses: readonly Use[]): boolean {
  const numberOf = (literal: ts.Type) => (literal.isNumberLiteral() ? literal.value : NaN);
  const ranges = uses.flatMap(({ name, args }) => {
    const [a = NaN, b = NaN] = args.map((argument) => numberOf(checker.getTypeAtLocation(argument)));
    return Object.hasOwn(BOUNDS, name!) ? [BOUNDS[name!]!(a, b)] : [];
  });
  const min = Math.ceil(Math.max(...ranges.map(([low]) => low)));
  const max = Math.floor(Math.min(...ranges.map(([, high]) => high)));
  const within = presentParts(type)
    .map(numberOf)
    .filter((value) => Number.isInteger(value) && value >= min && value <= max);
  return hasAny(uses, 'Integer') && (Number.isNaN(min) || Number.isNaN(max) || within.length > max - min);
}

/** Whether a rule may limit a value to the literals. `AnyOf` does if each of its alternatives may. */
function mayNarrow(program: ts.Program, { name, args, types }: Use): boolean {
  if (!name || !types || NARROWING.includes(name) || types.converts) return true;
  if (name !== 'AnyOf') return !types.isWeak && isLiterals(types.out);
  return rulesAmong(program.getTypeChecker(), args).every((option) =>
    usesOf(program, [option]).some((use) => use.name === 'Integer' || mayNarrow(program, use)),
  );
}

export const checkLiterals = lintRule('Require OneOf or Enum on a union of literals or an enum', (source, report) => {
  const { program, checker, values } = source;
  for (const value of values) {
    const { member, type } = value;
    const uses = onOutput(value.uses);
    if (!uses.length || !isLiterals(type) || isBounded(checker, type, uses)) continue;
    if (uses.some((use) => mayNarrow(program, use))) continue;
    const rule = ruleFor(program, type, member);
    const declared = checker.typeToString(checker.getNonNullableType(type));
    report(
      member.name,
      `${subjectOf(value)} is declared as ${declared}, but its rules let other values in. Add OneOf() or Enum().`,
      addRules(checker, value, rule && [rule]),
    );
  }
});
