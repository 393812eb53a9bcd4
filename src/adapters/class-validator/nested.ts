import { classOf } from '../../engine/engine.js';
import { guardCycles, tooDeep } from '../../engine/limits.js';
import { report } from '../../engine/report.js';
import { callOut, FAILED } from '../../engine/run.js';
import { arrayType } from '../../engine/types/containers.js';
import { labelItem } from '../../locales/english.js';
import { anyType } from '../../model/infer-type.js';
import type { Engine, ValueType } from '../../model/model.js';
import { objectType } from '../../model/resolve-class.js';
import type { AnyRule } from '../../model/rule-types.js';
import { createRule } from '../../model/rule.js';
import type { Runner } from '../../model/runtime.js';
import type { Site } from '../../model/spec.js';
import { argumentsOf, isCollection } from './constraint.js';
import { pickedClasses } from './conversion.js';
import { entriesOf, hasRules, whitelister } from './instances.js';
import { failureOf } from './message.js';
import type { Metadata } from './metadata.js';

/** Leaves presence and type to the operations. */
export const judgedType = (strict = anyType): ValueType => ({ ...anyType, name: strict.name, strict, is: () => true });

const collectionType: ValueType = { ...arrayType, is: isCollection };

/** What `each` can look inside. */
export const collectionRule: AnyRule = createRule('Each', () => ({ type: collectionType }));

const anyObject: AnyRule = createRule('Is', () => ({ type: objectType }));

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

/** Runs an object by the class that it has, or that `@Type` picked for it. Any other value is left to `otherwise`. */
function byOwnClass(otherwise: Runner, engine: Engine): Runner {
  const { scope } = engine;
  const validating = engine.with({ mode: 'validate' });
  const whitelist = scope.mode === 'validate' ? undefined : whitelister(engine);
  const check = guardCycles(otherwise, true, (value, run, depth) =>
    validating.object(classOf(value)!, true)(value, run, depth),
  );
  return (value, run, depth) => {
    if (!objectType.is(value)) return otherwise(value, run, depth);
    const picked = pickedClasses.get(value as object);
    if (hasRules(picked, scope)) return engine.object(picked)(value, run, depth);
    if (!hasRules(classOf(value), scope)) return otherwise(value, run, depth);
    whitelist?.(value, run, depth);
    return check(value, run, depth);
  };
}

/** What is known of the objects in a member. */
export interface Nesting {
  /** The rule of the class that is named for them. */
  readonly rule: AnyRule | undefined;
  /** Their `ValidateNested`. */
  readonly nested: Metadata | undefined;
  /** They may be instances already, of any class. */
  readonly takesInstances: boolean;
}

/** The rule for one such object, with class-validator's failure for what is no object at all. */
export const nestedItem = ({ rule, nested, takesInstances }: Nesting): AnyRule =>
  createRule('ValidateNested', (reader) => ({
    type: judgedType(),
    structural: true,
    operation(site) {
      const model = site.sequence(reader.read([rule ?? anyObject]));
      const refuse = nested && nestedReporter(nested, site);
      return {
        kind: 'all',
        inner: model,
        bind(engine) {
          const named = engine.value(model);
          const classless: Runner = (value, run, depth) => (objectType.is(value) ? refuse! : named)(value, run, depth);
          const runner = takesInstances ? byOwnClass(rule ? named : classless, engine) : named;
          return (value, run, depth) => (refuse && isPrimitive(value) ? refuse : runner)(value, run, depth);
        },
      };
    },
  }));

/** The rule for a list, a Set or a Map of `item`, which stays what it is. With `orOne`, also for a lone item. */
export const eachOf = (item: AnyRule, orOne: boolean): AnyRule =>
  createRule('Each', (reader) => ({
    type: orOne ? judgedType() : collectionType,
    structural: true,
    operation(site) {
      const model = site.part(reader.read([item]), { labelItem });
      return {
        kind: 'each',
        item: model,
        orOne,
        bind(engine) {
          const runner = engine.value(model);
          return (value, run, depth) => {
            if (!isCollection(value)) return runner(value, run, depth);
            if (depth >= run.maxDepth) return tooDeep(run, depth);
            const items = entriesOf(value).map(([key, own]) => ((run.path[depth] = key), runner(own, run, depth + 1)));
            if (items.includes(FAILED)) return FAILED;
            return Array.isArray(value) && engine.scope.mode === 'parse' ? items : value;
          };
        },
      };
    },
  }));
