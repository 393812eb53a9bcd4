import type { Target } from '../../model/rule-types.js';
import type { ParseOptions } from '../../model/runtime.js';
import { demand, isThenable } from '../../result/errors.js';
import type { Message } from '../../result/message.js';
import { isResult, type Result, resultOf } from '../../result/result.js';
import type { Sendable } from '../../writer/sendable.js';
import { toWire } from '../../writer/to-wire.js';
import { writerOf, type WriterOptions } from '../../writer/writer-of.js';
import { withoutSecrets } from './dtos.js';
import { notesOf } from './entry.js';
import { failureHeaders, type FailureOptions } from './failure-headers.js';
import { messagesHeader, NOTES_HEADER } from './messages-header.js';
import { type ProblemOptions, toProblem } from './problem.js';
import { type Raw, rawAnswerOf, webBody } from './raw.js';
import { allowsBody, demandStatus, statusOf } from './status.js';

/**
 * The options of `toResponse`, and of each adapter's `send`.
 *
 * @example
 * toResponse(result, { status: 201, envelope: true });
 */
export interface ResponseOptions extends ProblemOptions, FailureOptions, Pick<ParseOptions, 'wireCase'> {
  /** The status of a success: by default 200, or 204 when there is no value. */
  readonly status?: number | undefined;
  /** The class or rule of a success's value. Only what that declares is sent. */
  readonly returns?: Target | undefined;
  /** Sends `{ data, warnings, infos }`, in place of the bare value and the `Validation-Messages` header. */
  readonly envelope?: boolean | undefined;
}

/** Options that name the target `R` in `returns`. */
export interface Returning<R extends Target> {
  readonly returns?: R | undefined;
}

/** `NoInfer`, which TypeScript 5.2 lacks. */
export type NoInference<T> = [T][T extends unknown ? 0 : never];

/** The value that may be sent under `returns: R`; any value where no target is named. */
export type Returned<R> = Target extends R ? unknown : Sendable<R> | Raw;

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

/** Throws for a `returns` that would filter nothing. An import cycle leaves a class undefined. */
export function demandReturns(options: ResponseOptions): void {
  demand(
    options.returns === undefined || typeof options.returns === 'function',
    'returns: Give it a class or a rule, and for a list ArrayOf(Nested(() => Item)).',
  );
}

/** The JSON data of a value under a status. `returns` describes a success, and not an error body of the application. */
export function dataOf(value: unknown, options: ResponseOptions, status = options.status ?? 200): unknown {
  if (value === undefined) return undefined;
  demandReturns(options);
  const { returns } = options;
  const naming = options as WriterOptions;
  return returns && status < 400 ? writerOf(returns, naming)(value) : toWire(value, naming);
}

/** What a handler's own call of its framework's `json` may send. Only `returns` brings in wire names there. */
export const ownDataOf = (value: unknown, options: ResponseOptions, status: () => number): unknown =>
  options.returns && status() < 400 ? dataOf(value, options, 200) : withoutSecrets(value);

type Write = (value: unknown, options: ResponseOptions) => unknown;

function success(result: Result<unknown>, options: ResponseOptions, write: Write): Content {
  const { status, envelope, locale } = options;
  const value = result.unwrap();
  demand(!isThenable(value), 'The value of this Result is a promise. Await it, or use actAsync.');
  const hasBody = allowsBody(status);
  const wire = hasBody ? write(value, options) : undefined;
  const hasNotes = result.messages.length > 0;
  const wraps = envelope && hasBody && (wire !== undefined || hasNotes);
  const data = wraps ? { data: wire ?? null, ...notesOf(result, locale) } : wire;
  const headers: Record<string, string> = data === undefined ? {} : { 'Content-Type': 'application/json' };
  if (hasNotes && !wraps) headers[NOTES_HEADER] = messagesHeader(result.messages, locale);
  return { status: status ?? (data === undefined ? 204 : 200), headers, data };
}

/** What to send for a Result, for a framework that writes the JSON itself. */
export function contentOf(result: Result<unknown>, options: ResponseOptions = {}, write: Write = dataOf): Content {
  demandStatus(options.status ?? 200);
  const status = statusOf(result, options);
  if (result.isValid) return success(result, options, write);
  const headers = { 'Content-Type': 'application/problem+json', ...failureHeaders(result, options) };
  return { status, headers, data: toProblem(result, options) };
}

/** What to send for a Result. Every adapter sends this and decides nothing. */
export function answerOf(result: Result<unknown>, options?: ResponseOptions): Answer {
  const { status, headers, data } = contentOf(result, options);
  return { status, headers, body: data === undefined ? undefined : JSON.stringify(data) };
}

/** A handler's value or Result as one Result, with the warnings and infos of the request's checks first. */
export function outcomeOf(returned: unknown, carried: readonly Message[] = []): Result<unknown> {
  demand(!isThenable(returned), 'That is a promise. Await it first.');
  if (!isResult(returned)) return resultOf(returned, [...carried]);
  return carried.length ? resultOf(returned.valueOr(undefined), [...carried, ...returned.messages]) : returned;
}

/**
 * A Fetch `Response` for a Result: `application/problem+json` on failure, 204 for no value, or else the value as JSON
 * under its wire names. Bytes, streams and a `Response` go out as they are. Warnings and infos on success go in the
 * header `Validation-Messages`.
 *
 * @example
 * export async function POST(request: Request) {
 *   const order = await parseRequest(PlaceOrder, request);
 *   return toResponse(order.act(place), { status: 201, returns: Order });
 * }
 */
export function toResponse<R extends Target = Target>(
  result: Result<Returned<NoInference<R>>>,
  options?: ResponseOptions & Returning<R>,
): Response {
  const raw = isResult(result) && rawAnswerOf(result, options);
  if (!raw) {
    const { status, headers, body } = answerOf(result, options);
    return new Response(body, { status, headers });
  }
  const cookies = raw.cookies.map((cookie): [string, string] => ['set-cookie', cookie]);
  return new Response(webBody(raw.body), { status: raw.status, headers: [...Object.entries(raw.headers), ...cookies] });
}
