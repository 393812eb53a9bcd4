import { jsonText } from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { formatSpec } from './format.js';

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * Takes text that holds any JSON value, and leaves it text. To check what is inside, use `Convert` with `parseJson`.
 *
 * @example
 * class Widget {
 *   @MaxLength(10_000) @JsonText() settings!: string; // {"theme":"dark"}
 * }
 */
export const JsonText: (options?: RuleOptions) => Rule<string> = /* @__PURE__ */ ruleFactory('JsonText', (options) =>
  formatSpec({ test: isJson, text: { jsonText }, schema: { contentMediaType: 'application/json' } }, options),
);
