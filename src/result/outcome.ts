export { chainable, isResult, resultOf } from './result.js';
export { messagesOf } from './steps.js';
