import { toWire } from '../../model/outbound.js';
import { demand, isThenable } from '../../result/errors.js';
import type { Message } from '../../result/message.js';
import { isResult, resultOf } from '../../result/outcome.js';
import type { Result } from '../../result/result-types.js';
import { notesOf } from './entry.js';
import { messagesHeader } from './messages-header.js';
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
  readonly status?: number;
  /** Sends `{ data, warnings, infos }`, in place of the bare value and the `Validation-Messages` header. */
  readonly envelope?: boolean;
}

/** A response that any framework can send. */
export interface Answer {
  readonly status: number;
  readonly headers: Record<string, string>;
  /** JSON text. */
  readonly body: string | undefined;
}

const BODYLESS = [204, 205, 304];

function success(result: Result<unknown>, { status, envelope, locale }: ResponseOptions): Answer {
  const value = result.unwrap();
  demand(!isThenable(value), 'The value of this Result is a promise. Await it, or use actAsync.');
  const wire = toWire(value);
  const hasNotes = result.messages.length > 0;
  const allowsBody = !BODYLESS.includes(status!);
  const wraps = envelope && allowsBody && (wire !== undefined || hasNotes);
  const data = wraps ? { data: wire ?? null, ...notesOf(result, locale) } : wire;
  const body = allowsBody && data !== undefined ? JSON.stringify(data) : undefined;
  return {
    status: status ?? (body === undefined ? 204 : 200),
    headers: {
      ...(body !== undefined && { 'Content-Type': 'application/json' }),
      ...(hasNotes && !wraps && { 'Validation-Messages': messagesHeader(result.messages, locale) }),
    },
    body,
  };
}

/** What to send for a Result. Every adapter sends this and decides nothing. */
export function answerOf(result: Result<unknown>, options: ResponseOptions = {}): Answer {
  demand(isStatus(options.status ?? 200, 200), 'Give status as a number from 200 to 599.');
  const status = statusOf(result, options);
  if (result.isValid) return success(result, options);
  const body = JSON.stringify(toProblem(result, options));
  return { status, headers: { 'Content-Type': 'application/problem+json' }, body };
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
