import { type CountryCode, isSupportedCountry, isValidPhoneNumber } from 'libphonenumber-js/max';
import { phone } from '../locales/english.js';
import type { Rule, RuleOptions } from '../model/rule-types.js';
import { ruleFactory } from '../model/rule.js';
import { demand } from '../result/errors.js';
import { formatSpec } from '../rules/formats/format.js';
import { fixedCountrySpec, type NationalFormat, type SiblingCountryOptions, siblingCountrySpec } from './country.js';

// Room for 15 digits with a dialling prefix, punctuation and an extension.
const MAX_PHONE_NUMBER = 64;

const isPhoneNumber = (text: string, country?: string) =>
  text.length <= MAX_PHONE_NUMBER &&
  // The library skips whatever follows this parameter of a `tel:` URI.
  !/;(?:isub|phone-context)=/.test(text) &&
  isValidPhoneNumber(text, country as CountryCode | undefined);

const phoneFormat: NationalFormat = {
  knows: (country) => isSupportedCountry(country),
  test: isPhoneNumber,
  text: { phone },
};

interface PhoneFactory {
  <Key extends string>(options: SiblingCountryOptions<Key>): Rule<string, string, never, 'firm', Key>;
  (country: string, options?: RuleOptions): Rule<string>;
  (options?: RuleOptions): Rule<string>;
}

/**
 * Takes a number that fits its country's numbering plan, written as people do. The number must start with a plus,
 * unless a country says how to read a national number.
 *
 * @example
 * class Contact {
 *   @Length(2) country!: string;
 *   @Phone() mobile!: string; // +31 6 12345678
 *   @Phone('NL') office!: string; // 020 123 4567, or any number with a plus
 *   @Phone({ countryFrom: 'country' }) home!: string;
 * }
 */
export const Phone: PhoneFactory = /* @__PURE__ */ ruleFactory(
  'Phone',
  (first?: string | RuleOptions | SiblingCountryOptions, options?: RuleOptions) => {
    if (typeof first === 'string') return fixedCountrySpec(phoneFormat, first, options);
    demand(!options && !(first && 'country' in first), "Give the country first, as in Phone('NL').");
    if (first && 'countryFrom' in first) return siblingCountrySpec(phoneFormat, first);
    return formatSpec({ test: (text) => isPhoneNumber(text), text: { phone } }, first);
  },
);
