import isPostalCodeModule, { locales, type PostalCodeLocale } from 'validator/lib/isPostalCode.js';
import { postalCode, postalCodeCountry } from '../locales/english.js';
import type { Rule, RuleOptions } from '../model/rule-types.js';
import { ruleFactory } from '../model/rule.js';
import { demand } from '../result/errors.js';
import { fixedCountrySpec, type NationalFormat, type SiblingCountryOptions, siblingCountrySpec } from './country.js';
import { defaultExport } from './default-export.js';

const MAX_POSTAL_CODE = 12;

// What the codes of all countries share. The library alone would take a line break for the space.
const SHAPE = /^[a-z\d]+(?:[ -][a-z\d]+)*$/i;

const postalCodeFormat = (acceptsUnknown: boolean): NationalFormat => ({
  knows: (country) => locales.includes(country as PostalCodeLocale),
  test: (text, country) =>
    text.length <= MAX_POSTAL_CODE &&
    SHAPE.test(text) &&
    (country ? defaultExport(isPostalCodeModule)(text, country as PostalCodeLocale) : acceptsUnknown),
  text: { postalCode },
  countryText: acceptsUnknown ? undefined : { postalCodeCountry },
});

interface PostalCodeOptions<Key extends string = string> extends SiblingCountryOptions<Key> {
  /** What becomes of a code whose country is absent or has no known format; `'reject'` by default. */
  readonly unknownCountry?: 'reject' | 'accept' | undefined;
}

interface PostalCodeFactory {
  (country: string, options?: RuleOptions): Rule<string>;
  <Key extends string>(options: PostalCodeOptions<Key>): Rule<string, string, never, 'firm', Key>;
}

/**
 * Takes a postal code in the format of a country, which is fixed or read from a sibling.
 *
 * @example
 * class Address {
 *   @Length(2) country!: string;
 *   @PostalCode({ countryFrom: 'country' }) postalCode!: string;
 * }
 * parse(PostalCode('NL'), '1012 AB');
 */
export const PostalCode: PostalCodeFactory = /* @__PURE__ */ ruleFactory(
  'PostalCode',
  (first?: string | PostalCodeOptions, options?: RuleOptions) => {
    if (typeof first === 'string') return fixedCountrySpec(postalCodeFormat(false), first, options);
    demand(first?.countryFrom && !options, "Give it a country, as in PostalCode('NL'), or { countryFrom: 'country' }.");
    const { unknownCountry = 'reject' } = first;
    demand(/^(reject|accept)$/.test(unknownCountry), "Set unknownCountry to 'reject' or 'accept'.");
    return siblingCountrySpec(postalCodeFormat(unknownCountry === 'accept'), first);
  },
);
