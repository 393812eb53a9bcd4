import { labelValue } from './english.js';
import { type Locale, own, type Wording } from './locale.js';
import { render, translation } from './render.js';

/** What a value is called in messages, in a given language. With `outermost`, a part gives the name of its whole. */
export type Label = (locale?: Locale, outermost?: true) => string;

/** The label of a value that is no member of anything. */
export const valueLabel: Label = (locale) => render(translation({ labelValue }, locale), { label: '' }, locale);

/** A label that a locale may translate under any of `keys`, the first that it has, or else under the text itself. */
export const namedLabel =
  (text: string, ...keys: string[]): Label =>
  (locale) =>
    [...keys, text].map((key) => own(locale?.labels, key)).find(Boolean) ?? text;

/** The label of a part of another value, such as its items. A nested part names the outermost value only. */
export const partLabel =
  (wording: Wording, whole: Label): Label =>
  (locale, outermost) =>
    outermost ? whole(locale, true) : render(translation(wording, locale), { label: whole(locale, true) }, locale);

/** `firstName` and `first_name` both read "First name"; `userID` keeps its capitals. */
export const humanize = (name: string): string =>
  name
    .replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1 $2')
    .replace(/[_-]+/g, ' ')
    .replace(/ \p{Lu}(?!\p{Lu})/gu, (start) => start.toLowerCase())
    .trim()
    .replace(/^./u, (first) => first.toUpperCase()) || name;
