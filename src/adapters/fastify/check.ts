import type { FastifyReply, FastifyRequest } from 'fastify';
import { checkParts, type HttpOptions, type Targets } from '../../http/adapter.js';
import { declaredOf } from '../../model/declared.js';
import type { Class, Target } from '../../model/rule-types.js';
import { bodyOf as ruleBodyOf } from '../../model/rule.js';
import { ValidationError } from '../../result/result.js';
import { bodyOf } from './body.js';
import { type Exchange, exchanges } from './exchange.js';
import { optionsOf } from './options.js';
import { refuse } from './reply.js';

/** `bodyLimit` holds for every body that is read here. A parser of the application has a limit of its own. */
function withLimit(options: HttpOptions, request: FastifyRequest, { bytes }: Exchange): HttpOptions {
  if (!bytes && request.body !== undefined) return options;
  const { bodyLimit } = request.routeOptions;
  return { ...options, maxBytes: Math.min(options.maxBytes ?? bodyLimit, bodyLimit) };
}

/** Fastify lays these over the raw headers, where a header with an absent member's name would show through unchecked. */
function overHeaders(target: Target, checked: unknown): FastifyRequest['headers'] {
  const members = ruleBodyOf(target) ? [] : [...declaredOf(target as Class).members.keys()];
  return { ...Object.fromEntries(members.map((key) => [key, undefined])), ...(checked as object) };
}

/** The last `preValidation` hook of a route: it checks all parts, and puts their values in the request. */
export async function check(request: FastifyRequest, reply: FastifyReply): Promise<unknown> {
  const exchange = exchanges.get(request)!;
  const { targets } = exchange.schema;
  const options = await optionsOf(request);
  const { url, headers, params } = request;
  const incoming = { url, headers, params, body: () => bodyOf(request, exchange) };
  const parts = await checkParts<Targets>(targets, incoming, withLimit(options, request, exchange));
  if (!parts.isValid) {
    if (!request.routeOptions.attachValidation) return refuse(reply, parts, options);
    request.validationError = new ValidationError(parts) as never;
    exchange.carried = [];
    return undefined;
  }
  exchange.carried = parts.messages;
  const { headers: checkedHeaders, ...others } = parts.value;
  Object.assign(request, others);
  if (targets.headers) request.headers = { ...headers, ...overHeaders(targets.headers, checkedHeaders) };
  return undefined;
}
