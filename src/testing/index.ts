import type { ResultMatchers } from './matcher-types.js';

export type { MessagePattern, ResultMatchers } from './matcher-types.js';
export { matchers } from './matchers.js';

// Vitest's assertions and those of @types/jest both extend this interface.
declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- it is theirs
  namespace jest {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the declaration must repeat theirs
    interface Matchers<R, T = {}> extends ResultMatchers<R, T> {}
  }
}
