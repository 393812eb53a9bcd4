import { describe, expect, it } from 'vitest';
import { defineRules, Integer, Length, Optional, parse } from 'verdict-dto';
import { CreditCard, Iban, Phone, PostalCode } from 'verdict-dto/formats';

const failures = (target, input) => parse(target, input).errors.map(({ property, code }) => `${property}:${code}`);

describe.each([
  [
    'Phone',
    Phone(),
    'phone',
    ['+31 6 12345678', '+1 (213) 373-4253'],
    ['06 12345678', '+31 6 123', 'call +31612345678', '+31612345678;isub=x'],
  ],
  ['Phone in a country', Phone('nl'), 'phone', ['020 123 4567', '+1 213 373 4253'], ['020 123']],
  ['PostalCode', PostalCode('NL'), 'postalCode', ['1012 AB', '1012ab'], ['1012', '0012 AB', '1012\nAB']],
  [
    'Iban',
    Iban(),
    'iban',
    ['NL91ABNA0417164300', 'nl91 abna 0417 1643 00'],
    ['NL92ABNA0417164300', 'NL91\nABNA0417164300'],
  ],
  [
    'CreditCard',
    CreditCard(),
    'creditCard',
    ['4111 1111 1111 1111', '5555-5555-5555-4444'],
    ['4111111111111112', '55555555555544440'],
  ],
])('%s', (_, rule, code, good, bad) => {
  it('takes what people write, as it is', () => {
    expect(good.map((text) => parse(rule, text).valueOr(undefined))).toEqual(good);
  });

  it('refuses the rest, however long', () => {
    const texts = [...bad, '', good[0].padEnd(10_000_000, '1')];
    expect(texts.map((text) => failures(rule, text))).toEqual(texts.map(() => [`:${code}`]));
    expect(failures(rule, 1)).toEqual([':type']);
  });
});

describe('a country from a sibling', () => {
  class Address {
    @PostalCode({ countryFrom: 'country' }) zip!: string;
    @Optional() @Phone({ countryFrom: 'country' }) phone?: string;
    @Optional() @Length(2) country?: string;
  }

  it.each([
    [{ country: 'us', zip: '90210', phone: '213 373 4253' }, []],
    [{ country: 'NL', zip: '90210', phone: '213 373 4253' }, ['zip:postalCode', 'phone:phone']],
    [{ country: 'ZZ', zip: '90210', phone: '+1 213 373 4253' }, ['zip:postalCode']],
    [{ zip: '90210', phone: '213 373 4253' }, ['zip:postalCode', 'phone:phone']],
    [{ country: 1, zip: '90210' }, ['country:type']],
  ])('%j gives %j', (input, expected) => {
    expect(failures(Address, input)).toEqual(expected);
  });

  it('says when it does not know the country, or takes any code if told so', () => {
    expect(parse(Address, { country: 'ZZ', zip: '1' }).errors[0].message).toBe(
      'Zip cannot be checked for this country.',
    );
    class Anywhere {
      @Length(2) country!: string;
      @PostalCode({ countryFrom: 'country', unknownCountry: 'accept' }) zip!: string;
    }
    expect(failures(Anywhere, { country: 'ZZ', zip: 'A-1' })).toEqual([]);
    expect(failures(Anywhere, { country: 'NL', zip: 'A-1' })).toEqual(['zip:postalCode']);
  });
});

it.each([
  [PostalCode('Holland'), /two-letter/],
  [PostalCode(), /Give it a country/],
  [PostalCode({ countryFrom: 'missing' }), /no member "missing"/],
  [PostalCode({ countryFrom: 'count' }), /Make that member a string/],
  [Phone({ country: 'NL' }), /country first/],
  [Phone({ countryFrom: 'text' }), /name another/],
])('refuses a bad definition (%#)', (rule, fix) => {
  const Dto = defineRules(class {}, { count: [Integer()], text: [rule] });
  expect(() => parse(Dto, {})).toThrow(fix);
});
