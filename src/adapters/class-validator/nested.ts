import { classOf } from '../../engine/engine.js';
import { guardCycles } from '../../engine/limits.js';
import { report } from '../../engine/report.js';
import { callOut } from '../../engine/run.js';
import { arrayType } from '../../engine/types/containers.js';
import { listRunner } from '../../engine/closures/value.js';
import { anyType } from '../../model/infer-type.js';
import type { ValueType } from '../../model/model.js';
import { objectType } from '../../model/resolve-class.js';
import type { AnyRule, Class } from '../../model/rule-types.js';
import { createRule } from '../../model/rule.js';
import type { Runner } from '../../model/runtime.js';
import type { Site } from '../../model/spec.js';
import { demand } from '../../result/errors.js';
import { argumentsOf, isCollection } from './constraint.js';
import { failureOf } from './message.js';
import type { Metadata } from './metadata.js';

/** Leaves presence and type to the steps. */
export const judgedType = (strict = anyType): ValueType => ({ ...anyType, name: strict.name, strict, is: () => true });

/** What `each` can look inside. */
export const collectionRule: AnyRule = createRule('Each', () => ({ type: { ...arrayType, is: isCollection } }));

/** Whether `ValidateNested` itself refuses a value. */
export const isPrimitive = (value: unknown): boolean =>
  value !== undefined && (value === null || typeof value !== 'object');

/** Reports the failure of `ValidateNested`. */
export function nestedReporter(metadata: Metadata, { owner, label }: Site): Runner {
  return (value, run, depth) => {
    const args = argumentsOf(owner!.target, metadata, value, run.frame?.parent ?? {});
    return report(
      callOut(run, () => failureOf('nestedValidation', metadata, args, label)),
      run,
      depth,
    );
  };
}

/** The rule for an item under `ValidateNested`: `rule`, with class-validator's failure for what is no object at all. */
export const nestedItem = (rule: AnyRule, metadata: Metadata): AnyRule =>
  createRule('ValidateNested', (reader) => ({
    type: judgedType(),
    structural: true,
    step(site) {
      const model = site.sequence(reader.read([rule]));
      const refuse = nestedReporter(metadata, site);
      return {
        children: [model],
        contents: true,
        changes: true,
        schema: (writer) => writer.value(model),
        bind(engine) {
          const runner = engine.value(model);
          return (value, run, depth) => (isPrimitive(value) ? refuse : runner)(value, run, depth);
        },
      };
    },
  }));

/** The rule for `ValidateNested` with no class named: the value holds instances already, and each has its own class. */
export const byOwnClass = (metadata: Metadata): AnyRule =>
  createRule('ValidateNested', () => ({
    type: { ...objectType, name: 'any', is: (value) => !isPrimitive(value) && value !== undefined },
    structural: true,
    step: (site) => ({
      changes: true,
      bind(engine) {
        const checking = engine.with({ checking: true });
        const refuse = nestedReporter(metadata, site);
        const list = listRunner((item, run, depth) => check(item, run, depth), true);
        const check: Runner = guardCycles(metadata, true, (value, run, depth) => {
          if (value === undefined || isPrimitive(value)) return refuse(value, run, depth);
          if (isCollection(value)) return keep(value, list([...value.values()], run, depth));
          const target: Class | undefined = classOf(value);
          if (!target || target === Object) return refuse(value, run, depth);
          return checking.object(target, true)(value, run, depth);
        });
        return check;
      },
    }),
  }));

const keep = (value: unknown, outcome: unknown) => (Array.isArray(outcome) ? value : outcome);

/** Input holds no instances, unless a transform makes them. */
export function demandClass(isChecking: boolean, isTransformed: boolean): void {
  demand(isChecking || isTransformed, 'The class for ValidateNested cannot be known. Add @Type(() => Class).');
}
