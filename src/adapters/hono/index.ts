// A program that emits the type of its app, for `hc`, must be able to name these.
export type { ProblemEntry } from '../../http/answer/entry.js';
export type { Problem } from '../../http/answer/problem.js';
export * from './document.js';
export { responds } from './responds.js';
export { send } from './send.js';
export { validator } from './validator.js';
