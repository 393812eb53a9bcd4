import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify';
import {
  after,
  type Checked,
  checkParts,
  type Eventually,
  type HttpOptions,
  merged,
  type Targets,
} from '../../http/adapter.js';
import { maxBytesOf } from '../../http/request/body-bytes.js';
import { declaredOf } from '../../model/declared.js';
import type { Class, Target } from '../../model/rule-types.js';
import { bodyOf as ruleBodyOf } from '../../model/rule.js';
import { isThenable } from '../../result/errors.js';
import { ValidationError } from '../../result/result.js';
import { bodyOf } from './body.js';
import { type Exchange, openExchange, optionsOf } from './exchange.js';
import { refuse } from './failure.js';

/** `bodyLimit` holds for every body that is read here. A parser of the application has a limit of its own. */
function withLimit(options: HttpOptions, request: FastifyRequest, { bytes, plan }: Exchange): HttpOptions {
  if (!plan.schema!.targets.body || (!bytes && request.body !== undefined)) return options;
  const maxBytes = Math.min(options.maxBytes ?? plan.bodyLimit, plan.bodyLimit);
  return maxBytes === maxBytesOf(options) ? options : merged(options, { maxBytes });
}

/** Fastify merges these with the raw headers, so an absent member is set to undefined to hide a raw one of its name. */
function overHeaders(target: Target, checked: unknown): FastifyRequest['headers'] {
  const members = ruleBodyOf(target) ? [] : [...declaredOf(target as Class).members.keys()];
  return { ...Object.fromEntries(members.map((key) => [key, undefined])), ...(checked as object) };
}

function takeValues(request: FastifyRequest, targets: Targets, values: Checked<Targets>): void {
  if (targets.body) request.body = values.body;
  if (targets.query) request.query = values.query;
  if (targets.params) request.params = values.params;
  if (targets.headers) request.headers = { ...request.headers, ...overHeaders(targets.headers, values.headers) };
}

/** Gives whether the request goes on to its handler. */
function checkRequest(request: FastifyRequest, reply: FastifyReply, options: HttpOptions): Eventually<boolean> {
  const exchange = openExchange(request);
  const { targets } = exchange.plan.schema!;
  const { url, headers, params } = request;
  const incoming = { url, headers, params, body: () => bodyOf(request, exchange) };
  return after(checkParts<Targets>(targets, incoming, withLimit(options, request, exchange)), (parts) => {
    if (parts.isValid) takeValues(request, targets, parts.value);
    else if (exchange.plan.attachesFailure) request.validationError = new ValidationError(parts) as never;
    else return (refuse(reply, parts, options), false);
    exchange.carried = parts.isValid ? parts.messages : [];
    return true;
  });
}

/** The last `preValidation` hook of a route. Checks all parts, and puts their values in the request. */
export function check(request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction): void {
  const goesOn = after(optionsOf(request), (options) => checkRequest(request, reply, options));
  if (goesOn === true) done();
  else if (isThenable(goesOn)) {
    // `done` treats a falsy reason as no error.
    goesOn.then(
      (passed) => passed && done(),
      (cause: unknown) => done((cause as Error) || new Error('A check failed.', { cause })),
    );
  }
}
