export * from './document.js';
export { send } from './send.js';
export { validator } from './validator.js';
