import type { Locale } from '../../locales/locale.js';
import type { Target } from '../../model/rule-types.js';
import { toWire } from '../../writer/to-wire.js';
import { demand, isThenable } from '../../result/errors.js';
import type { Message } from '../../result/message.js';
import { isResult, resultOf } from '../../result/outcome.js';
import type { Result } from '../../result/result-types.js';
import { notesOf } from './entry.js';
import { messagesHeader, NOTES_HEADER } from './messages-header.js';
import { type ProblemOptions, toProblem } from './problem.js';
import { isStatus, statusOf } from './status.js';

/**
 * The options of `toResponse`, and of each adapter's `send`.
 *
 * @example
 * toResponse(result, { status: 201, envelope: true });
 */
export interface ResponseOptions extends ProblemOptions {
  /** The status of a success: by default 200, or 204 when there is no value. */
  readonly status?: number | undefined;
  /** The class or rule of a success's value. Only what that declares is sent. */
  readonly returns?: Target | undefined;
  /** Sends `{ data, warnings, infos }`, in place of the bare value and the `Validation-Messages` header. */
  readonly envelope?: boolean | undefined;
}

/** A response that any framework can send. */
export interface Answer {
  readonly status: number;
  readonly headers: Record<string, string>;
  /** JSON text. */
  readonly body: string | undefined;
}

/** An answer whose body is still JSON data. */
export interface Content extends Omit<Answer, 'body'> {
  readonly data: unknown;
}

const BODYLESS = [204, 205, 304];

/** Gives the JSON data of a value. */
type Writer = (value: unknown) => unknown;

/** The header for the warnings and infos of a success; none when there are none. */
export const notesHeader = (messages: readonly Message[], locale?: Locale): Record<string, string> =>
  messages.length ? { [NOTES_HEADER]: messagesHeader(messages, locale) } : {};

function success(result: Result<unknown>, { status, envelope, locale }: ResponseOptions, write: Writer): Content {
  const value = result.unwrap();
  demand(!isThenable(value), 'The value of this Result is a promise. Await it, or use actAsync.');
  const allowsBody = !BODYLESS.includes(status!);
  const wire = allowsBody ? write(value) : undefined;
  const wraps = envelope && allowsBody && (wire !== undefined || result.messages.length > 0);
  const data = wraps ? { data: wire ?? null, ...notesOf(result, locale) } : wire;
  return {
    status: status ?? (data === undefined ? 204 : 200),
    headers: {
      ...(data !== undefined && { 'Content-Type': 'application/json' }),
      ...(!wraps && notesHeader(result.messages, locale)),
    },
    data,
  };
}

/** What to send for a Result, for a framework that writes the JSON itself. */
export function contentOf(result: Result<unknown>, options: ResponseOptions = {}, write: Writer = toWire): Content {
  demand(isStatus(options.status ?? 200, 200), 'Give status as a number from 200 to 599.');
  const status = statusOf(result, options);
  if (result.isValid) return success(result, options, write);
  return { status, headers: { 'Content-Type': 'application/problem+json' }, data: toProblem(result, options) };
}

/** What to send for a Result. Every adapter sends this and decides nothing. */
export function answerOf(result: Result<unknown>, options?: ResponseOptions): Answer {
  const { status, headers, data } = contentOf(result, options);
  return { status, headers, body: data === undefined ? undefined : JSON.stringify(data) };
}

/** What a handler returned, a value or a Result, behind the warnings and infos that checking its request gave. */
export function outcomeOf(returned: unknown, carried: readonly Message[] = []): Result<unknown> {
  demand(!isThenable(returned), 'That is a promise. Await it first.');
  if (!isResult(returned)) return resultOf(returned, [...carried]);
  return carried.length ? resultOf(returned.valueOr(undefined), [...carried, ...returned.messages]) : returned;
}

/**
 * A Fetch `Response` for a Result: `application/problem+json` on failure, 204 for no value, or else the value as JSON
 * under its wire names. Warnings and infos on success go in the header `Validation-Messages`.
 *
 * @example
 * export async function POST(request: Request) {
 *   const order = await parseRequest(PlaceOrder, request);
 *   return toResponse(order.act(place), { status: 201 });
 * }
 */
export function toResponse(result: Result<unknown>, options?: ResponseOptions): Response {
  const { status, headers, body } = answerOf(result, options);
  return new Response(body, { status, headers });
}
