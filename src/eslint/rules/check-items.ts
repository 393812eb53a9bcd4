import ts from 'typescript';
import { addRules, ruleFor } from '../edits.js';
import { lintRule, subjectOf } from '../lint-rule.js';
import { containerOf, includes, isOpen } from '../types.js';
import { CUSTOM, hasAny, onOutput } from '../uses.js';

/** Rules that look at the items, or may, and `Anything`, which says that nothing should. */
const INSIDE = [
  ...CUSTOM,
  'ArrayOf',
  'SetOf',
  'MapOf',
  'RecordOf',
  'TupleOf',
  'Nested',
  'AnyOf',
  'When',
  'Fix',
  'Anything',
];

export const checkItems = lintRule('Require a rule for the items of a container', (source, report) => {
  const { program, checker, values } = source;
  for (const value of values) {
    const { member, type } = value;
    const uses = onOutput(value.uses);
    const container = containerOf(checker, type);
    if (!uses.length || !container || container.items.every(isOpen) || hasAny(uses, ...INSIDE)) continue;
    if (uses.some(({ name, types }) => !name || types?.converts)) continue;
    // A read-only member gets no input, and a response needs rules for its items only to omit their secrets.
    if (hasAny(uses, 'ReadOnly') && !container.items.some((item) => includes(item, ts.TypeFlags.Object))) continue;
    const rule = ruleFor(program, type, member);
    report(
      member.name,
      `${subjectOf(value)} holds items that no rule checks. Add ${container.rule}() with their rules.`,
      addRules(checker, value, rule && [rule]),
    );
  }
});
