import Negotiator from 'negotiator';
import fc from 'fast-check';
import validator from 'validator';
import { expect, it } from 'vitest';
import {
  defineLocale,
  Is,
  Label,
  AllOf,
  MinLength,
  negotiateLocale,
  parse,
  parseJson,
  Anything,
  Nullable,
} from 'verdict-dto';
import de from 'verdict-dto/locales/de';
import en from 'verdict-dto/locales/en';
import nl from 'verdict-dto/locales/nl';
import { near, settings } from './near.ts';

const holds = (arbitrary, check) =>
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    settings,
  );
const read = (type, text) => parse(Is(type), text, { coerce: true }).valueOr(undefined);
/** The platform reads only ASCII digits. */
const inAscii = (text) => text.replaceAll('٣', '3');
/** The platform reads no space for a plus or before an offset, and no offset of hours alone. */
const inIsoSpelling = (text) =>
  text
    .replace(/(?<=:[\d.]+) +([+-]?)/, (_, sign) => sign || '+')
    .replace(/(?<=:[\d.]+[+-]\d\d)$/, ':00')
    .replace(' ', 'T');

it('reads every number back from its own text', () => {
  holds(fc.double({ noNaN: true, min: -(2 ** 53) + 1, max: 2 ** 53 - 1 }), (number) => {
    expect(read(Number, String(number))).toBe(number + 0);
  });
});

it('reads a number only from decimal text, and as the platform does', () => {
  holds(near(['-12.50', '1e3', '.5', '9007199254740993'], '0123456789.eE+-x,_'), (sent) => {
    const [number, text] = [read(Number, sent), inAscii(sent)];
    const isDecimal = validator.isFloat(text.trim()) && Number.isFinite(Number(text));
    if (number !== undefined) expect([isDecimal, number]).toEqual([true, Number(text)]);
    else if (isDecimal) expect(Math.abs(Number(text)) > Number.MAX_SAFE_INTEGER || Number(text) === 0).toBe(true);
  });
});

it('reads every date back from its ISO text, in any zone', () => {
  const dates = fc.date({ noInvalidDate: true, min: new Date('0001-01-02'), max: new Date('9999-12-30') });
  holds(fc.tuple(dates, fc.integer({ min: -1439, max: 1439 })), ([date, minutes]) => {
    const offset = new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
    const local = new Date(+date + minutes * 60_000).toISOString().slice(0, -1);
    expect(read(Date, `${local}${minutes < 0 ? '-' : '+'}${offset}`)).toEqual(date);
  });
});

it('reads a date only from a day of the calendar, and as the platform does', () => {
  holds(near(['2024-02-29', '2023-11-30T23:59:59.999+01:00', '2023-01-31T09:00Z'], '0123456789-:.TZ+'), (sent) => {
    const [date, text] = [read(Date, sent), inAscii(sent)];
    if (!date) return;
    expect(+date).toBe(Date.parse(inIsoSpelling(text.trim())));
    expect(new Date(text.trim().slice(0, 10)).toISOString().slice(0, 10)).toBe(text.trim().slice(0, 10));
  });
});

it('takes the JSON that the platform takes, and places every fault inside the text', () => {
  holds(near(['{"a": [1.5e3, true, null],\n "b": "\\u00e9\\n"}', '[[], {}]'], '{}[]",:\\u01.e-tn'), (text) => {
    const result = parseJson(AllOf(Nullable(), Anything()), text);
    let value;
    try {
      value = JSON.parse(text);
    } catch {
      const [{ code, params }] = result.errors;
      expect(code).toBe('json');
      return expect(params.column).toBeLessThanOrEqual(text.split('\n')[params.line - 1].length + 1);
    }
    expect(result.unwrap()).toEqual(value);
  });
});

it('fills a template in one pass, whatever its texts hold', () => {
  const pieces = fc.array(fc.constantFrom('{', '}', '{min}', '{label}', '{constructor}', '$&', '${x}', 'a', '\n'), {
    maxLength: 6,
  });
  holds(fc.tuple(pieces, pieces), ([template, label]) => {
    const rule = AllOf(Label(label.join('')), MinLength(3, { message: template.join('') }));
    const values = { '{min}': '3', '{label}': label.join('') };
    expect(parse(rule, '').errors[0].message).toBe(template.map((piece) => values[piece] ?? piece).join(''));
  });
});

it('picks the language that an independent negotiator picks', () => {
  const ranges = fc.uniqueArray(fc.constantFrom('en', 'NL', 'de', 'fr', 'ja'), { minLength: 1 });
  const weights = fc.uniqueArray(fc.integer({ min: 1, max: 1000 }), { minLength: 5, maxLength: 5 });
  holds(fc.tuple(ranges, weights, fc.constantFrom(',', ', ', ' ,')), ([tags, thousandths, comma]) => {
    const header = tags.map((tag, index) => `${tag};q=${thousandths[index] / 1000}`).join(comma);
    const expected = new Negotiator({ headers: { 'accept-language': header } }).language(['en', 'nl', 'de']);
    expect(negotiateLocale(header, [en, nl, de]).tag).toBe(expected ?? 'en');
  });
});

it('gives one of the locales for any header', () => {
  const locales = [en, nl, defineLocale(nl, { tag: 'nl-BE' })];
  holds(fc.oneof(fc.string({ unit: 'binary' }), near(['nl-BE,nl;q=0.9,*;q=0.1'], ',;=q01.*-_')), (header) => {
    expect(locales).toContain(negotiateLocale(header, locales));
  });
});
