import type { FastifyReply, FastifyRequest } from 'fastify';
import {
  after,
  answerOf,
  contentOf,
  type Eventually,
  type HttpOptions,
  isRawBody,
  merged,
  notesHeader,
  outcomeOf,
  type RawAnswer,
  rawAnswerOf,
} from '../../http/adapter.js';
import { holdsDto } from '../../http/answer/dtos.js';
import { isThenable } from '../../result/errors.js';
import { Message } from '../../result/message.js';
import { isResult, type Result, resultOf } from '../../result/result.js';
import { type Exchange, exchangeOf, openExchange, optionsOf, optionsOrFixed } from './exchange.js';
import { responseData } from './response-class.js';
import { planOf } from './route-plan.js';

/** The start of the type that Fastify gives JSON which the handler has not typed. */
const DEFAULT_JSON_TYPE = 'application/json;';
/** What Fastify gives text that the handler has not typed. */
const DEFAULT_TEXT_TYPE = 'text/plain; charset=utf-8';

let hasStatusKey: symbol | undefined;

/** Whether `reply.code` was called. Only a flag of Fastify's tells a 200 that was set from the default. */
function hasOwnStatus(reply: FastifyReply): boolean {
  if (!hasStatusKey || !(hasStatusKey in reply))
    hasStatusKey = Object.getOwnPropertySymbols(reply).find((key) => key.description === 'fastify.reply.hasStatusCode');
  return reply.statusCode !== 200 || (!!hasStatusKey && Reflect.get(reply, hasStatusKey) === true);
}

/** A status that the handler has set counts as an option. */
const withOwnStatus = (reply: FastifyReply, options: HttpOptions): HttpOptions =>
  hasOwnStatus(reply) ? merged(options, { status: reply.statusCode }) : options;

const optionsFor = (request: FastifyRequest, outcome: Result<unknown>) =>
  outcome.isValid ? optionsOf(request) : optionsOrFixed(request);

/** Sets the head of a raw answer, and gives the payload for its body. */
function takeRaw(reply: FastifyReply, { status, headers, cookies, body }: RawAnswer): unknown {
  reply.code(status).removeHeader('content-type').headers(headers);
  for (const cookie of cookies) reply.header('set-cookie', cookie);
  return ArrayBuffer.isView(body) ? Buffer.from(body.buffer, body.byteOffset, body.byteLength) : (body ?? null);
}

/** Keeps Fastify's serializers off one payload. An error handler may send another after it. */
const serializeOnce = (reply: FastifyReply, payload: () => unknown) =>
  reply.serializer(() => (reply.serializer(null as never), payload() as string));

function prepareOutcome(
  request: FastifyRequest,
  reply: FastifyReply,
  outcome: Result<unknown>,
  given: HttpOptions,
): unknown {
  const exchange = openExchange(request);
  const options = withOwnStatus(reply, given);
  const type = reply.getHeader('content-type') as string | undefined;
  const ownType = type?.startsWith(DEFAULT_JSON_TYPE) ? undefined : type;
  const raw = rawAnswerOf(outcome, options, ownType);
  if (raw) {
    exchange.isAnswered = true;
    const payload = takeRaw(reply, raw);
    serializeOnce(reply, () => payload);
    return null;
  }

  const write = (value: unknown) => responseData(request, exchange.plan, value, options, options.status ?? 200);
  const { status, headers, data } = contentOf(outcome, options, write);
  exchange.isAnswered = true;
  reply.code(status).headers(headers);
  if (data === undefined) reply.removeHeader('content-type');
  // A more exact JSON type that the handler has chosen stays.
  else if (outcome.isValid && ownType) reply.type(ownType);
  // A response schema in JSON Schema shapes a value, as ever, but must not shape a problem or the lack of a body.
  if (!outcome.isValid || data === undefined) serializeOnce(reply, () => JSON.stringify(data));
  return data ?? null;
}

