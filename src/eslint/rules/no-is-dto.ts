import { call, replace, spell } from '../edits.js';
import { lintRule } from '../lint-rule.js';
import { hasRules } from '../members.js';
import { definitionOf } from '../symbols.js';
import { ruleTypesOf } from '../types.js';

export const noIsDto = lintRule(
  'Require Nested, not Is, for a class with rules',
  ({ program, checker, calls }, report) => {
    for (const { name, node } of calls) {
      const [target, ...options] = node.arguments;
      if (name !== 'Is' || !target || ruleTypesOf(checker, target)) continue;
      if (!hasRules(program, definitionOf(checker, target))) continue;
      const thunk = `() => ${target.getText()}`;
      const spelt = spell([call('Nested', thunk, ...options.map((option) => option.getText()))], node, checker);
      report(
        node,
        `Is takes only instances of ${target.getText()}, and does not run its rules. Use Nested(${thunk}).`,
        spelt && [{ title: `Use Nested(${thunk}).`, edits: [...spelt.imports, replace(node, spelt.texts[0]!)] }],
      );
    }
  },
);
