export { type ResponseOptions, toResponse } from './answer/answer.js';
export type { ProblemEntry } from './answer/entry.js';
export { type Problem, toProblem } from './answer/problem.js';
export { statusOf } from './answer/status.js';
export * from './form/index.js';
export { fromProblem } from './from-problem.js';
export type { HttpOptions } from './request/options.js';
export { parseRequest, type RequestOptions } from './request/parse-request.js';
