import ts from 'typescript';
import { addRules, rulesFor } from '../edits.js';
import { lintRule } from '../lint-rule.js';
import { callsOf } from '../members.js';
import { findAll, hasModifier, keyOf } from '../symbols.js';
import { presentParts } from '../types.js';
import { isTransform } from '../uses.js';

const { Abstract, NonPublicAccessibilityModifier, Readonly } = ts.ModifierFlags;

const isSetInConstructor = (member: ts.PropertyDeclaration) =>
  member.parent.members
    .filter(ts.isConstructorDeclaration)
    .flatMap((constructor) => findAll(constructor, ts.isBinaryExpression))
    .some(
      ({ left, operatorToken }) =>
        operatorToken.kind === ts.SyntaxKind.EqualsToken && left.getText() === `this.${keyOf(member)}`,
    );

export const requireRule = lintRule(
  'Require a rule on each member of a DTO',
  ({ program, checker, members }, report) => {
    for (const value of members) {
      const { member, type, uses } = value;
      if (
        !uses.every((use) => isTransform(checker, use)) ||
        hasModifier(member, Abstract | NonPublicAccessibilityModifier)
      )
        continue;
      const isConstant = hasModifier(member, Readonly) && (member.initializer || isSetInConstructor(member));
      const isMethod = presentParts(type).some((part) => part.getCallSignatures().length);
      const isTag = type.isLiteral() && callsOf(program).tags.has(keyOf(member)!);
      if (isConstant || isMethod || isTag) continue;
      const alternative = member.initializer ? ', or make it readonly if input must not set it' : '';
      report(
        member.name,
        `${keyOf(member)} has no rule, so input never fills it. Add one${alternative}.`,
        addRules(checker, value, rulesFor(program, type, member)),
      );
    }
  },
);
