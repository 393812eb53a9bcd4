import { demand } from '../result/errors.js';
import type { Params } from '../result/message.js';
import { type Locale, type MessageText, own, type Wording } from './locale.js';

type Formatter = 'NumberFormat' | 'DateTimeFormat' | 'ListFormat' | 'PluralRules';

const formatters = new Map<string, unknown>();

/** An Intl formatter, kept because making one costs a hundred times as much as using it. */
function intl<K extends Formatter>(kind: K, tag: string, options: object = {}): InstanceType<(typeof Intl)[K]> {
  const key = kind + tag + Object.keys(options).length;
  if (!formatters.has(key)) formatters.set(key, new (Intl[kind] as typeof Intl.ListFormat)(tag, options));
  return formatters.get(key) as InstanceType<(typeof Intl)[K]>;
}

function format(value: unknown, tag: string): string {
  if (typeof value === 'number' || typeof value === 'bigint') {
    return intl('NumberFormat', tag, typeof value === 'number' ? { maximumSignificantDigits: 21 } : {}).format(value);
  }
  if (Array.isArray(value)) {
    return intl('ListFormat', tag, { type: 'disjunction' }).format(value.map((item) => format(item, tag)));
  }
  if (value instanceof Date) {
    // In UTC, so that the text does not depend on the server's zone. Midnight stands for the whole day.
    const time = +value % 86_400_000 ? { timeStyle: 'long' } : {};
    return intl('DateTimeFormat', tag, { dateStyle: 'long', timeZone: 'UTC', ...time }).format(value);
  }
  return String(value);
}

/**
 * Fills `{name}`, and `{name|one=item|other=items}` by plural category, in one pass, so a value that looks like a
 * placeholder stays text; so does a placeholder that has no value.
 */
export function render(text: MessageText, values: Params & { label: string }, locale?: Locale): string {
  const tag = locale?.tag ?? 'en';
  if (typeof text === 'function') {
    const written = text({ ...values, locale: tag });
    demand(typeof written === 'string', 'A message function must return text.');
    return written;
  }
  return text.replace(/\{(\w+)(\|[^{}]*)?\}/g, (placeholder, name: string, forms?: string) => {
    const value = own(values, name);
    if (value === undefined) return placeholder;
    if (!forms) return format(value, tag);
    const form = (category: string) => forms.split(`|${category}=`)[1]?.split('|')[0];
    return form(intl('PluralRules', tag).select(Number(value))) ?? form('other') ?? placeholder;
  });
}

/** A built-in text in a locale: the application's for its name or else its code, the shipped one, or the English. */
export function translation(wording: Wording, locale?: Locale, code?: string): MessageText {
  const [name, english] = Object.entries(wording)[0]!;
  return own(locale?.messages, name) ?? own(locale?.messages, code) ?? own(locale?.texts, name) ?? english;
}
