import type { Deferral, Engine, Operation, Value } from '../../model/model.js';
import type { Frame, Run, Runner } from '../../model/runtime.js';
import { changes, partOf } from '../../model/walk.js';
import { demand } from '../../result/errors.js';
import { markUntyped, publish } from '../frame.js';
import { FAILED } from '../run.js';
import { queueTask } from './task.js';

/** Notes that a task will give a member its value. Until then its siblings do not see it. */
export function markPending(frame: Frame, key: string): void {
  (frame.pending ??= new Set()).add(key);
  frame.parent[key] = undefined;
}

/** Gives a pending member its value, unless `work` leaves that to yet another task. */
export function resolvePending(frame: Frame, key: string, work: () => unknown): unknown {
  frame.pending!.delete(key);
  const output = work();
  publish(frame, key, output);
  if (output === undefined) delete frame.parent[key];
  return output;
}

function deferOperations(value: Value, index: number): readonly Operation[] {
  // An operation that only counts items need not wait.
  const waiting = value.operations.filter(({ kind, shallow }, at) => at > index && !shallow && kind !== 'require');
  if (!waiting.length) return value.operations;
  demand(
    !waiting.some(changes),
    `${value.label()} holds a ConvertAsync, so no later rule can change it. Remove that rule.`,
  );
  const inner = partOf(value, waiting);
  const bind = (engine: Engine): Runner => {
    const work = engine.value(inner);
    return (input, run, depth) => {
      queueTask(run, depth, (own) => work(input, own, depth), { objectDepth: depth });
      return input;
    };
  };
  return [...value.operations.filter((operation) => !waiting.includes(operation)), { kind: 'all', inner, bind }];
}

const deferStage: Deferral['stage'] = (value, key, change) => {
  const bind = (engine: Engine): Runner => {
    const work = engine.value(value);
    const whenAbsent = change?.absent && engine.value(change.absent);
    return (input, run, depth) => {
      const frame = run.frame!;
      const isPending = key !== undefined && frame.pending?.has(key);
      const start = (own: Run) => {
        const current = isPending ? frame.parent[key] : input;
        if (isPending && (current === undefined || current === null)) return undefined;
        if (!change) {
          if (work(current, own, depth) === FAILED && key !== undefined) markUntyped(frame, key);
          return undefined;
        }
        const output = resolvePending(frame, key!, () => work(current, own, depth));
        return output === undefined ? whenAbsent?.(output, own, depth) : output;
      };
      const objectDepth = key === undefined ? depth : depth - 1;
      queueTask(run, depth, start, { objectDepth, converts: !!change });
      if (change) (frame.pending ??= new Set()).add(key!);
      return input;
    };
  };
  return partOf(value, [{ kind: 'all', inner: value, bind }]);
};

/** Puts sync operations off until the async conversions that they may read are done. */
export const deferral: Deferral = { operations: deferOperations, stage: deferStage };
