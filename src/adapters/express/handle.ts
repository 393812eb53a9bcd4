import type { NextFunction, Request, RequestHandler, Response } from 'express';
import {
  after,
  attempt,
  type Checked,
  checkParts,
  demandTargets,
  type Eventually,
  type HttpOptions,
  nodeIncoming,
  type NoInference,
  NOTES_HEADER,
  notesHeader,
  type PerRequest,
  planOptions,
  type Returned,
  type Returning,
  type Targets,
  thrownResult,
  withFacts,
} from '../../http/adapter.js';
import { toHashed } from '../../http/hashed.js';
import type { Target } from '../../model/rule-types.js';
import { demand } from '../../result/errors.js';
import type { Result } from '../../result/result.js';
import { type Exchange, setExchange } from './exchange.js';
import { filterJson, watchAnswer } from './own-answer.js';
import { respond } from './send.js';

type Outcome<R> = Returned<R> | Result<Returned<R>> | Response;

/** Node keeps the default status on the prototype, so a status that was set shows as an own property. */
function forgetDefaultStatus(res: Response): boolean {
  if (!Object.hasOwn(res, 'statusCode')) return true;
  const isDefault = res.statusCode === 200 && (Object.getPrototypeOf(res) as Response).statusCode === 200;
  return isDefault && Reflect.deleteProperty(res, 'statusCode');
}

function passOn(cause: unknown, res: Response, next: NextFunction): void {
  if (!res.headersSent) res.removeHeader(NOTES_HEADER);
  // Express 4 ignores a rejected promise, and `next` treats a falsy reason or 'route' as no error.
  next(Object(cause) === cause ? cause : new Error('The handler failed.', { cause }));
}

/**
 * A route that checks the named parts of a request and hands them, typed, to `handler`. The route sends the value or Result
 * that the handler returns, with the warnings of the checks. A body parser is allowed but not needed.
 * A handler that answers later, from a callback, returns `res`.
 *
 * @example
 * app.post('/orders', handle({ body: PlaceOrder }, ({ body }) => orders.place(body), { status: 201, returns: Order }));
 * app.get('/orders', handle({ query: Search }, ({ query }) => orders.find(query), (req) => ({ context: req.ip })));
 */
export function handle<T extends Targets, R extends Target = Target>(
  targets: T & Record<Exclude<keyof T, keyof Targets>, never>,
  handler: (
    parts: Checked<T>,
    req: Request,
    res: Response,
  ) => Outcome<NoInference<R>> | PromiseLike<Outcome<NoInference<R>>>,
  options?: PerRequest<Request, Returning<R>>,
): RequestHandler {
  demandTargets(targets);
  demand(typeof handler === 'function', 'Give handle a function after the parts: handle({ body: Dto }, handler).');
  const plan = planOptions<Request>(options);

  function run(parts: Result<Checked<T>>, req: Request, res: Response, exchange: Exchange): Eventually<void> {
    if (!parts.isValid) return respond(res, parts);
    exchange.carried = parts.messages;
    exchange.seesStatus = forgetDefaultStatus(res);
    // Set now, in case the handler sends the response itself.
    if (parts.messages.length) res.set(notesHeader(parts.messages, exchange.options.locale));
    const isAnswering = watchAnswer(res);
    return after(handler(parts.value, req, res), (returned: unknown) => {
      if (returned !== res && !exchange.hasFailed && !isAnswering()) respond(res, returned);
    });
  }

  const route: RequestHandler = (req, res, next) => {
    toHashed(req);
    toHashed(res);
    let stopFiltering: (() => void) | undefined;
    let exchange: Exchange | undefined;
    function fail(error: unknown): void {
      stopFiltering?.();
      if (exchange) exchange.hasFailed = true;
      passOn(error, res, next);
    }
    function start(chosen: HttpOptions): Eventually<void> {
      const started = (exchange = { options: chosen, carried: [], seesStatus: false, hasFailed: false, fail });
      setExchange(res, started);
      stopFiltering = filterJson(res, started);
      return after(checkParts<T>(targets, nodeIncoming(req, req), chosen), (parts) => run(parts, req, res, started));
    }
    function recover(error: unknown): Eventually<void> {
      const failure = res.headersSent ? undefined : thrownResult(error);
      return failure ? attempt(() => respond(res, failure), fail) : fail(error);
    }
    void attempt(() => after(plan.of(req), start), recover);
  };
  return withFacts(route, { targets, options: plan.fixed });
}
