import { BadRequestException, HttpException, type Type, UnprocessableEntityException } from '@nestjs/common';
import { type Answer, contentOf } from '../../http/adapter.js';
import type { Problem } from '../../http/answer/problem.js';
import { decidingKind } from '../../http/answer/status.js';
import { demand } from '../../result/errors.js';
import type { Kind } from '../../result/message.js';
import { parseProperty } from '../../result/parse-property.js';
import { type InvalidResult, type Result, ValidationError } from '../../result/result.js';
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
export interface Refusal extends HttpException {
  readonly result: InvalidResult<unknown>;
  readonly chosen: NestOptions;
  /** What GraphQL sends with an error. */
  readonly extensions: { readonly code: string; readonly kind: Kind; readonly problem: Problem };
  answer(): Answer;
}

/** The classes that a ValidationPipe throws, and so the ones that an application's filters catch. */
const CLASSES: Record<number, Type | undefined> = { 400: BadRequestException, 422: UnprocessableEntityException };

/** Apollo's codes. */
const CODES: Record<number, string | undefined> = { 401: 'UNAUTHENTICATED', 403: 'FORBIDDEN', 422: 'BAD_USER_INPUT' };

const refusals = new WeakSet<object>();

export const isRefusal = (error: unknown): error is Refusal => refusals.has(error as object);

/** The exception for an invalid Result. */
export function refusalOf(failure: Result<unknown>, options: NestOptions): Refusal {
  const result = failure as InvalidResult<unknown>;
  const { status, headers, data } = contentOf(result, options);
  const problem = data as Problem;
  const body = bodyOf(result, problem, options);
  // The constructors of the subclasses would wrap a body that is a list or a text.
  const args = [body, status, { cause: new ValidationError(result) }];
  const error = Reflect.construct(HttpException, args, CLASSES[status] ?? HttpException) as Refusal;
  const code = CODES[status] ?? (status < 500 ? 'BAD_REQUEST' : 'INTERNAL_SERVER_ERROR');
  const answer = (): Answer => ({
    status,
    headers: body === problem ? headers : { ...headers, 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  });
  refusals.add(Object.assign(error, { message: problem.title, result }));
  // Not enumerable: the options may hold a context, which has no place in a log.
  return Object.defineProperties(error, {
    chosen: { value: options },
    extensions: { value: { code, kind: decidingKind(result), problem } },
    answer: { value: answer },
  });
}
