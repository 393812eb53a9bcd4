import type { Engine, Operation, Value } from '../../model/model.js';
import type { Runner } from '../../model/runtime.js';
import { changes } from '../../model/walk.js';
import { gateOf } from '../gate.js';
import { bounded } from '../limits.js';
import { reporter } from '../report.js';
import { FAILED } from '../run.js';
import { scheduleValue } from '../schedule.js';

function runnerOf(operation: Operation, engine: Engine): Runner {
  switch (operation.kind) {
    case 'test': {
      const { test } = operation;
      const refuse = reporter(operation.failure);
      return (value, run, depth) => (test(value) || refuse(run, depth), value);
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
    runner: runnerOf(operation, engine),
    changes: changes(operation),
    shallow: operation.shallow,
  }));

  return (value, run, depth) => {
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
        const result = step.runner(value, run, depth);
        // Comparing any value with a symbol is a call in V8; comparing two symbols is not.
        if (typeof result === 'symbol' && result === FAILED) whole = false;
        else value = result;
      }
    }
    return whole ? value : FAILED;
  };
}
