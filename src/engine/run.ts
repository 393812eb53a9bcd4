import { demand } from '../result/errors.js';
import type { Message } from '../result/message.js';
import type { ParseOptions, Run } from '../model/runtime.js';

/** What a runner gives for a value that does not have its type. Its messages say why. */
export const FAILED = /* @__PURE__ */ Symbol.for('verdict-dto.failed');

/** Whether a runner gave FAILED. Comparing any value with a symbol is a call in V8; `typeof` is not. */
export const isFailed = (output: unknown): boolean => typeof output === 'symbol' && output === FAILED;

/** Thrown to end a run whose verdict is in, so that no loop has to ask whether it should go on. */
export const HALT = /* @__PURE__ */ Symbol.for('verdict-dto.halt');

export const DEFAULT_MAX_MESSAGES = 1000;

/** The state of a new call. */
export function createRun(options: ParseOptions): Run {
  const { maxDepth = 128, maxMessages = DEFAULT_MAX_MESSAGES } = options;
  demand(maxDepth >= 0 && maxMessages >= 0, 'maxDepth and maxMessages must be numbers from 0 up.');
  return {
    options,
    // Preallocated. V8 would share a literal of constants only, and copy it on the first write.
    path: [maxDepth, '', '', ''],
    maxDepth,
    messages: [],
    errors: 0,
    room: maxMessages,
    halts: options.stopAtFirstError === true,
    frame: undefined,
    hasDefault: false,
    memory: undefined,
    threw: false,
    async: false,
  };
}

/** Records a message, if there is room for it. An error halts the run when no more are wanted. */
export function addMessage(run: Run, message: Message): void {
  if (--run.room >= 0) run.messages.push(message);
  if (message.severity !== 'error') return;
  run.errors++;
  if (run.room < 0 || run.halts) throw HALT;
}

/** What the run remembers under `key`, made on first asking. */
export function recall<T>(run: Run, key: unknown, create: () => T): T {
  const memory = (run.memory ??= new Map());
  if (!memory.has(key)) memory.set(key, create());
  return memory.get(key) as T;
}

/** Calls a program's own code. Its exception must reach the caller, not pass for one from unreadable input. */
export function callOut<T>(run: Run, work: () => T): T {
  try {
    return work();
  } catch (error) {
    run.threw = true;
    throw error;
  }
}
