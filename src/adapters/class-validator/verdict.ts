import { queueTask } from '../../engine/async/task.js';
import { report } from '../../engine/report.js';
import { callOut } from '../../engine/run.js';
import type { Run } from '../../model/runtime.js';
import type { Site } from '../../model/spec.js';
import { sync } from '../../result/errors.js';
import { errorHandler } from '../../rules/custom/callback.js';
import { type Constraint, quickTestOf } from './constraint.js';

/** Reports the constraints that a value fails, and says whether none did so far. */
export type Verdict = (value: unknown, object: object, run: Run, depth: number) => boolean;

/** The verdict of a member's constraints. */
export function verdictOf(constraints: readonly Constraint[], site: Site, stopsAtFirst: boolean): Verdict {
  const handle = errorHandler(site);
  const fail = (constraint: Constraint, value: unknown, object: object, run: Run, depth: number) =>
    report(
      callOut(run, () => constraint.failure(value, object, site.label)),
      run,
      depth,
    );

  function ask(constraint: Constraint, value: unknown, object: object, run: Run, depth: number): boolean | undefined {
    let answer: ReturnType<Constraint['holds']> | undefined;
    if (!constraint.isAsync) {
      try {
        answer = constraint.holds(value, object);
      } catch (error) {
        return void handle(error, run, depth);
      }
      if (typeof answer === 'boolean') return answer;
      if (!run.async) sync(answer, `parseAsync or validateAsync, and give ${constraint.code} the option async: true`);
      // The constraint's task is dropped if another constraint fails, and a rejection must not end the process then.
      answer.then(undefined, () => {});
    }
    queueTask(run, depth, async (later) => {
      let holds: boolean;
      try {
        holds = await (answer ?? constraint.holds(value, object));
      } catch (error) {
        return handle(error, later, depth);
      }
      return holds || fail(constraint, value, object, later, depth);
    });
    return true;
  }

  const passesAll = quickTestOf(constraints);
  return (value, object, run, depth) => {
    if (passesAll?.(value)) return true;
    const { errors } = run;
    let failed: Map<string, Constraint> | undefined;
    for (const constraint of constraints) {
      if (ask(constraint, value, object, run, depth) !== false) continue;
      // As in class-validator, a name counts once, with the last of its messages.
      (failed ??= new Map()).set(constraint.code, constraint);
      if (stopsAtFirst || run.halts) break;
    }
    failed?.forEach((constraint) => fail(constraint, value, object, run, depth));
    return run.errors === errors;
  };
}
