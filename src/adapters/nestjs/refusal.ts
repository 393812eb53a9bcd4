import { HttpException } from '@nestjs/common';
import type { Answer } from '../../http/adapter.js';
import { type Problem, toProblem } from '../../http/answer/problem.js';
import { demand } from '../../result/errors.js';
import { parseProperty } from '../../result/parse-property.js';
import type { InvalidResult, Result } from '../../result/result-types.js';
import { ValidationError } from '../../result/result.js';
import type { NestOptions } from './options.js';

/** Nest's ValidationPipe puts the path of the object around a member before its text, with dots. */
function validationPipeBody({ status, title, errors }: Problem): object {
  const message = errors.map(({ code, property, detail }) => {
    const path = parseProperty(property) ?? [];
    const text = code === 'unknownKey' ? `property ${path.at(-1)} should not exist` : detail;
    return [...path.slice(0, -1), text].join('.');
  });
  return { message, error: title, statusCode: status };
}

function bodyOf(result: InvalidResult<unknown>, problem: Problem, { failureBody }: NestOptions): unknown {
  if (failureBody === undefined) return problem;
  if (failureBody === 'ValidationPipe') return validationPipeBody(problem);
  demand(typeof failureBody === 'function', "Use 'ValidationPipe' or a function for failureBody.");
  return failureBody(result, problem) ?? problem;
}

/** An invalid Result on its way out. As an HttpException it keeps its status and its body under any filter. */
export class Refusal extends HttpException {
  readonly #isProblem: boolean;
  readonly result: InvalidResult<unknown>;
  readonly chosen: NestOptions;

  constructor(failure: Result<unknown>, options: NestOptions) {
    const result = failure as InvalidResult<unknown>;
    const problem = toProblem(result, options);
    const body = bodyOf(result, problem, options);
    super(body as object, problem.status, { cause: new ValidationError(result) });
    this.message = problem.title;
    this.#isProblem = body === problem;
    this.result = result;
    this.chosen = options;
    // The options may hold a context, which has no place in a log.
    Object.defineProperty(this, 'chosen', { enumerable: false });
  }

  answer(): Answer {
    return {
      status: this.getStatus(),
      headers: { 'Content-Type': this.#isProblem ? 'application/problem+json' : 'application/json' },
      body: JSON.stringify(this.getResponse()),
    };
  }
}
