import { installReflection } from '../../reflection/install.js';

export { CheckedAs, Unchecked } from './decorators.js';
export { ProblemFilter } from './filter.js';
export { ResultInterceptor } from './interceptor.js';
export { VerdictModule } from './module.js';
export type { VerdictModuleOptions } from './options.js';
export { VerdictPipe } from './pipe.js';
export { Returns } from './returns.js';

installReflection();
