import { demand, isThenable } from '../result/errors.js';
import { isError, type Kind, KINDS, type Message, paramsOf, placed, type Severity } from '../result/message.js';
import { type InvalidResult, resultOf } from '../result/result.js';
import { parseProperty } from '../result/parse-property.js';
import type { Path } from '../result/path.js';
import { kindOf } from './answer/status.js';
import { about, PARTS } from './part.js';

type Fields = Readonly<Record<string, unknown>>;

// RFC 9457, section 3.1: a member of the wrong type counts as absent.
const fieldsOf = (value: unknown) =>
  (typeof value === 'object' && value && !Array.isArray(value) ? value : {}) as Fields;
const textOf = (value: unknown) => (typeof value === 'string' && value.trim() ? value : undefined);

/** RFC 6901, as a URI fragment or plain. A pointer cannot tell an index from a key of digits, and an index is likelier. */
function readPointer(pointer: string): Path | undefined {
  try {
    const [start, ...keys] = (pointer.startsWith('#') ? decodeURIComponent(pointer.slice(1)) : pointer).split('/');
    if (start) return undefined;
    return keys.map((key) => (/^(0|[1-9]\d{0,8})$/.test(key) ? +key : key.replace(/~1/g, '/').replace(/~0/g, '~')));
  } catch {
    return undefined;
  }
}

const pathOf = ({ property, pointer }: Fields): Path =>
  (typeof property === 'string' && parseProperty(property)) ||
  (typeof pointer === 'string' && readPointer(pointer)) ||
  [];

function readParams(params: unknown): Message['params'] {
  try {
    return paramsOf(fieldsOf(params));
  } catch {
    // The params nest too deeply to copy. The message's text is enough.
    return paramsOf();
  }
}

/** The entries of a list, or of a record that holds texts by field name. */
function entriesOf(list: unknown): Fields[] {
  const entryOf = (entry: unknown) => (typeof entry === 'string' ? { detail: entry } : fieldsOf(entry));
  if (Array.isArray(list)) return list.map(entryOf);
  return Object.entries(fieldsOf(list)).flatMap(([property, entries]) =>
    [entries].flat().map((entry) => ({ property, ...entryOf(entry) })),
  );
}

function messageOf(entry: Fields, severity: Severity, usual: { kind: Kind; text: string }): Message {
  const kind = KINDS.find((known) => known === entry.kind) ?? usual.kind;
  const code = textOf(entry.code) ?? (kind === 'validation' ? 'custom' : kind);
  const text = textOf(entry.detail) ?? textOf(entry.message) ?? usual.text;
  const message = placed({ severity, kind, code, message: text, params: readParams(entry.params) }, pathOf(entry));
  const part = PARTS.find((known) => known === entry.part);
  return part ? about(part, message) : message;
}

/**
 * Turns an RFC 9457 body back into a Result, which is always invalid. A problem that lists no errors gives one from its
 * `detail` or `title`, of the kind that its `status` stands for; anything that is no problem gives an `unexpected` one.
 *
 * @example
 * const response = await fetch('/orders', { method: 'POST', headers, body });
 * if (!response.ok) console.log(fromProblem(await response.json()).byProperty());
 */
export function fromProblem(problem: unknown): InvalidResult<never> {
  const isUnread = isThenable(problem) || typeof fieldsOf(problem).json === 'function';
  demand(!isUnread, 'A problem is the parsed body of an answer. Pass await response.json().');
  const { status, detail, title, errors, warnings, infos } = fieldsOf(problem);
  const kind = kindOf(status);
  const text = textOf(detail) ?? textOf(title) ?? 'Something went wrong.';
  const read = (list: unknown, severity: Severity, usual: Kind) =>
    entriesOf(list).map((entry) => messageOf(entry, severity, { kind: usual, text }));

  const messages = [
    ...read(errors, 'error', kind ?? 'validation'),
    ...read(warnings, 'warning', 'validation'),
    ...read(infos, 'info', 'validation'),
  ];
  if (!messages.some(isError)) messages.unshift(messageOf({}, 'error', { kind: kind ?? 'unexpected', text }));
  return resultOf(undefined as never, messages) as InvalidResult<never>;
}
