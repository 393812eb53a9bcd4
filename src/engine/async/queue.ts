import { tooManyChecks } from '../../locales/english.js';
import type { Frame, ParseOptions, Run, Runner } from '../../model/runtime.js';
import { demand } from '../../result/errors.js';
import { execute } from '../execute.js';
import { enterFrame } from '../frame.js';
import { engineFailure, messageOf } from '../report.js';
import { createRun } from '../run.js';
import { isTask, ROOT, taskRoom } from './task.js';

const DEFAULT_MAX_ASYNC_CHECKS = 100_000;

/** The sync half of an async call. It leaves the tasks among the run's messages, and the output under `ROOT`. */
export function executeQueuing(runner: Runner, value: unknown, options: ParseOptions): { run: Run; root: Frame } {
  const { maxAsyncChecks = DEFAULT_MAX_ASYNC_CHECKS, locale } = options;
  demand(maxAsyncChecks >= 0, 'maxAsyncChecks must be a number from 0 up.');
  const run = createRun(options);
  const root = enterFrame(run, {}, {}, 0);
  const room = taskRoom(run);
  room.left = maxAsyncChecks;
  run.async = true;
  root.parent[ROOT] = execute(runner, value, run);
  if (room.left < 0) {
    const refusal = messageOf(engineFailure({ tooManyChecks }, { params: { maxAsyncChecks } }), [], locale);
    run.messages = [...run.messages.filter((entry) => !isTask(entry)), refusal];
    run.errors++;
  }
  return { run, root };
}
