import { countryCode, countryCodeAlpha3, currencyCode } from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { demand } from '../../result/errors.js';
import { formatSpec } from './format.js';
import { COUNTRIES_ALPHA_2, COUNTRIES_ALPHA_3, CURRENCIES } from './iso-code-lists.js';

/** The test and the keywords for a list of codes. */
function listed(list: string) {
  const codes = list.trim().split(/\s+/);
  const known = new Set(codes);
  return { test: (text: string) => text.length <= 3 && known.has(text), schema: { enum: codes } };
}

interface CountryCodeOptions extends RuleOptions {
  /** The number of letters; 2 by default. */
  readonly alpha?: 2 | 3 | undefined;
}

/**
 * Takes a country's code from ISO 3166-1, in upper case.
 *
 * @example
 * class Address {
 *   @UpperCase() @CountryCode() country!: string; // NL
 * }
 */
export const CountryCode: (options?: CountryCodeOptions) => Rule<string> = /* @__PURE__ */ ruleFactory(
  'CountryCode',
  (options) => {
    const alpha = options?.alpha ?? 2;
    demand(alpha === 2 || alpha === 3, 'Use an alpha of 2 or 3.');
    return alpha === 2
      ? formatSpec({ ...listed(COUNTRIES_ALPHA_2), text: { countryCode } }, options)
      : formatSpec({ ...listed(COUNTRIES_ALPHA_3), text: { countryCodeAlpha3 } }, options);
  },
);

/**
 * Takes a currency's code from ISO 4217, in upper case.
 *
 * @example
 * class Price {
 *   @CurrencyCode() currency!: string; // EUR
 * }
 */
export const CurrencyCode: (options?: RuleOptions) => Rule<string> = /* @__PURE__ */ ruleFactory(
  'CurrencyCode',
  (options) => formatSpec({ ...listed(CURRENCIES), text: { currencyCode } }, options),
);
