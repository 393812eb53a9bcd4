import { installReflection } from '../../reflection/install.js';
import './returns-types.js';

export type { VerdictOptions } from './options.js';
export { verdict } from './plugin.js';
export type { VerdictTypeProvider } from './type-provider.js';

installReflection();
