import type { Engine, Operation, Value } from '../../model/model.js';
import type { Runner } from '../../model/runtime.js';
import { changes } from '../../model/walk.js';
import { isBlocked } from '../frame.js';
import { gateOf } from '../gate.js';
import { memberOf } from '../layout.js';
import { bounded, tooDeep } from '../limits.js';
import { reporter } from '../report.js';
import { FAILED } from '../run.js';
import { scheduleValue } from '../schedule.js';

/** Runs the items of a list through `item`. */
export function listRunner(item: Runner, { scope }: Engine): Runner {
  const parses = scope.mode === 'parse';
  return (value, run, depth) => {
    if (depth >= run.maxDepth) return tooDeep(run, depth);
    const input = value as unknown[];
    const output = parses ? [] : input;
    let whole = true;
    for (let index = 0, { length } = input; index < length; index++) {
      run.path[depth] = index;
      const result = item(input[index], run, depth + 1);
      if (result === FAILED) whole = false;
      else if (parses) output.push(result);
    }
    return whole ? output : FAILED;
  };
}

function runnerOf(operation: Operation, engine: Engine): Runner {
  switch (operation.kind) {
    case 'test': {
      const { test } = operation;
      const refuse = reporter(operation.failure);
      return (value, run, depth) => (test(value) || refuse(run, depth), value);
    }
    case 'compare': {
      const { key, test, refuse, waitsFor } = operation;
      return (value, run, depth) => {
        const holds = isBlocked(run, waitsFor) || test(value, memberOf(run.frame!.parent, key), run);
        return (holds || refuse(value, run, depth), value);
      };
    }
    case 'clean':
      return operation.map;
    case 'object':
      return engine.object(operation.target);
    case 'list':
      return listRunner(interpretValue(operation.item, engine), engine);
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
