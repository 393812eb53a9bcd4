import isCreditCardModule from 'validator/lib/isCreditCard.js';
import { creditCard } from '../locales/english.js';
import type { Rule, RuleOptions } from '../model/rule-types.js';
import { ruleFactory } from '../model/rule.js';
import { formatSpec } from '../rules/formats/format.js';
import { defaultExport } from './default-export.js';

// 19 digits, with a separator between any two.
const MAX_CARD_NUMBER = 37;

// The library takes a number of any length once it starts like a Mastercard, which has 16 digits.
const SHAPE = /^(?:5(?:[ -]?\d){15}|[0-46-9](?:[ -]?\d){12,18})$/;

const isCardNumber = (text: string) =>
  text.length <= MAX_CARD_NUMBER && SHAPE.test(text) && defaultExport(isCreditCardModule)(text);

/**
 * Takes the number of a card of a major network, with the right check digit. Spaces or hyphens may group the digits.
 *
 * @example
 * class Payment {
 *   @WriteOnly() @CreditCard() card!: string; // 4111 1111 1111 1111
 * }
 */
export const CreditCard: (options?: RuleOptions) => Rule<string> = /* @__PURE__ */ ruleFactory(
  'CreditCard',
  (options) => formatSpec({ test: isCardNumber, text: { creditCard } }, options),
);
