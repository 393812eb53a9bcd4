import { type Message, placed } from '../result/message.js';
import { humanize, namedLabel, valueLabel } from './label.js';
import { type Locale, type MessageText, own } from './locale.js';
import { render } from './render.js';

/** `message` in the words of `text`, filled from its params and its path. */
export function worded(message: Message, text: MessageText, locale: Locale | undefined): Message {
  const key = message.path.findLast((part) => typeof part === 'string');
  const label = (key === undefined ? valueLabel : namedLabel(humanize(key), key))(locale);
  const values = Object.entries(message.params).map(([name, value]): [string, unknown] => {
    if (name === 'entity' || name === 'service') return [name, own(locale?.labels, value as string) ?? value];
    // A program's whole number may be an id or a year, which must not read as "12,345".
    return [name, typeof text === 'string' && Number.isSafeInteger(value) ? String(value) : value];
  });
  return placed({ ...message, message: render(text, { label, ...Object.fromEntries(values) }, locale) }, message.path);
}

/** The shipped text of a ready message. A program's own message of the same code lacks the params, and keeps its text. */
function readyText({ code, params }: Message, locale: Locale | undefined): string | undefined {
  const text = own(locale?.texts, `${code}Ready`);
  return text?.match(/(?<=\{)\w+/g)?.some((name) => !(name in params)) ? undefined : text;
}

/** A message that a program made, in the words that `locale` has for its code; itself when there are none. */
export function translateMessage(message: Message, locale: Locale | undefined): Message {
  const text = own(locale?.messages, message.code) ?? readyText(message, locale);
  return text === undefined ? message : worded(message, text, locale);
}
