import ts from 'typescript';
import { insert, type Suggestion } from '../edits.js';
import { lintRule } from '../lint-rule.js';
import { isOpen } from '../types.js';
import { CUSTOM, rulesAmong, type Use, usesOf } from '../uses.js';

const CLEANING = ['Trim', 'LowerCase', 'UpperCase', 'Normalize', 'StripControl'];

/** The rules whose arguments run on one value, one after the other, and where those arguments start. */
const SEQUENCES = new Map(
  Object.entries({ AllOf: 0, InOrder: 0, ArrayOf: 0, SetOf: 0, RecordOf: 0, MapOf: 0, When: 1 }),
);

/** Whether a rule is known to judge the text, and not just its type or presence. */
function isCheck({ name, types }: Use): boolean {
  if (!name || !types || [...CLEANING, 'Is', 'When', 'AnyOf', 'Fix'].includes(name)) return false;
  return !isOpen(types.out) || [...CUSTOM, 'SameAs', 'Compare'].includes(name);
}

/** The suggestion to move an entry of a list of rules in front of an earlier one. */
function move(entry: ts.Expression, before: ts.Expression): Suggestion[] {
  const isDecorator = ts.isDecorator(entry.parent);
  const [moved, target] = isDecorator ? [entry.parent, before.parent] : [entry, before];
  if (moved.parent !== target.parent) return [];
  const { text } = entry.getSourceFile();
  const lineBreak = /\r?\n[ \t]*$/.exec(text.slice(moved.pos, moved.getStart()))?.[0];
  const separator = (isDecorator ? '' : ',') + (lineBreak ?? ' ');
  // An entry of a list starts right after the comma before it.
  const removal = { range: [moved.pos - (isDecorator ? 0 : 1), moved.end] as [number, number], text: '' };
  const edits = [insert(target.getStart(), text.slice(moved.getStart(), moved.end) + separator), removal];
  return [{ title: `Move the rule above ${before.getText()}.`, edits }];
}

export const cleanFirst = lintRule('Require cleaning rules above checks', (source, report) => {
  const { program, checker, file, members, calls } = source;
  const sequences = calls.flatMap(({ name, node }) =>
    SEQUENCES.has(name) ? [usesOf(program, rulesAmong(checker, node.arguments.slice(SEQUENCES.get(name))))] : [],
  );
  // A parent's rules are among those of each subclass.
  const reported = new Set<ts.Node>();
  for (const uses of [...members.map((member) => member.uses), ...sequences]) {
    let check: Use | undefined;
    for (const use of uses) {
      if (use.types?.converts) check = undefined;
      else if (isCheck(use)) check ??= use;
      // Within one entry, the order is that of a composed rule, which is judged where it is written.
      if (!check || !CLEANING.includes(use.name!) || use.entry === check.entry) continue;
      if (reported.has(use.entry) || use.entry.getSourceFile() !== file) continue;
      reported.add(use.entry);
      const checkName = check.name === 'defineRule' ? check.entry.getText() : check.name;
      const message = `${checkName} runs before ${use.name}, so it sees the text uncleaned. Put ${use.name} above it.`;
      report(use.entry, message, move(use.entry, check.entry));
    }
  }
});
