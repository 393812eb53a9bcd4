import type { Mode } from '../../model/model.js';
import type { Infer, Target } from '../../model/rule-types.js';
import type { Frame, ParseOptions, Run, ValidateOptions } from '../../model/runtime.js';
import { demand } from '../../result/errors.js';
import { type AsyncResult, chainable, type Result } from '../../result/result.js';
import { conclude, execute } from '../execute.js';
import { targetOf } from '../parse.js';
import { NO_OPTIONS, planOf } from '../plan.js';
import { createRun } from '../run.js';
import { release } from '../trial.js';
import { executeQueuing } from './queue.js';
import { settle } from './settle.js';
import { isTask, ROOT } from './task.js';

/** Runs a target on a value, async rules included. Gives a promise only when one of them has to be waited for. */
export function runEventually<T>(
  target: Target,
  value: unknown,
  mode: Mode,
  options = NO_OPTIONS,
): Result<T> | Promise<Result<T>> {
  const { runner } = planOf(target, mode, options);
  const { concurrency = 16, signal } = options;
  demand(concurrency >= 1, 'concurrency must be a number from 1 up.');
  signal?.throwIfAborted();

  const { run, root } = executeQueuing(runner, value, options);
  signal?.throwIfAborted();
  return run.messages.some(isTask) ? finish(run, root, concurrency) : conclude(root.parent[ROOT], run);
}

/** `runEventually`, always as a promise. */
export const runAsync = async <T>(...args: Parameters<typeof runEventually>): Promise<Result<T>> =>
  runEventually<T>(...args);

async function finish<T>(run: Run, root: Frame, concurrency: number): Promise<Result<T>> {
  const halted = run.errors > 0 && (run.room < 0 || run.halts);
  const messages = halted ? run.messages.filter((entry) => !isTask(entry)) : (await settle(run, concurrency)).messages;
  const final = createRun(run.options);
  execute(() => release(messages, final), undefined, final);
  final.errors += run.errors;
  final.room = Math.min(final.room, run.room);
  return conclude(root.parent[ROOT], final);
}

/**
 * `parse`, for a model that may have async rules. An aborted `signal` rejects the call.
 *
 * @example
 * const result = await parseAsync(SignUp, body, { context: { users }, signal });
 */
export function parseAsync<T extends Target>(target: T, input: unknown, options?: ParseOptions): AsyncResult<Infer<T>> {
  return chainable(runAsync(target, input, 'parse', options));
}

/**
 * `validate`, for a model that may have async rules.
 *
 * @example
 * const result = await validateAsync(user, { context: { users } });
 */
export function validateAsync<T extends object>(instance: T, options?: ValidateOptions): AsyncResult<T> {
  const start = async () => runAsync<T>(targetOf(instance), instance, 'validate', options);
  return chainable(start());
}
