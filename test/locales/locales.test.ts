import { describe, expect, it } from 'vitest';
import * as v from 'verdict-dto';
import de from 'verdict-dto/locales/de';
import en from 'verdict-dto/locales/en';
import es from 'verdict-dto/locales/es';
import fr from 'verdict-dto/locales/fr';
import ja from 'verdict-dto/locales/ja';
import nl from 'verdict-dto/locales/nl';
import pt from 'verdict-dto/locales/pt';
import zh from 'verdict-dto/locales/zh';

const { defineLocale, negotiateLocale, parse } = v;
const textOf = (target, input, locale?) => parse(target, input, { locale }).messages[0].message;
const placeholdersOf = (text) => [...new Set(text.match(/(?<=\{)\w+(?=\})/g))].sort();

describe.each([nl, de, fr, es, pt, zh, ja])('$tag', (locale) => {
  it('has every text, with the same placeholders', () => {
    const outline = ({ texts }) =>
      Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, placeholdersOf(text)]));
    expect(outline(locale)).toEqual(outline(en));
  });

  it('is translated, and has a plural form for every count', () => {
    const sentences = Object.keys(en.texts).filter((name) => en.texts[name].endsWith('.'));
    expect(sentences.filter((name) => locale.texts[name] === en.texts[name])).toEqual([]);
    const plurals = Object.values(locale.texts).flatMap((text) => text.match(/\{\w+\|.*?\}/g) ?? []);
    expect(plurals.filter((plural) => !plural.includes('|other='))).toEqual([]);
  });

  it('is chosen for one call only', () => {
    const rule = v.MinLength(3);
    expect(textOf(rule, '', locale)).toMatch(/^[^{}]*3[^{}]*$/);
    expect(textOf(rule, '', locale)).not.toBe(textOf(rule, ''));
    expect(textOf(rule, '')).toBe('Value must have at least 3 characters.');
  });
});

it('writes plurals, numbers, dates and lists as the language does', () => {
  expect(textOf(v.MinLength(1), '')).toBe('Value must have at least 1 character.');
  expect(textOf(v.Min(1234.5), 0)).toContain('1,234.5');
  expect(textOf(v.Min(1234.5), 0, de)).toContain('1.234,5');
  expect(textOf(v.Min(new Date('2030-03-01')), '2020-01-01', nl)).toContain('1 maart 2030');
  expect(textOf(v.OneOf(['a', 'b', 'c']), 'd', fr)).toContain('a, b ou c');
});

describe('overrides', () => {
  class Account {
    @v.MinLength(3) firstName!: string;
  }
  const withLabels = (labels) => textOf(Account, {}, defineLocale(nl, { labels }));

  it('finds a label by class and member, then by member, then by its English', () => {
    const english = { 'First name': 'Engels' };
    expect(withLabels({})).toBe('First name is verplicht.');
    expect(withLabels(english)).toBe('Engels is verplicht.');
    expect(withLabels({ ...english, firstName: 'Lid' })).toBe('Lid is verplicht.');
    expect(withLabels({ ...english, firstName: 'Lid', 'Account.firstName': 'Klasse' })).toBe('Klasse is verplicht.');
  });

  it("takes the locale's text for a rule's own code, the rule's message, the locale's text by name, by code, the shipped one", () => {
    const messages = { short: 'own code', minLengthBytes: 'by name', minLength: 'by code' };
    const locale = defineLocale(nl, { messages });
    expect(textOf(v.MinLength(3, { code: 'short', message: 'rule' }), '', locale)).toBe('own code');
    expect(textOf(v.MinLength(3, { message: 'rule' }), '', locale)).toBe('rule');
    expect(textOf(v.MinLength(3, { unit: 'bytes' }), '', locale)).toBe('by name');
    expect(textOf(v.MinLength(3), '', locale)).toBe('by code');
    expect(textOf(v.Email(), '', locale)).toBe(textOf(v.Email(), '', nl));
  });

  it('translates what a Check returns, by its code', () => {
    const rule = v.Check(() => v.Message.error('Too late.', { code: 'late', params: { days: 2 } }));
    const locale = defineLocale(nl, { messages: { late: '{days} {days|one=dag|other=dagen} te laat.' } });
    expect(textOf(rule, 1, locale)).toBe('2 dagen te laat.');
  });

  it('adds to its base, and leaves that as it was', () => {
    const first = defineLocale(nl, { messages: { email: ({ locale }) => locale } });
    const second = defineLocale(first, { tag: 'nl-be' });
    expect([nl, first, second].map((locale) => textOf(v.Email(), '', locale))).toEqual([
      expect.stringContaining('e-mailadres'),
      'nl',
      'nl-BE',
    ]);
  });

  it.each([
    [() => defineLocale({ default: nl }, {}), /Give it a locale/],
    [() => defineLocale(nl, { minLength: 'x' }), /Put minLength in one of those/],
    [() => defineLocale(nl, { tag: 'not a tag' }), /BCP 47/],
    [() => defineLocale(nl, { labels: { name: 1 } }), /labels\.name a string/],
    [() => negotiateLocale('nl', []), /list of locales/],
  ])('refuses a mistake (%#)', (mistake, fix) => {
    expect(mistake).toThrow(fix);
  });
});

it.each([
  [undefined, 'en'],
  ['', 'en'],
  ['sv', 'en'],
  ['NL', 'nl'],
  ['nl-BE', 'nl-BE'],
  ['nl_be', 'nl-BE'],
  ['nl-NL,de;q=0.9', 'nl'],
  ['sv, nl;q=0.5, de;q=0.8', 'de'],
  ['en;q=0, *', 'nl'],
  ['en;q=0', 'nl'],
  ['de;q=2, nl;q=0.1', 'nl'],
  [`${'x,'.repeat(1_000_000)}de`, 'en'],
])('negotiates a language (%#)', (header, tag) => {
  expect(negotiateLocale(header, [en, nl, de, defineLocale(nl, { tag: 'nl-BE' })]).tag).toBe(tag);
});
