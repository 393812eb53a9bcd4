export * from './document.js';
export { responds } from './responds.js';
export { send } from './send.js';
export { validator } from './validator.js';
