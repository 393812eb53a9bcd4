import { depth, tooManyMessages, typeUnreadable } from '../locales/english.js';
import type { Run, Runner } from '../model/runtime.js';
import { DefinitionError } from '../result/errors.js';
import { resultOf } from '../result/outcome.js';
import type { Result } from '../result/result-types.js';
import { engineFailure, messageOf } from './report.js';
import { DEFAULT_MAX_MESSAGES, FAILED, HALT } from './run.js';

function recover(error: unknown, run: Run): typeof FAILED {
  if (error === HALT) return FAILED;
  if (run.threw || error instanceof DefinitionError) throw error;
  // What is left came from the input: a getter or proxy that throws, or nesting that a huge maxDepth let through.
  const overflowed = error instanceof Error && /stack size|recursion/.test(error.message);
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
    // An error here keeps a value invalid whose own errors were all dropped.
    const options = { severity: run.errors ? 'error' : 'warning' } as const;
    run.messages.push(messageOf(engineFailure({ tooManyMessages }, { options, params: { maxMessages } }), [], locale));
  }
  return resultOf(output as T, run.messages, !run.errors);
}
