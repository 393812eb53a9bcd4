import type { Locale } from '../../locales/locale.js';
import { demand } from '../../result/errors.js';
import type { Kind, Message } from '../../result/message.js';
import type { Result } from '../../result/result.js';
import { entriesWithin, entryOf, notesOf, overflow, type ProblemEntry } from './entry.js';
import { decidingKind, statusOf, type StatusOptions, titleOf } from './status.js';

/**
 * An RFC 9457 problem body.
 *
 * @example
 * const problem = (await response.json()) as Problem;
 * for (const { property, detail } of problem.errors) console.log(property, detail);
 */
export interface Problem {
  readonly type: string;
  readonly title: string;
  readonly status: number;
  readonly errors: readonly ProblemEntry[];
  readonly warnings: readonly ProblemEntry[];
  readonly infos: readonly ProblemEntry[];
}

/**
 * The options of `toProblem`.
 *
 * @example
 * toProblem(result, { statuses: { validation: 422 }, locale: nl });
 */
export interface ProblemOptions extends StatusOptions {
  /** Translates the program's own messages, where the locale has a text for their code. */
  readonly locale?: Locale | undefined;
}

/** In bytes of JSON: room for the 1000 messages that a call keeps by default, if they are of the usual size. */
const MAX_ERRORS = 192 * 1024;

function listErrors(errors: readonly Message[], kind: Kind, locale?: Locale): ProblemEntry[] {
  const entries = entriesWithin(MAX_ERRORS, errors, locale);
  if (entries.length === errors.length) return entries;
  // The reason for the status must not be among what is cut.
  const reason = errors.findIndex((error) => error.kind === kind);
  if (reason >= entries.length) entries.push(entryOf(errors[reason]!, locale));
  return entries.length === errors.length ? entries : [...entries, entryOf(overflow('error', locale, kind))];
}

/** The text and params of a failure on the server may hold a query or a secret. */
const withFixedText = (error: Message): Message => ({ ...error, message: 'Something went wrong.', params: {} });

/**
 * The RFC 9457 body for an invalid Result. A 401, 403 or 500 lists only the errors of that kind, so that it tells
 * nothing about what exists, and a 500's text is fixed. A list that grows too long ends in `tooManyMessages`.
 *
 * @example
 * const result = parse(PlaceOrder, body);
 * if (!result.isValid) console.log(toProblem(result)); // { type, title, status, errors, warnings, infos }
 */
export function toProblem(result: Result<unknown>, options: ProblemOptions = {}): Problem {
  const kind = decidingKind(result);
  demand(kind, 'A valid Result is no problem. Check isValid first, or use toResponse.');
  const status = statusOf(result, options);
  const head = { type: 'about:blank', title: titleOf(status), status };
  const { locale } = options;

  // Both the kind and the status are tested, so that the option `statuses` cannot expose hidden errors.
  const isFault = kind === 'unexpected' || status === 500;
  const isRefusal = kind === 'unauthorized' || kind === 'forbidden' || status === 401 || status === 403;
  if (!isFault && !isRefusal) {
    return { ...head, errors: listErrors(result.errors, kind, locale), ...notesOf(result, locale) };
  }
  const own = result.errors.filter((error) => error.kind === kind);
  const errors = isFault ? listErrors(own.map(withFixedText), kind) : listErrors(own, kind, locale);
  return { ...head, errors, warnings: [], infos: [] };
}
