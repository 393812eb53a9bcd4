import type { Engine, Operation, Value } from '../../model/model.js';
import type { Runner } from '../../model/runtime.js';
import { changes } from '../../model/walk.js';
import { gateOf } from '../gate.js';
import { bounded } from '../limits.js';
import { reporter } from '../report.js';
import { FAILED, isFailed } from '../run.js';
import { scheduleValue } from '../schedule.js';

/** The runner of an operation; for a test, the one for a value that fails it. */
function runnerOf(operation: Operation, engine: Engine): Runner {
  switch (operation.kind) {
    case 'test': {
      const refuse = reporter(operation.failure);
      return (value, run, depth) => (refuse(run, depth), value);
    }
    case 'clean':
      return operation.map;
    case 'object':
      return engine.object(operation.target);
    case 'opaque':
      return bounded;
    case 'output':
      return interpretValue(operation.value, engine);
    default:
      return operation.bind(engine);
  }
}

/** Runs a value without generated code. */
export function interpretValue(model: Value, engine: Engine): Runner {
  const { passes, admit } = gateOf(model, engine);
  const { admitted } = model;
  const stops = model.inOrder || engine.stopInMember;
  const steps = scheduleValue(model, engine).map((operation) => ({
    test: operation.kind === 'test' ? operation.test : undefined,
    runner: runnerOf(operation, engine),
    changes: changes(operation),
    shallow: operation.shallow,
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
      } else if ((whole || step.shallow) && !step.test?.(value)) {
        const result = step.runner(value, run, depth);
        if (isFailed(result)) whole = false;
        else value = result;
      }
    }
    return whole ? value : FAILED;
  };
  // A nested object or a list is usually its member's only operation.
  const only = steps.length === 1 && !steps[0]!.test && steps[0]!.runner;
  if (only) return (value, run, depth) => (passes(value) ? only : runSteps)(value, run, depth);
  if (stops || steps.length > 2 || steps.some((step) => !step.test)) return runSteps;

  // Most members have a type and a test or two, which need no loop.
  const [first, second] = steps;
  const [testFirst, testSecond] = [first?.test, second?.test];
  return (value, run, depth) => {
    if (!passes(value)) return runSteps(value, run, depth);
    if (testFirst && !testFirst(value)) first!.runner(value, run, depth);
    if (testSecond && !testSecond(value)) second!.runner(value, run, depth);
    return value;
  };
}
