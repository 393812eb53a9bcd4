import type { Frame, Run } from '../../model/runtime.js';
import { demand } from '../../result/errors.js';
import type { Message } from '../../result/message.js';
import type { Path } from '../../result/path.js';
import { recall } from '../run.js';

/** Async work that was queued during the pass. It stands among the messages, in the place of its own. */
export interface Task {
  readonly path: Path;
  /** The task starts when the earlier tasks at or below this path are done; above its own path, only the conversions. */
  readonly waitsFor: Path;
  /** The task is dropped when a sync rule failed at or below its path. */
  readonly gated: boolean;
  /** Tasks are moved among the messages; this keeps the order in which they were queued. */
  readonly order: number;
  readonly frame: Frame | undefined;
  /** Does the work, reporting to a run of its own whose path is the task's. */
  readonly start: (run: Run, depth: number) => unknown;
  /** Identifies the check and its value, so that a form can reuse an earlier answer. */
  readonly question?: { readonly rule: unknown; readonly value: unknown };
  /** The task gives its value another type, or else FAILED; whatever waits for it is then dropped. */
  readonly converts?: boolean;
  /** Applies the enclosing combinators to the task's messages. */
  readonly rewrite?: (messages: readonly Message[], run: Run, isTyped: boolean) => readonly Message[];
}

export const isTask = (entry: Message | Task): entry is Task & Message => 'start' in entry;

/** The key under which an async conversion of the whole value leaves its output in the outermost frame. */
export const ROOT = '';

type Terms = Pick<Task, 'question' | 'converts'> & { readonly objectDepth?: number };

let queued = 0;

/** How many more tasks the run may queue; below zero once one was dropped. */
export const taskRoom = (run: Run): { left: number } => recall(run, 'tasks', () => ({ left: Infinity }));

/** Queues work on the value at `depth`. With `objectDepth` it is sync work that waits for a whole object's tasks. */
export function queueTask(run: Run, depth: number, start: Task['start'], { objectDepth, ...terms }: Terms = {}): void {
  // An instance of a subclass can bring async rules that its declared class does not show.
  demand(run.async, 'This value has async rules. Use parseAsync or validateAsync.');
  const gated = objectDepth === undefined;
  // A sync change that is only put off is no async check.
  if ((gated || !terms.converts) && --taskRoom(run).left < 0) return;
  const path = run.path.slice(0, depth);
  const task: Task = {
    path,
    waitsFor: path.slice(0, objectDepth),
    gated,
    order: queued++,
    frame: run.frame,
    start,
    ...terms,
  };
  run.messages.push(task as unknown as Message);
}
