import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException, Logger } from '@nestjs/common';
import { throwError } from 'rxjs';
import { answerOf, failureOf, thrownResult } from '../../http/adapter.js';
import { Message } from '../../result/message.js';
import { Result } from '../../result/result.js';
import { type NestOptions, type NestRequest, optionsOrFixed, type RequestBoundOptions } from './options.js';
import { isRefusal, type Refusal, refusalOf } from './refusal.js';
import { type NestResponse, send } from './response.js';

/** Nest wraps a body parser's error in an HttpException. One that a program wraps around a ValidationError is its own. */
function failureIn(error: unknown, options: NestOptions) {
  const { cause } = error instanceof HttpException ? error : { cause: undefined };
  return failureOf(cause && !thrownResult(cause) ? cause : error, options);
}

/** Nest picks a filter with `instanceof`. This leaves every other exception to the application's own filters. */
class Failure {
  static [Symbol.hasInstance](error: unknown): boolean {
    return isRefusal(error) || !!failureIn(error, {});
  }
}

/** No filter follows this one, and a rejection that nobody awaits would end the process. */
function sendFault(fault: unknown, response: NestResponse): void {
  new Logger('ProblemFilter').error(fault);
  send(response, answerOf(Result.fail(Message.unexpected('The failure could not be sent.'))));
}

/**
 * Answers a failed check, an invalid Result, a `ValidationError` and a body parser's refusal as
 * `application/problem+json`, and catches nothing else.
 *
 * @example
 * app.useGlobalFilters(new ProblemFilter({ statuses: { validation: 422 } }));
 */
export class ProblemFilter implements ExceptionFilter {
  readonly #options: RequestBoundOptions;

  constructor(options: RequestBoundOptions = {}) {
    this.#options = options;
  }

  catch(error: unknown, host: ArgumentsHost): unknown {
    const transport = host.getType();
    // A microservice sends what the returned Observable fails with. GraphQL takes an exception that is thrown on.
    if (transport === 'rpc') return throwError(() => this.#refusalFor(error, this.#options).getResponse());
    if (transport !== 'http') throw error;
    const [request, response] = host.getArgs<[NestRequest, NestResponse]>();
    return Promise.resolve(isRefusal(error) ? this.#options : optionsOrFixed(this.#options, request))
      .then((options) => send(response, this.#refusalFor(error, options).answer()))
      .catch((fault: unknown) => sendFault(fault, response));
  }

  #refusalFor(error: unknown, options: NestOptions): Refusal {
    if (!isRefusal(error)) return refusalOf(failureIn(error, options)!, options);
    // A refusal's options are nearer to the route. Those that only the filter has, as beside a lone pipe, still count.
    const { perRequest, ...own } = this.#options;
    const adds = Object.keys(own).some((key) => !(key in error.chosen));
    return adds ? refusalOf(error.result, { ...own, ...error.chosen }) : error;
  }
}
Catch(Failure)(ProblemFilter);

class OwnFailure {
  static [Symbol.hasInstance](error: unknown): boolean {
    return isRefusal(error) || !!thrownResult(error);
  }
}

/** The filter under `fallback`, where a body parser's refusal on an old route keeps Nest's answer. */
export class OwnProblemFilter extends ProblemFilter {}
Catch(OwnFailure)(OwnProblemFilter);