function prepared(request: FastifyRequest, reply: FastifyReply, payload: unknown): unknown {
  const exchange = exchangeOf(request);
  // Fastify would make JSON of a Blob or an ArrayBuffer.
  const isOutcome = isResult(payload) || (exchange?.carried && reply.statusCode < 400) || isRawBody(payload);
  if (isOutcome) {
    const outcome = outcomeOf(payload, exchange?.carried);
    return after(optionsFor(request, outcome), (options) => prepareOutcome(request, reply, outcome, options));
  }
  // No envelope here: this is the application's own error body, a hook's early reply, or a plain route's value.
  const plan = exchange?.plan ?? planOf(request);
  const write = (options: HttpOptions) =>
    plan.schema || options.returns || holdsDto(payload)
      ? responseData(request, plan, payload, options, reply.statusCode)
      : payload;
  if (!plan.mayFilter || reply.statusCode >= 400) return write(plan.options.fixed);
  return after(plan.schema ? optionsOrFixed(request) : optionsOf(request), write);
}

/** Writes a payload that skipped `preSerialization`: a Result under another content type, or text that `returns` describes. */
function written(
  request: FastifyRequest,
  reply: FastifyReply,
  outcome: Result<unknown>,
  type?: string,
): Eventually<unknown> {
  return after(optionsFor(request, outcome), (given) => {
    const exchange = openExchange(request);
    const options = withOwnStatus(reply, given);
    const raw = rawAnswerOf(outcome, options, type);
    const write = (value: unknown) => responseData(request, exchange.plan, value, options, options.status ?? 200);
    const { data, ...head } = raw ? { ...raw, data: undefined } : contentOf(outcome, options, write);
    exchange.isAnswered = true;
    return takeRaw(reply, raw ?? { ...head, cookies: [], body: JSON.stringify(data) });
  });
}

/** Fastify's default error handler has logged the error, and would also show the client its class and its path. */
function withoutDetails(reply: FastifyReply, payload: unknown): unknown {
  if (typeof payload !== 'string' || !payload.startsWith('{"statusCode":500,')) return payload;
  const { headers, body } = answerOf(resultOf(undefined, [Message.unexpected('Something went wrong.')]));
  reply.removeHeader('content-length').headers(headers);
  return body;
}

function finishChecked(request: FastifyRequest, reply: FastifyReply, payload: unknown, exchange: Exchange): unknown {
  return after(optionsOf(request), ({ status = payload === undefined ? 204 : 200, locale, returns }) => {
    if (returns && typeof payload === 'string' && reply.getHeader('content-type') === DEFAULT_TEXT_TYPE) {
      return written(request, reply, outcomeOf(payload, exchange.carried));
    }
    if (!hasOwnStatus(reply)) reply.code(status);
    reply.headers(notesHeader(exchange.carried!, locale));
    return payload;
  });
}

/** Raw values that Fastify cannot send by itself. */
const isUnknownToFastify = (payload: unknown) =>
  /^(ArrayBuffer|AsyncGenerator|Blob|File)$/.test((payload as Partial<ArrayBuffer> | null)?.[Symbol.toStringTag] ?? '');

function finished(request: FastifyRequest, reply: FastifyReply, payload: unknown): unknown {
  const exchange = exchangeOf(request);
  if (typeof payload === 'object' && (isResult(payload) || isUnknownToFastify(payload))) {
    return written(request, reply, outcomeOf(payload, exchange?.carried), reply.getHeader('content-type') as string);
  }
  if (exchange?.isMisshapen) return withoutDetails(reply, payload);
  if (!exchange?.carried || exchange.isAnswered || reply.statusCode >= 400) return payload;
  return finishChecked(request, reply, payload, exchange);
}

/** A hook that calls back at once, and gives Fastify a promise only when options have to be waited for. */
const hookOf =
  (change: typeof prepared) =>
  (request: FastifyRequest, reply: FastifyReply, payload: unknown, done: (error: null, payload: unknown) => void) => {
    const changed = change(request, reply, payload);
    return isThenable(changed) ? changed : done(null, changed);
  };

/** The `preSerialization` hook. Turns a Result or a DTO into its status, its headers and its JSON data. */
export const prepare = /* @__PURE__ */ hookOf(prepared);

/** The `onSend` hook. Text, bytes, streams and nothing at all skip `prepare`, and get their status and warnings here. */
export const finish = /* @__PURE__ */ hookOf(finished);
