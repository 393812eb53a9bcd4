import { depth, tooManyMessages, typeUnreadable } from '../locales/english.js';
import type { Run, Runner } from '../model/runtime.js';
import { DefinitionError } from '../result/errors.js';
import { type Result, resultOf } from '../result/result.js';
import { engineFailure, messageOf } from './report.js';
import { DEFAULT_MAX_MESSAGES, FAILED, HALT } from './run.js';

/** From this depth on, a stack overflow is blamed on the input, even if it happens in a program's callback. */
const STACK_FILLING_DEPTH = 256;

function recover(error: unknown, run: Run): typeof FAILED {
  if (error === HALT) return FAILED;
  let overflowed, isMistake;
  try {
    isMistake = error instanceof DefinitionError;
    overflowed = error instanceof Error && /stack size|recursion/.test(error.message);
  } catch {
    // Inspecting what the input threw can throw again.
  }
  if (isMistake || (run.threw && !(overflowed && run.path.length > STACK_FILLING_DEPTH))) throw error;
  // What is left came from the input: a getter or proxy that throws, or nesting that a huge maxDepth let through.
  const failure = overflowed ? engineFailure({ depth }) : engineFailure({ typeUnreadable }, { code: 'type' });
  run.messages.push(messageOf(failure, [], run.options.locale));
  run.errors++;
  return FAILED;
}

/** Makes the one pass over a value. Whatever the value, only a programmer's mistake throws. */
export function execute(runner: Runner, value: unknown, run: Run, at = 0): unknown {
  try {
    return runner(value, run, at);
  } catch (error) {
    return recover(error, run);
  }
}

/** The Result of a finished run. */
export function conclude<T>(output: unknown, run: Run): Result<T> {
  if (run.room < 0) {
    const { maxMessages = DEFAULT_MAX_MESSAGES, locale } = run.options;
    // This message is an error if the run had any, so that dropping them all cannot make the Result valid.
    const options = { severity: run.errors ? 'error' : 'warning' } as const;
    run.messages.push(messageOf(engineFailure({ tooManyMessages }, { options, params: { maxMessages } }), [], locale));
  }
  return resultOf(output as T, run.messages, !run.errors);
}
