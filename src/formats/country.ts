import { comparing } from '../engine/kinds/compare.js';
import { reporter } from '../engine/report.js';
import { stringType } from '../engine/types/primitives.js';
import type { Wording } from '../locales/locale.js';
import type { RuleOptions } from '../model/rule-types.js';
import type { Spec } from '../model/spec.js';
import { demand } from '../result/errors.js';
import { siblingsFor } from '../rules/custom/callback.js';
import { formatSpec } from '../rules/formats/format.js';

/** The options of a rule that reads its country from the object around it. */
export interface SiblingCountryOptions<Key extends string = string> extends RuleOptions {
  /** The member that holds the country's two-letter ISO 3166 code. */
  readonly countryFrom: Key;
}

/** A format that differs by country. Countries are two-letter codes in upper case. */
export interface NationalFormat {
  knows(country: string): boolean;
  /** The test gets only countries that it knows. */
  test(text: string, country: string | undefined): boolean;
  readonly text: Wording;
  /** Takes the place of `text` when there is no known country to go by. */
  readonly countryText?: Wording;
}

function knownCountry(format: NationalFormat, value: unknown): string | undefined {
  const code = typeof value === 'string' && /^[a-z]{2}$/i.test(value) ? value.toUpperCase() : undefined;
  return code && format.knows(code) ? code : undefined;
}

/** The spec of a national format for one country. */
export function fixedCountrySpec(format: NationalFormat, given: string, options?: RuleOptions): Spec {
  const country = knownCountry(format, given);
  demand(country, `It does not know the country "${given}". Use a two-letter ISO 3166 code, such as 'NL' or 'GB'.`);
  demand(!(options && 'countryFrom' in options), 'Give it a country or countryFrom, not both.');
  return formatSpec({ test: (text) => format.test(text, country), text: format.text, params: { country } }, options);
}

/** The spec of a national format for the country that a sibling holds. That is input, so it stays out of the params. */
export const siblingCountrySpec = (format: NationalFormat, options: SiblingCountryOptions): Spec => ({
  options,
  type: stringType,
  cross: true,
  operation(site) {
    const key = options.countryFrom;
    demand(site.role !== 'class' && site.key !== key, 'Put it on a member, and name another in countryFrom.');
    const waitsFor = siblingsFor(site, [key]);
    const { type = stringType, wireName } = site.owner!.sibling(key);
    demand(/^(string|any)$/.test(type.name), `It reads a country code from ${key}. Make that member a string.`);
    const params = { countryFrom: wireName };
    const failure = site.failure(format.text, params);
    const refuse = reporter(failure);
    const refuseCountry = reporter(site.failure(format.countryText ?? format.text, params));
    return comparing({
      key,
      waitsFor,
      failure,
      test: (text: string, country) => format.test(text, knownCountry(format, country)),
      refuse: (_, run, depth) => (knownCountry(format, run.frame!.parent[key]) ? refuse : refuseCountry)(run, depth),
    });
  },
});
