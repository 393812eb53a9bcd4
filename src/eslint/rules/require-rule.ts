import ts from 'typescript';
import { addRules, rulesFor } from '../edits.js';
import { lintRule } from '../lint-rule.js';
import { baseOf, callsOf, hasRules, type Member, membersOf, ownerOf, usesOn, type Value } from '../members.js';
import { definitionOf, findAll, hasModifier, keyOf } from '../symbols.js';
import { presentParts } from '../types.js';
import { isTransform } from '../uses.js';

const { Abstract, NonPublicAccessibilityModifier, Readonly } = ts.ModifierFlags;

const isSetInConstructor = (member: Member) =>
  ownerOf(member)
    .members.filter(ts.isConstructorDeclaration)
    .flatMap((constructor) => findAll(constructor, ts.isBinaryExpression))
    .some(
      ({ left, operatorToken }) =>
        operatorToken.kind === ts.SyntaxKind.EqualsToken && left.getText() === `this.${keyOf(member)}`,
    );

/** Whether a member looks like input, and has no rule that fills it. */
function lacksRule(program: ts.Program, { member, type, uses }: Value): boolean {
  if (!uses.every((use) => isTransform(program.getTypeChecker(), use))) return false;
  const isConstant = hasModifier(member, Readonly) && (member.initializer || isSetInConstructor(member));
  const isMethod = presentParts(type).some((part) => part.getCallSignatures().length);
  const isTag = type.isLiteral() && callsOf(program).tags.has(keyOf(member)!);
  return !(isConstant || isMethod || isTag || hasModifier(member, Abstract | NonPublicAccessibilityModifier));
}

/** The members of the ancestors that have no rules at all, and so are not linted themselves. A library's are skipped. */
function plainlyInherited(program: ts.Program, owner: ts.ClassLikeDeclaration, seen: ts.Node[] = []): Value[] {
  const base = baseOf(owner);
  const parent = base && definitionOf(program.getTypeChecker(), base.expression);
  if (!parent || !ts.isClassLike(parent) || seen.includes(parent)) return [];
  if (parent.getSourceFile().isDeclarationFile || hasRules(program, parent)) return [];
  return [...plainlyInherited(program, parent, [...seen, parent]), ...membersOf(program, parent)];
}

export const requireRule = lintRule('Require a rule on each member of a DTO', (source, report) => {
  const { program, checker, classes, members } = source;
  for (const value of members.filter((each) => lacksRule(program, each))) {
    const { member, type } = value;
    const fix = value.list || !ts.isParameter(member) ? 'Add one' : 'Declare it as a field with a rule';
    const alternative = member.initializer ? ', or make it readonly if input must not set it' : '';
    report(
      member.name,
      `${keyOf(member)} has no rule, so input never fills it. ${fix}${alternative}.`,
      addRules(checker, value, rulesFor(program, type, member)),
    );
  }
  for (const owner of classes) {
    const unfilled = plainlyInherited(program, owner)
      .filter(({ member }) => !member.initializer && !isSetInConstructor(member))
      .filter((value) => lacksRule(program, { ...value, uses: usesOn(program, owner, keyOf(value.member)!) }))
      .map(({ member }) => keyOf(member))
      .filter((key) => !owner.members.some((own) => keyOf(own) === key));
    for (const key of new Set(unfilled)) {
      report(baseOf(owner)!, `The inherited member ${key} has no rule, so input never fills it. Add one.`);
    }
  }
});
