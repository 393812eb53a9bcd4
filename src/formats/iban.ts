import isIbanModule from 'validator/lib/isIBAN.js';
import { iban } from '../locales/english.js';
import type { Rule, RuleOptions } from '../model/rule-types.js';
import { ruleFactory } from '../model/rule.js';
import { formatSpec } from '../rules/formats/format.js';
import { defaultExport } from './default-export.js';

// ISO 13616 allows 34 characters, and the printed form adds a space after every four.
const MAX_IBAN = 42;

// The library would also skip line breaks, and read "ß" as "SS".
const SHAPE = /^[a-z]{2}\d\d(?: ?[a-z\d])+$/i;

const isIban = (text: string) => text.length <= MAX_IBAN && SHAPE.test(text) && defaultExport(isIbanModule)(text);

/**
 * Takes an account number with its country's layout and the right check digits, in either case, with or without spaces.
 *
 * @example
 * class Payout {
 *   @Iban() account!: string; // NL91 ABNA 0417 1643 00
 * }
 */
export const Iban: (options?: RuleOptions) => Rule<string> = /* @__PURE__ */ ruleFactory('Iban', (options) =>
  formatSpec({ test: isIban, text: { iban } }, options),
);
