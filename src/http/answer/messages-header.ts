import type { Locale } from '../../locales/locale.js';
import type { Message } from '../../result/message.js';
import { entryOf, overflow } from './entry.js';

/** The header in which a success carries its warnings and infos. */
export const NOTES_HEADER = 'Validation-Messages';

/** Proxies refuse large headers. */
const MAX_BYTES = 2048;

/** JSON in printable ASCII, which is all that a header carries safely. */
const asciiJson = (data: unknown) =>
  JSON.stringify(data).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

const listOf = (entries: readonly string[]) => `[${entries.join(',')}]`;

/** The value of `Validation-Messages`: problem entries with their severity, cut by whole entries. */
export function messagesHeader(messages: readonly Message[], locale?: Locale): string {
  const write = (message: Message) => asciiJson({ severity: message.severity, ...entryOf(message, locale) });
  const entries: string[] = [];
  for (const message of messages) {
    entries.push(write(message));
    if (listOf(entries).length > MAX_BYTES) break;
  }
  if (listOf(entries).length <= MAX_BYTES) return listOf(entries);

  function lastEntry(): string {
    const severity = messages.slice(entries.length).some((cut) => cut.severity === 'warning') ? 'warning' : 'info';
    const worded = write(overflow(severity, locale));
    // An application's own text for `tooManyMessages` may be too long as well.
    return worded.length < MAX_BYTES / 2 ? worded : write(overflow(severity));
  }
  do entries.pop();
  while (listOf([...entries, lastEntry()]).length > MAX_BYTES);
  return listOf([...entries, lastEntry()]);
}

/** The header for the warnings and infos of a success; none when there are none. */
export const notesHeader = (messages: readonly Message[], locale?: Locale): Record<string, string> =>
  messages.length ? { [NOTES_HEADER]: messagesHeader(messages, locale) } : {};
