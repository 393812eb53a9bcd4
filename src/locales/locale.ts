import type { Params } from '../result/message.js';

/**
 * The text of a message: a template with placeholders such as `{label}` and `{min}`, or a function of the same values.
 *
 * @example
 * MinLength(3, { message: '{label} needs {min} {min|one=letter|other=letters}.' });
 * MinLength(3, { message: ({ label, min }) => `${label} needs ${min} letters.` });
 */
export type MessageText = string | ((values: Params & { readonly label: string; readonly locale: string }) => string);

/**
 * A language: import one from `verdict-dto/locales/*`, or extend one with `defineLocale`.
 *
 * @example
 * import nl from 'verdict-dto/locales/nl';
 * parse(SignUp, body, { locale: nl });
 */
export interface Locale {
  /** A BCP 47 tag, by which plurals, numbers, dates and lists are written. */
  readonly tag: string;
  /** The shipped texts. */
  readonly texts: Readonly<Record<string, string>>;
  /** The application's texts, by code or by the name of a shipped text. */
  readonly messages?: Readonly<Record<string, MessageText>> | undefined;
  /** Labels by `Class.member`, by member name or by the English label. */
  readonly labels?: Readonly<Record<string, string>> | undefined;
}

/** One English text under its name, written `{ minLength }`: other languages are searched by that name. */
export type Wording = Readonly<Record<string, string>>;

/** Reads a key that came from outside without falling through to `Object.prototype`. */
export const own = <T>(record: Readonly<Record<string, T>> | undefined, key: string | undefined): T | undefined =>
  record && key !== undefined && Object.hasOwn(record, key) ? record[key] : undefined;
