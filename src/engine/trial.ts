import type { Run, Runner } from '../model/runtime.js';
import { isError, type Message } from '../result/message.js';
import { isTask } from './async/task.js';
import { engineFailure, messageOf } from './report.js';
import { tooManyMessages } from '../locales/english.js';
import { addMessage, DEFAULT_MAX_MESSAGES, FAILED, HALT, recall } from './run.js';

/** What a runner did, kept apart from the run. */
export interface Trial {
  readonly output: unknown;
  readonly messages: readonly Message[];
  readonly passed: boolean;
}

/** Counts the trials that stopped early because their messages did not fit. */
export const halting = (run: Run) => recall(run, HALT, () => ({ count: 0 }));

/** Runs a value and holds back its messages, for a rule that decides what they come to. */
export function trial(runner: Runner, value: unknown, run: Run, depth: number): Trial {
  const { messages, errors, room, halts, frame, hasDefault } = run;
  const held: Message[] = [];
  // One more than the run has room for, so that the run overflows too if this trial dropped messages.
  // A low `maxMessages` limits the answer's size. It must not stop a trial whose errors may be discarded.
  const heldRoom = Math.max(run.options.maxMessages ?? 0, DEFAULT_MAX_MESSAGES) + 1;
  Object.assign(run, { messages: held, errors: 0, room: heldRoom, halts: false });
  try {
    return { output: runner(value, run, depth), messages: held, passed: !run.errors };
  } catch (error) {
    if (error !== HALT) throw error;
    halting(run).count++;
    // The error that halted the trial may itself have been dropped.
    if (!held.some(isError)) {
      held.push(messageOf(engineFailure({ tooManyMessages }), run.path.slice(0, depth), run.options.locale));
    }
    return { output: FAILED, messages: held, passed: false };
  } finally {
    Object.assign(run, { messages, errors, room, halts, frame, hasDefault });
  }
}

/** Passes held messages on to the run. */
export function release(messages: readonly Message[], run: Run): void {
  for (const message of messages) {
    if (isTask(message)) run.messages.push(message);
    else addMessage(run, message);
  }
}

/** Whether a message says that a value could not be judged. A combinator must not treat that as a failed rule. */
export const isUndecided = (message: Message): boolean =>
  isError(message) && (message.kind === 'unexpected' || message.code === 'depth' || message.code === 'cycle');

/** Passes on what left a trial undecided, and says whether anything did. */
export function releaseUndecided({ messages }: Trial, run: Run): boolean {
  const undecided = messages.filter(isUndecided);
  release(undecided, run);
  return undecided.length > 0;
}
