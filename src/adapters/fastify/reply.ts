import type { FastifyReply, FastifyRequest } from 'fastify';
import {
  answerOf,
  contentOf,
  failureOf,
  notesHeader,
  outcomeOf,
  type ResponseOptions,
  thrownResult,
} from '../../http/adapter.js';
import { holdsDto } from '../../http/answer/dtos.js';
import { toWire } from '../../writer/to-wire.js';
import { isResult } from '../../result/outcome.js';
import type { Result } from '../../result/result-types.js';
import { exchanges } from './exchange.js';
import { optionsOf, optionsOrFixed } from './options.js';
import { toWireAs } from './response-data.js';
import { responseTarget } from './route-schema.js';

/** Sends a problem as bytes, which no hook or response schema reshapes. */
export function refuse(reply: FastifyReply, failure: Result<unknown>, options: ResponseOptions): FastifyReply {
  const { status, headers, body } = answerOf(failure, options);
  return reply.code(status).headers(headers).send(Buffer.from(body!));
}

/** Answers a ValidationError and, where a class checks the body, a parser's failure; nothing for any other error. */
export function answerError(
  error: unknown,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<unknown> | undefined {
  const exchange = exchanges.get(request);
  const isReading = exchange?.schema.targets.body && !exchange.carried;
  if (!(isReading ? failureOf(error, {}) : thrownResult(error))) return undefined;
  return optionsOrFixed(request).then((options) => {
    const failure = failureOf(error, options, request.routeOptions.bodyLimit);
    return refuse(reply, outcomeOf(failure, exchange?.carried), options);
  });
}

/** The `preSerialization` hook: it turns a Result or a DTO into its status, its headers and its JSON data. */
export async function prepare(request: FastifyRequest, reply: FastifyReply, payload: unknown): Promise<unknown> {
  const exchange = exchanges.get(request);
  const write = (status: number) => (value: unknown) => {
    const target = exchange && responseTarget(exchange.schema, status);
    return target ? toWireAs(target, value) : toWire(value);
  };
  if (!isResult(payload)) {
    if (!exchange) return holdsDto(payload) ? toWire(payload) : payload;
    // The application's own error bodies get no envelope, nor does what a hook sends before the checks.
    if (reply.statusCode >= 400 || !exchange.carried) return write(reply.statusCode)(payload);
  }

  const outcome = outcomeOf(payload, exchange?.carried);
  const given = await (outcome.isValid ? optionsOf(request) : optionsOrFixed(request));
  // A status that the handler has set with `reply.code` counts as an option.
  const options = reply.statusCode === 200 ? given : { ...given, status: reply.statusCode };
  const { status, headers, data } = contentOf(outcome, options, write(options.status ?? 200));
  if (exchange) exchange.isAnswered = true;

  const type = reply.getHeader('content-type') as string | undefined;
  reply.code(status).removeHeader('content-type').headers(headers);
  // A more exact JSON type that the handler has chosen stays.
  if (outcome.isValid && data !== undefined && type && !type.startsWith('application/json;')) reply.type(type);
  // A response schema in JSON Schema shapes a value, as ever, but must not shape a problem or the lack of a body.
  if (!outcome.isValid || data === undefined) reply.serializer(() => JSON.stringify(data));
  return data ?? null;
}

/** The `onSend` hook. Text, bytes, streams and nothing at all skip `prepare`, and get their status and warnings here. */
export async function finish(request: FastifyRequest, reply: FastifyReply, payload: unknown): Promise<unknown> {
  const exchange = exchanges.get(request);
  if (!exchange?.carried || exchange.isAnswered || reply.statusCode >= 400) return payload;
  const { status = payload === undefined ? 204 : 200, locale } = await optionsOf(request);
  if (reply.statusCode === 200) reply.code(status);
  reply.headers(notesHeader(exchange.carried, locale));
  return payload;
}
