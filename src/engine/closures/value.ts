import type { Step, ValueModel } from '../../model/model.js';
import type { Engine, Runner } from '../../model/runtime.js';
import { inRunningOrder } from '../../model/walk.js';
import { gateOf } from '../gate.js';
import { tooDeep } from '../limits.js';
import { reporter } from '../report.js';
import { FAILED } from '../run.js';

/** Runs the items of a list through `item`. */
export function listRunner(item: Runner, checking: boolean): Runner {
  return (value, run, depth) => {
    if (depth >= run.maxDepth) return tooDeep(run, depth);
    const input = value as unknown[];
    const output = checking ? input : [];
    let whole = true;
    for (let index = 0, { length } = input; index < length; index++) {
      run.path[depth] = index;
      const result = item(input[index], run, depth + 1);
      if (result === FAILED) whole = false;
      else if (!checking) output.push(result);
    }
    return whole ? output : FAILED;
  };
}

/** The runner of a step that is not a plain test. */
const stepRunner = ({ items, target, bind }: Step, engine: Engine): Runner =>
  items
    ? listRunner(closureValue(items, engine), engine.scope.checking)
    : target
      ? engine.object(target)
      : bind!(engine);

/** Runs a value without generated code. */
export function closureValue(model: ValueModel, engine: Engine): Runner {
  const { passes, admit } = gateOf(model, engine);
  const { admitted } = model;
  const stops = model.inOrder || engine.stopInMember;
  const steps = inRunningOrder(model, engine.scope)
    .steps.filter((step) => !step.whenAbsent)
    .map((step) => ({
      test: step.test,
      fail: step.test && reporter(step.failure!),
      runner: step.test ? undefined : stepRunner(step, engine),
      changes: step.changes,
      shallow: step.shallow,
    }));

  const runSteps: Runner = (value, run, depth) => {
    if (!admitted && !passes(value)) {
      value = admit(value, run, depth);
      if (value === FAILED || value === undefined || value === null) return value;
    }
    const { errors } = run;
    let whole = true;
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index]!;
      if (stops && run.errors > errors) {
        if (step.changes) whole = false;
      } else if (whole || step.shallow) {
        if (step.test) {
          if (!step.test(value)) step.fail!(run, depth);
        } else {
          const result = step.runner!(value, run, depth);
          if (result === FAILED) whole = false;
          else value = result;
        }
      }
    }
    return whole ? value : FAILED;
  };
  // A nested object or a list is mostly all there is to its member.
  const only = steps.length === 1 && steps[0]!.runner;
  if (only) return (value, run, depth) => (passes(value) ? only : runSteps)(value, run, depth);
  if (stops || steps.length > 2 || steps.some((step) => !step.test)) return runSteps;

  // Most members have a type and a test or two, which need no loop.
  const [first, second] = steps;
  const [testFirst, testSecond] = [first?.test, second?.test];
  return (value, run, depth) => {
    if (!passes(value)) return runSteps(value, run, depth);
    if (testFirst && !testFirst(value)) first!.fail!(run, depth);
    if (testSecond && !testSecond(value)) second!.fail!(run, depth);
    return value;
  };
}
