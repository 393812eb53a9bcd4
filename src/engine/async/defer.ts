import type { Step, ValueModel } from '../../model/model.js';
import type { Runner } from '../../model/runtime.js';
import { demand } from '../../result/errors.js';
import { queueTask } from './task.js';

/** Puts sync work off until the async conversions in the object at `objectDepth`, or else in its value, are done. */
export const afterConversions =
  (work: Runner, objectDepth?: number): Runner =>
  (value, run, depth) => {
    queueTask(run, depth, (later) => work(value, later, depth), { objectDepth: objectDepth ?? depth });
    return value;
  };

/** A value whose steps after `index` wait for the async conversions inside it. Those that only count items need not. */
export function defer(model: ValueModel, index: number): ValueModel {
  const waiting = model.steps.filter((step, at) => at > index && !step.shallow && !step.whenAbsent);
  if (!waiting.length) return model;
  demand(
    !waiting.some((step) => step.changes),
    `${model.label()} holds a ConvertAsync, so no later rule can change it. Remove that rule.`,
  );
  const later: Step = {
    bind: (engine) => afterConversions(engine.value({ ...model, admitted: true, steps: waiting })),
  };
  return { ...model, steps: [...model.steps.filter((step) => !waiting.includes(step)), later] };
}
