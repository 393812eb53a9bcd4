import validator from 'validator';
import { AllOf, AnyOf, CountryCode, CurrencyCode, JsonText, parse, UpperCase } from 'verdict-dto';
import { toJsonSchema } from 'verdict-dto/schema';
import { expect, test } from 'vitest';
import { accepts, mistakeIn, refuses, run } from '../../support.js';

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const longer = (codes) => codes.flatMap((code) => LETTERS.map((letter) => code + letter));
const CODES = [...longer(LETTERS), ...longer(longer(LETTERS))];

test.each([
  ['isISO31661Alpha2', CountryCode(), []],
  ['isISO31661Alpha3', CountryCode({ alpha: 3 }), []],
  ['isISO4217', CurrencyCode(), ['XAD', 'XCG', 'ZWG']],
])("it takes the codes of validator's %s, and those assigned since", (name, rule, newer) => {
  const expected = CODES.filter((code) => validator[name](code) || newer.includes(code));
  expect(CODES.filter((code) => parse(rule, code).isValid)).toEqual(expected);
  expect(toJsonSchema(rule).enum).toEqual(expected);
});

test('a code is in upper case, with nothing around it', () => {
  refuses(CountryCode(), ['nl', 'UK', 'NL ', '', 'AD AE'], 'countryCode', undefined, {});
  refuses(CountryCode({ alpha: 3 }), ['NL'], 'countryCode', 'Value must be a three-letter country code, such as USA.');
  refuses(CurrencyCode(), ['eur', '€', '978'], 'currencyCode');
  expect(run(AllOf(UpperCase(), CurrencyCode()), 'eur').value).toBe('EUR');
  refuses(AnyOf(CountryCode(), CurrencyCode()), ['a'], 'anyOf', 'Value must be a country code or a currency code.');
  expect(mistakeIn(CountryCode({ alpha: '3' }))).toMatch(/alpha of 2 or 3/);
});

test('JSON text holds any JSON value, and stays text', () => {
  accepts(JsonText(), '{"a":[1]}', ' [] ', '1', 'null', '"a"', `${'['.repeat(50_000)}${']'.repeat(50_000)}`);
  refuses(JsonText(), ['', '{a:1}', '[1,]', '1 2', 'NaN', '\ufeff1'], 'jsonText', 'Value must be valid JSON.');
  refuses(JsonText(), [{ a: 1 }], 'type');
});
