import type { FastifyReply, FastifyRequest } from 'fastify';
import { answerOf, failureOf, outcomeOf, type ResponseOptions, thrownResult } from '../../http/adapter.js';
import type { Result } from '../../result/result.js';
import { exchangeOf, openExchange, optionsOrFixed } from './exchange.js';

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
  if ((error as Error | undefined)?.name === 'ShapeError') openExchange(request).isMisshapen = true;
  const exchange = exchangeOf(request);
  const isReading = exchange?.plan.schema?.targets.body && !exchange.carried;
  if (!(isReading ? failureOf(error, {}) : thrownResult(error))) return undefined;
  return Promise.resolve(optionsOrFixed(request)).then((options) => {
    const failure = failureOf(error, options, request.routeOptions.bodyLimit);
    return refuse(reply, outcomeOf(failure, exchange?.carried), options);
  });
}
