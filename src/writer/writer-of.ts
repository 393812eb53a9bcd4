import { toWireAs } from './listed.js';
import type { Target } from '../model/rule-types.js';

/** Gives the JSON data of a value. */
export type Writer = (value: unknown) => unknown;

/** The choices that give a target another writer. */
export interface WriterOptions {
  readonly io?: 'input' | 'output' | undefined;
  /** As Fastify's `schema.response`: a missing member, a null and a scalar of another type are no fault. */
  readonly lenient?: boolean | undefined;
}

/** The writer for a class or a rule. */
export const writerOf: (target: Target, options?: WriterOptions) => Writer = (target) => (value) =>
  toWireAs(target, value);
