import { executeQueuing } from '../../engine/async/queue.js';
import { eligibility } from '../../engine/async/settle.js';
import { isTask, ROOT, type Task } from '../../engine/async/task.js';
import { conclude } from '../../engine/execute.js';
import { planOf } from '../../engine/plan.js';
import type { Run } from '../../model/runtime.js';
import { isError, type Message } from '../../result/message.js';
import { propertyOf } from '../../result/path.js';
import type { Result } from '../../result/result.js';
import { postedOf } from './input.js';
import type { Setup } from './setup.js';
import type { FormState } from './state.js';

/** Async rules that are run together: those of one field. */
export interface Batch {
  readonly key: string;
  readonly tasks: readonly Task[];
}

/** The sync half of a `parseAsync`: its messages are there at once, and its async rules have not started. */
export interface Pass {
  readonly run: Run;
  readonly batches: readonly Batch[];
  /** Two passes with the same things here had the same input and options. */
  readonly origin: readonly unknown[];
  /** The Result, given each batch's answer. Its value is final only once all batches have answered. */
  result(answerOf: (batch: Batch) => readonly Message[] | undefined): Result<unknown>;
}

function batchesOf(run: Run): Batch[] {
  const queued = run.errors && run.room < 0 ? [] : run.messages.filter(isTask);
  const tasks = queued.filter(eligibility(run.messages));
  // After an async conversion, other rules wait for its output, so none can be run apart.
  if (tasks.some((task) => !task.question)) return [{ key: '', tasks: queued }];
  const byField = new Map<string, Task[]>();
  for (const task of tasks) {
    const key = propertyOf(task.path);
    byField.set(key, [...(byField.get(key) ?? []), task]);
  }
  return [...byField].map(([key, own]) => ({ key, tasks: own }));
}

/** All that a form's input depends on. Class and locale are compared by name, since a render may recreate them. */
export const originOf = ({ values, controls }: FormState, { target, root, parsing }: Setup): unknown[] => [
  values,
  controls,
  parsing.locale?.tag,
  parsing.timeZone,
  parsing.newlines,
  root.scope,
  (target as { name: string }).name,
];

/** Whether two origins are the same. */
export const allSame = (a: readonly unknown[], b: readonly unknown[]) => a.every((item, index) => item === b[index]);

/** Runs the sync rules on a state, as the server would on the same form. */
export function passOf(state: FormState, setup: Setup): Pass {
  const { target, parsing } = setup;
  const { data, reword } = postedOf(state, setup);
  const { run, root } = executeQueuing(planOf(target, 'parse', parsing).runner, data, parsing);
  run.messages = reword(run.messages);
  const batches = batchesOf(run);
  return {
    run,
    batches,
    origin: originOf(state, setup),
    result(answerOf) {
      const answers = new Map<unknown, readonly Message[] | undefined>(
        batches.map((batch) => [batch.tasks[0], answerOf(batch)]),
      );
      const messages = run.messages.flatMap((entry) => (isTask(entry) ? (answers.get(entry) ?? []) : entry));
      return conclude(root.parent[ROOT], { ...run, messages, errors: run.errors + messages.filter(isError).length });
    },
  };
}
