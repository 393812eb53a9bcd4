import ts from 'typescript';
import { addRules, call, ruleFor } from '../edits.js';
import { lintRule, type Source, subjectOf } from '../lint-rule.js';
import { decoratorsOf, type Value } from '../members.js';
import { hasModifier } from '../symbols.js';
import { containerOf, isLiterals, isOpen, presentParts, type RuleTypes, ruleTypesOf } from '../types.js';
import { CUSTOM, hasAny, onOutput } from '../uses.js';

/** The compiler's own test of a decorator, which under `experimentalDecorators` cannot see a private member. */
function suits(checker: ts.TypeChecker, type: ts.Type, { fits, lets }: RuleTypes): boolean {
  const isGeneric = (part: ts.Type) => part.flags & ts.TypeFlags.Instantiable;
  if (isOpen(lets) || [type, fits].flatMap(presentParts).some(isGeneric)) return true;
  return (
    presentParts(type).every((part) => checker.isTypeAssignableTo(part, fits)) &&
    presentParts(lets).every((part) => checker.isTypeAssignableTo(part, type))
  );
}

/** Whether `design:type` gives the member its declared type at run time. The lite entry point does not read it. */
function hasDesignType({ program, file }: Source, { member, type, isItem }: Value): boolean {
  const { experimentalDecorators, emitDecoratorMetadata } = program.getCompilerOptions();
  const isEmitted = experimentalDecorators && emitDecoratorMetadata && member.type && decoratorsOf(member).length;
  // Under `strictNullChecks`, the compiler emits `Object` for `string | null`.
  const isUnion = member.type && ts.isUnionTypeNode(member.type) && type.isUnion();
  return !!isEmitted && !isItem && !isUnion && !file.text.includes('verdict-dto/lite');
}

/** The type that rules imply where none demands one: the first that all of them accept. */
function impliedType(checker: ts.TypeChecker, value: Value): ts.Type | undefined {
  const uses = onOutput(value.uses);
  const isDecided = uses.some(({ name, types }) => !name || !types || !(types.isWeak || isOpen(types.out)));
  if (isDecided || hasAny(uses, 'SameAs', 'Compare', 'Anything', 'When', 'AnyOf', 'Convert', 'ConvertAsync'))
    return undefined;
  const implying = uses.filter(({ name, types }) => !CUSTOM.includes(name!) && !isOpen(types!.out));
  const isAccepted = (type: ts.Type) => implying.every(({ types }) => checker.isTypeAssignableTo(type, types!.fits));
  return implying.map(({ types }) => types!.out).find(isAccepted);
}

/** Rules that say nothing of a value's type. */
const TYPELESS = 'Optional Nullable Required RequiredWhen Override Label WireName Describe ReadOnly WriteOnly'.split(
  ' ',
);

/** Whether `parse` would throw "Its type cannot be known". `check-items` and `check-literals` report their own types. */
function lacksType(source: Source, value: Value): boolean {
  const { uses, type, isItem } = value;
  const isReportedElsewhere = !hasAny(uses, 'ReadOnly') && (isLiterals(type) || containerOf(source.checker, type));
  const isTypeless = uses.length > 0 && uses.every(({ name }) => TYPELESS.includes(name!));
  return isTypeless && !isItem && !isReportedElsewhere && !hasDesignType(source, value);
}

export const matchType = lintRule('Hold the type that the rules give to the declared one', (source, report) => {
  const { program, checker, values } = source;
  for (const value of values) {
    const { member, type, isItem } = value;
    if (isOpen(type)) continue;
    const declared = checker.typeToString(checker.getNonNullableType(type));

    const isHidden = !isItem && hasModifier(member, ts.ModifierFlags.NonPublicAccessibilityModifier);
    const misfits = (isHidden ? decoratorsOf(member) : []).filter((decorator) => {
      const types = ruleTypesOf(checker, decorator);
      return types && !suits(checker, type, types);
    });
    for (const decorator of misfits) {
      report(
        decorator,
        `This rule does not fit ${subjectOf(value)}, which is declared as ${declared}. Change one of the two.`,
      );
    }

    if (lacksType(source, value)) {
      const rule = ruleFor(program, type, member);
      const message = `${subjectOf(value)} has no rule that gives its type, so the class throws on first use. Add one.`;
      report(member.name, message, addRules(checker, value, rule && [rule]));
    }

    const implied = impliedType(checker, value);
    if (!implied || misfits.length || containerOf(checker, type) || hasDesignType(source, value)) continue;
    const overlaps = (part: ts.Type) =>
      checker.isTypeAssignableTo(part, implied) || checker.isTypeAssignableTo(implied, part);
    if (presentParts(type).some(overlaps)) continue;
    const given = checker.typeToString(implied);
    const isTime = given === 'Date' && declared === 'string';
    const rules = isTime ? [call('IsoDateTime'), call('IsoDate')] : [ruleFor(program, type, member)];
    report(
      member.name,
      `${subjectOf(value)} is declared as ${declared}, but its rules take and give ${given}. Add a rule that states its type.`,
      rules.flatMap((rule) => addRules(checker, value, rule && [rule], true)),
    );
  }
});
