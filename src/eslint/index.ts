import type { Linter, Rule } from 'eslint';
import { checkItems } from './rules/check-items.js';
import { checkLiterals } from './rules/check-literals.js';
import { cleanFirst } from './rules/clean-first.js';
import { matchPresence } from './rules/match-presence.js';
import { matchType } from './rules/match-type.js';
import { noContextDefault } from './rules/no-context-default.js';
import { noIsDto } from './rules/no-is-dto.js';
import { requireRule } from './rules/require-rule.js';

/**
 * The plugin's rules by name. Like `configs` it is a named export too, so that `require` gives a plugin.
 *
 * @example
 * export default [{ plugins: { 'verdict-dto': { rules } }, rules: { 'verdict-dto/require-rule': 'warn' } }];
 */
export const rules: Record<string, Rule.RuleModule> = {
  'require-rule': requireRule,
  'match-presence': matchPresence,
  'match-type': matchType,
  'check-literals': checkLiterals,
  'check-items': checkItems,
  'no-is-dto': noIsDto,
  'no-context-default': noContextDefault,
  'clean-first': cleanFirst,
};

/**
 * `recommended` makes each rule an error in TypeScript files. The parser and its type information are yours to set up.
 *
 * @example
 * module.exports = [typedParser, require('verdict-dto/eslint').configs.recommended];
 */
export const configs: { recommended: Linter.Config } = {
  recommended: {
    name: 'verdict-dto/recommended',
    files: ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'],
    rules: Object.fromEntries(Object.keys(rules).map((name) => [`verdict-dto/${name}`, 'error'])),
  },
};

/**
 * The ESLint plugin, which finds where a DTO's types and rules disagree.
 *
 * @example
 * import verdict from 'verdict-dto/eslint';
 * export default [typedParser, verdict.configs.recommended];
 */
const plugin = { meta: { name: 'verdict-dto' }, rules, configs };

configs.recommended.plugins = { 'verdict-dto': plugin };

export default plugin;
