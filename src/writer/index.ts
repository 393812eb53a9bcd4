export { ReadOnly } from '../rules/naming/read-only.js';
export type { Sendable } from './sendable.js';
export { serialize, type SerializeOptions } from './serialize.js';
