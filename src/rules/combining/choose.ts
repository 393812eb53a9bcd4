import { FAILED } from '../../engine/run.js';
import type { Operation, Value } from '../../model/model.js';
import type { Runner } from '../../model/runtime.js';
import { partOf } from '../../model/walk.js';

/** The operation that runs one of two lists of operations on `value`. Its condition gives a boolean, or FAILED. */
export function choose(
  value: Value,
  condition: Runner,
  then: readonly Operation[],
  otherwise: readonly Operation[] = [],
): Operation {
  const branches = { inner: partOf(value, then), otherwise: partOf(value, otherwise) };
  return {
    kind: 'when',
    ...branches,
    bind(engine) {
      const [runThen, runOtherwise] = [engine.value(branches.inner), engine.value(branches.otherwise)];
      return (input, run, depth) => {
        const holds = condition(input, run, depth);
        return holds === FAILED ? holds : (holds ? runThen : runOtherwise)(input, run, depth);
      };
    },
  };
}
