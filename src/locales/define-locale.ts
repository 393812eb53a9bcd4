import { demand } from '../result/errors.js';
import type { Locale } from './locale.js';

/** Whether a value has the shape of a locale, which a language's module, as opposed to its default export, has not. */
export function isLocale(value: unknown): value is Locale {
  const { tag, texts } = (value ?? {}) as Partial<Locale>;
  return typeof tag === 'string' && typeof texts === 'object';
}

function canonicalTag(tag: unknown): string | undefined {
  try {
    return typeof tag === 'string' ? Intl.getCanonicalLocales(tag)[0] : undefined;
  } catch {
    return undefined;
  }
}

function demandTexts(option: string, record: unknown, types: readonly string[]): void {
  const isRecord = typeof record === 'object' && record !== null && !(Symbol.iterator in record);
  demand(isRecord, `defineLocale: Give ${option} a plain object.`);
  for (const [key, text] of Object.entries(record)) {
    demand(types.includes(typeof text), `defineLocale: Make ${option}.${key} a ${types.join(' or a ')}.`);
  }
}

/**
 * Extends a language with your own messages and labels, or gives it another tag. `base` stays as it is.
 *
 * @example
 * const dutch = defineLocale(nl, {
 *   messages: { emailTaken: 'Dit adres is al in gebruik.' },
 *   labels: { password: 'Wachtwoord', 'Company.name': 'Bedrijfsnaam' },
 * });
 */
export function defineLocale(
  base: Locale,
  changes: { readonly [Key in 'tag' | 'messages' | 'labels']?: Locale[Key] | undefined },
): Locale {
  demand(isLocale(base), "defineLocale: Give it a locale first, as from import en from 'verdict-dto/locales/en'.");
  const { tag = base.tag, messages = {}, labels = {}, ...others } = changes ?? {};
  const [stray] = Object.keys(others);
  demand(stray === undefined, `defineLocale: It takes tag, messages and labels. Put ${stray} in one of those.`);
  const canonical = canonicalTag(tag);
  demand(canonical, "defineLocale: Give tag a BCP 47 language tag, such as 'nl-BE'.");
  demandTexts('messages', messages, ['string', 'function']);
  demandTexts('labels', labels, ['string']);
  // Frozen, because a message is worded once for a locale and would not follow a later change.
  return Object.freeze({
    tag: canonical,
    texts: base.texts,
    messages: Object.freeze({ ...base.messages, ...messages }),
    labels: Object.freeze({ ...base.labels, ...labels }),
  });
}
