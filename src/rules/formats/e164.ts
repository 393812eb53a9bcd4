import { e164 } from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { formatSpec } from './format.js';

const NUMBER = /^\+[1-9][0-9]{1,14}$/;

const isE164 = (text: string) => text.length <= 16 && NUMBER.test(text);

/**
 * Takes a plus and up to 15 digits, with no spaces. Whether a country has such a number is for `Phone` to say.
 *
 * @example
 * class Contact {
 *   @E164() phone!: string; // +31201234567
 * }
 */
export const E164: (options?: RuleOptions) => Rule<string> = /* @__PURE__ */ ruleFactory('E164', (options) =>
  formatSpec({ test: isE164, text: { e164 }, schema: { pattern: NUMBER.source } }, options),
);
