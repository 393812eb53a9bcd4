export type { AsyncResult, Findings, InvalidResult, Result, ValidResult, ValueOf } from './result.js';
export type { ResultJson } from './steps.js';
