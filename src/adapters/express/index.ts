import { installReflection } from '../../reflection/install.js';

export * from './document.js';
export { errorHandler } from './error-handler.js';
export { handle } from './handle.js';
export { send } from './send.js';

installReflection();
