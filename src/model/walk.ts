import type { ClassModel, Step, ValueModel } from './model.js';
import { modelOf } from './resolve-class.js';
import type { Class } from './rule-types.js';
import type { Scope } from './scope.js';

/** A step and every step inside it, short of those of other classes. */
export const stepsWithin = (step: Step): Step[] => [
  step,
  ...[step.items ?? step.children ?? []].flat().flatMap((child) => child.steps.flatMap(stepsWithin)),
];

/** The values that a class runs itself. */
export const valuesOf = (model: ClassModel): ValueModel[] => [...model.members.map(({ value }) => value), model.whole];

/** A value whose steps wait where they would otherwise see an async conversion's input for its output. */
export function inRunningOrder(model: ValueModel, scope: Scope): ValueModel {
  for (const [index, step] of model.steps.slice(0, -1).entries()) {
    const defer = !step.async && reachableSteps([{ steps: [step] }], scope).find((inner) => inner.defer)?.defer;
    if (defer) return defer(model, index);
  }
  return model;
}

/** Every step that running these values can come to, through any number of classes. It resolves those classes. */
export function reachableSteps(values: readonly Pick<ValueModel, 'steps'>[], scope: Scope): Step[] {
  const steps: Step[] = [];
  const seen = new Set<Class>();
  const queue = [...values];
  for (const value of queue) {
    for (const step of value.steps.flatMap(stepsWithin)) {
      steps.push(step);
      if (!step.target || seen.has(step.target)) continue;
      seen.add(step.target);
      queue.push(...valuesOf(modelOf(step.target, scope)));
    }
  }
  return steps;
}
