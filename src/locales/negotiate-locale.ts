import { demand } from '../result/errors.js';
import { isLocale } from './define-locale.js';
import type { Locale } from './locale.js';

/** Browsers send a few dozen characters. Entries that end past this many are not read. */
const MAX_HEADER = 1024;

// RFC 9110 sections 12.4.2 and 12.5.4, and beyond them the underscore of `nl_BE` and weights of any precision.
const ENTRY = /^(\*|[a-z]{1,8}(?:[_-][a-z\d]{1,8})*)(?:\s*;\s*q=(0(?:\.\d*)?|1(?:\.0*)?))?$/;

interface Preference {
  readonly range: string;
  readonly weight: number;
}

/** The well-formed entries, in lower case, the most wanted first. */
function preferencesOf(header: string): Preference[] {
  const entries = header.slice(0, MAX_HEADER).toLowerCase().split(',');
  if (header.length > MAX_HEADER) entries.pop();
  return entries
    .flatMap((entry) => {
      const [, range, weight = 1] = ENTRY.exec(entry.trim()) ?? [];
      return range ? [{ range: range.replaceAll('_', '-'), weight: Number(weight) }] : [];
    })
    .sort((a, b) => b.weight - a.weight);
}

/** Whether `tag` is `range` or a narrower form of it, as `nl-be` is of `nl`. */
const covers = (range: string, tag: string) => `${tag}-`.startsWith(`${range}-`);

const languageOf = (tag: string) => tag.split('-')[0];

/** A locale on offer. Its weight is that of the longest range that covers it; none when no range does. */
interface Offer {
  readonly locale: Locale;
  readonly tag: string;
  readonly weight: number | undefined;
}

function offerOf(locale: Locale, preferences: readonly Preference[]): Offer {
  const tag = locale.tag.toLowerCase();
  const covering = preferences.filter(({ range }) => covers(range, tag));
  return { locale, tag, weight: covering.sort((a, b) => b.range.length - a.range.length)[0]?.weight };
}

/** The tag itself or the nearest wider one (RFC 4647 section 3.4), or else another form of the same language. */
function closest(range: string, offers: readonly Offer[]): Offer | undefined {
  if (range === '*') return offers.find(({ weight }) => weight === undefined);
  const wider = offers.filter(({ tag }) => covers(tag, range)).sort((a, b) => b.tag.length - a.tag.length);
  const related = offers.filter(({ tag }) => languageOf(tag) === languageOf(range));
  return wider[0] ?? related.sort((a, b) => (b.weight ?? 0) - (a.weight ?? 0))[0];
}

/**
 * Picks the locale that suits an `Accept-Language` header best. The first one is the default: it is given when the
 * header is absent or malformed, or names none of them.
 *
 * @example
 * const locale = negotiateLocale(request.headers.get('accept-language'), [en, nl, de]);
 * parse(SignUp, body, { locale });
 */
export function negotiateLocale(acceptLanguage: string | null | undefined, locales: readonly Locale[]): Locale {
  const [fallback] = Array.isArray(locales) && locales.every(isLocale) ? locales : [];
  demand(fallback, 'negotiateLocale: Give it a list of locales with the default first, such as [en, nl].');
  const preferences = preferencesOf(typeof acceptLanguage === 'string' ? acceptLanguage : '');
  const offers = locales.map((locale) => offerOf(locale, preferences)).filter(({ weight }) => weight !== 0);
  for (const { range, weight } of preferences) {
    const offer = weight > 0 && closest(range, offers);
    if (offer) return offer.locale;
  }
  return offers[0]?.locale ?? fallback;
}
