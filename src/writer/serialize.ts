import type { Target } from '../model/rule-types.js';
import { writerOf } from './writer-of.js';

/**
 * The options of `serialize`.
 *
 * @example
 * serialize(SignUp, form, { io: 'input' });
 */
export interface SerializeOptions {
  /** `'input'` gives what a client sends: write-only members stay, and read-only ones go. `'output'` by default. */
  readonly io?: 'input' | 'output' | undefined;
  /** The wire names of members without a `WireName`, as in `parse`. */
  readonly wireCase?: 'snake' | 'kebab' | undefined;
}

/**
 * Gives plain data for `JSON.stringify` with only what `target` declares, under its wire names and without write-only
 * members. `value` is an instance, an entity or a plain row. Rules are not run; a wrong shape throws a TypeError.
 *
 * @example
 * const body = JSON.stringify(serialize(Tenant, await tenants.findOneBy({ id })));
 */
export const serialize = (target: Target, value: unknown, options?: SerializeOptions): unknown =>
  writerOf(target, { io: options?.io, wireCase: options?.wireCase })(value);
