import { brand } from './brand.js';

/**
 * A programmer's mistake, such as an impossible rule. Bad input never causes one. Its message names the fix.
 *
 * @example
 * parse(Range(5, 1), 3); // throws DefinitionError
 */
export class DefinitionError extends Error {
  override name = 'DefinitionError';
}
brand(DefinitionError, 'DefinitionError');

/** Throws a DefinitionError that says `fix` unless the condition holds. */
export function demand(condition: unknown, fix: string): asserts condition {
  if (!condition) throw new DefinitionError(fix);
}

/** Runs `work`, and puts `place` in front of any DefinitionError from it. */
export function located<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof DefinitionError) throw new DefinitionError(`${place}: ${error.message}`);
    throw error;
  }
}

/** Whether `await` would wait for this value. */
export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';

/** Passes on what a sync callback returned. A promise would count as success unseen, so it is refused. */
export function sync<T>(value: T, asyncTwin: string): T {
  if (!isThenable(value)) return value;
  // Nobody will await it, and its rejection must not end the process.
  Promise.resolve(value).catch(() => {});
  throw new DefinitionError(`A sync callback returned a promise. Use ${asyncTwin}.`);
}
