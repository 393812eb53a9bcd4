import { installReflection } from '../../reflection/install.js';

export { errorHandler } from './error-handler.js';
export { handle } from './handle.js';
export { send } from './send.js';

installReflection();
