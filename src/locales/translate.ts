import { type Message, placed } from '../result/message.js';
import { humanize, namedLabel, valueLabel } from './label.js';
import { type Locale, own } from './locale.js';
import { render } from './render.js';

/** A message that a program made, in the words that `locale` has for its code; itself when there are none. */
export function translateMessage(message: Message, locale: Locale | undefined): Message {
  const text = own(locale?.messages, message.code);
  if (text === undefined) return message;
  const key = message.path.findLast((part) => typeof part === 'string');
  const label = (key === undefined ? valueLabel : namedLabel(humanize(key), key))(locale);
  return placed({ ...message, message: render(text, { label, ...message.params }, locale) }, message.path);
}
