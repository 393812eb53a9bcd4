import type { Step, ValueModel } from '../../model/model.js';
import { flatten } from '../../model/reader.js';
import type { RuleOptions } from '../../model/rule-types.js';
import type { Engine } from '../../model/runtime.js';
import type { NamedSpec, Reader, Site } from '../../model/spec.js';
import { reachableSteps } from '../../model/walk.js';
import { demand } from '../../result/errors.js';
import { placeOf } from '../arguments.js';

/** Reads rules that may or may not hold. What a member is called, and whether it must be there, cannot hang on those. */
export function readAlternative(reader: Reader, rules: readonly unknown[], options?: RuleOptions): NamedSpec[] {
  const specs = reader.read(rules, options);
  for (const { name, traits = {} } of flatten(specs)) {
    const isAboutMember = ['optional', 'nullable', 'wireName', 'writeOnly'].some((trait) => trait in traits);
    demand(
      !isAboutMember,
      `${name} cannot go inside it. Put it on the member; for presence that depends, use RequiredWhen.`,
    );
  }
  return specs;
}

/** Reads such rules where the value must keep its type whether they hold or not. */
export function readBranch(reader: Reader, rules: readonly unknown[], options?: RuleOptions): NamedSpec[] {
  const specs = readAlternative(reader, rules, options);
  demand(
    !specs.some((spec) => spec.converts),
    'A conversion cannot go inside it. Put the Convert before it, or use AnyOf.',
  );
  return specs;
}

/** Refuses async rules, also those of nested classes, where a verdict is needed at once. */
export function demandSync(site: Site, models: readonly Pick<ValueModel, 'steps'>[], engine: Engine): void {
  demand(
    !reachableSteps(models, engine.scope).some((step) => step.async),
    `${placeOf(site)}: It needs a verdict at once, which an async rule cannot give. Write that logic in one CheckAsync.`,
  );
}

/** What a step that runs these values on its own value has in common with their steps. */
export function enclosing(children: readonly ValueModel[]): Step {
  const steps = children.flatMap((child) => child.steps);
  demand(!steps.some((step) => step.whenAbsent), 'RequiredWhen cannot go inside it. Put it on the member.');
  return {
    children,
    contents: steps.some((step) => step.contents),
    changes: steps.some((step) => step.changes) || children.some((child) => !child.admitted),
    shallow: children.every((child) => child.admitted) && steps.every((step) => step.shallow),
  };
}
