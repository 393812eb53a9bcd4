import { engineFailure, messageOf } from '../../engine/report.js';
import { tooManyMessages } from '../../locales/english.js';
import { type Locale, own } from '../../locales/locale.js';
import { translateMessage } from '../../locales/translate.js';
import type { Kind, Message, Severity } from '../../result/message.js';
import { boundedPath, type Path, propertyOf } from '../../result/path.js';
import { type Part, partOf } from '../part.js';

/**
 * One message as a client gets it.
 *
 * @example
 * const [first]: readonly ProblemEntry[] = toProblem(parse(PlaceOrder, {})).errors;
 * // { kind: 'validation', code: 'required', detail: 'Email is required.', pointer: '#/email', property: 'email', params: {} }
 */
export interface ProblemEntry {
  readonly kind: Kind;
  readonly code: string;
  readonly detail: string;
  /** A JSON Pointer as a URI fragment, such as `#/lines/0/sku`. */
  readonly pointer: string;
  readonly property: string;
  readonly params: Readonly<Record<string, unknown>>;
  /** The part of the request that the pointer leads into. Adapters set it on what their own checks found. */
  readonly part?: Part;
}

// Keys come from the client, and a program may put input in a text or in params, so each has a limit in characters.
const MAX_PATH = 1024;
const MAX_TEXT = 2048;
const MAX_PARAMS = 8192;

/** RFC 6901, section 6. A lone surrogate has no UTF-8, so only `property` can spell it. */
function pointerOf(path: Path): string {
  const escape = (key: string) => key.replace(/~/g, '~0').replace(/\//g, '~1');
  const pointer = path.map((key) => `/${escape(String(key))}`).join('');
  return `#${encodeURI(pointer.replace(/\p{Surrogate}/gu, '\uFFFD')).replace(/#/g, '%23')}`;
}

const clip = (text: string) =>
  text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT).replace(/[\uD800-\uDBFF]$/, '')}…` : text;

/** Translates a message that the program made. Those of rules are translated already, with their labels. */
const inLocale = (message: Message, locale?: Locale) =>
  partOf(message) || own(locale?.texts, message.code) ? message : translateMessage(message, locale);

/** A message as a client gets it, in bounded size. */
export function entryOf(message: Message, locale?: Locale): ProblemEntry {
  const path = boundedPath(message.path, MAX_PATH);
  const part = partOf(message);
  return {
    kind: message.kind,
    code: clip(message.code),
    detail: clip(inLocale(message, locale).message),
    pointer: pointerOf(path),
    property: propertyOf(path),
    params: JSON.stringify(message.params).length > MAX_PARAMS ? {} : message.params,
    ...(part && { part }),
  };
}

/** The message that stands in for those that were cut. */
export const overflow = (severity: Severity, locale?: Locale, kind?: Kind): Message =>
  messageOf(engineFailure({ tooManyMessages }, { options: { severity, kind } }), [], locale);

const sizeOf = (json: string) => (/[^ -~]/.test(json) ? new TextEncoder().encode(json) : json).length;

/** The entries of the first messages, as many as fit in `room` bytes of JSON. */
export function entriesWithin(room: number, messages: readonly Message[], locale?: Locale): ProblemEntry[] {
  const entries: ProblemEntry[] = [];
  for (const message of messages) {
    const entry = entryOf(message, locale);
    room -= sizeOf(JSON.stringify(entry)) + 1;
    if (room < 0) break;
    entries.push(entry);
  }
  return entries;
}

const MAX_NOTES = 32 * 1024;

function listOf(messages: readonly Message[], locale?: Locale): ProblemEntry[] {
  const entries = entriesWithin(MAX_NOTES, messages, locale);
  const firstCut = messages[entries.length];
  return firstCut ? [...entries, entryOf(overflow(firstCut.severity, locale))] : entries;
}

/** The warnings and infos of a Result as a body lists them. */
export const notesOf = ({ warnings, infos }: Record<'warnings' | 'infos', readonly Message[]>, locale?: Locale) => ({
  warnings: listOf(warnings, locale),
  infos: listOf(infos, locale),
});
