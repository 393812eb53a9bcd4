import type { ClassModel, Engine, Scope, Variant } from '../model/model.js';
import { isRecursive, modelOf } from '../model/resolve-class.js';
import type { Class } from '../model/rule-types.js';
import type { Runner } from '../model/runtime.js';
import { scopeOf } from '../model/scope.js';
import { emitObject } from './emit/object.js';
import { canCompile, compile } from './emit/unit.js';
import { emitValue } from './emit/value.js';
import { interpretObject } from './interpret/object.js';
import { interpretValue } from './interpret/value.js';
import { guardCycles } from './limits.js';

/** The class of an object. `getPrototypeOf` is slow, so it is used only where `constructor` holds data. */
export function classOf(value: unknown): Class | undefined {
  const { constructor } = value as { constructor?: Class };
  return typeof constructor === 'function'
    ? constructor
    : (Object.getPrototypeOf(value) as { constructor?: Class } | null)?.constructor;
}

const buildObject = (model: ClassModel, engine: Engine): Runner =>
  canCompile() ? compile((unit) => emitObject(model, unit, engine)) : interpretObject(model, engine);

function createEngine(scope: Scope, variant: Variant): Engine {
  const runners = new WeakMap<Class, Runner>();
  const validates = scope.mode === 'validate';

  function exactRunner(target: Class): Runner {
    let runner = runners.get(target);
    if (runner) return runner;
    const model = modelOf(target, scope);
    if (!isRecursive(target, scope)) {
      runners.set(target, (runner = buildObject(model, engine)));
      return runner;
    }
    // The guard is cached before the class is built, so that the class can refer to itself.
    let inner: Runner | undefined;
    const build = () => (inner ??= buildObject(model, engine));
    runners.set(target, (runner = guardCycles(target, validates, (value, run, at) => build()(value, run, at))));
    build();
    return runner;
  }

  /** An existing instance may be of a subclass with rules of its own, through which a cycle may run unforeseen. */
  function withSubclasses(target: Class, exact: Runner): Runner {
    const subclass = guardCycles(exact, true, (value, run, at) => exactRunner(classOf(value)!)(value, run, at));
    return (value, run, at) => {
      const isSubclass = classOf(value) !== target && value instanceof target;
      return (isSubclass ? subclass : exact)(value, run, at);
    };
  }

  const engine: Engine = {
    ...variant,
    scope,
    object: (target, exact) =>
      validates && !exact ? withSubclasses(target, exactRunner(target)) : exactRunner(target),
    value: (model) =>
      canCompile()
        ? compile((unit) => `${emitValue(model, { value: 'v', level: 0, locate: '' }, unit, engine)}return v`)
        : interpretValue(model, engine),
    with: ({ mode = scope.mode, ...changes }) =>
      engineOf(scopeOf(mode, scope.groups, scope.rules, scope.wireCase), { ...variant, ...changes }),
  };
  return engine;
}

/** A number for each variant that options can ask for; NaN for an option that is none of those allowed. */
export const variantIndex = (coerce: unknown, unknownKeys: unknown, stopInMember: boolean): number =>
  (coerce === false ? 0 : coerce === true ? 2 : coerce === 'form' ? 4 : NaN) +
  (unknownKeys === 'strip' ? 0 : 6 * (['reject', 'warn', 'keep'].indexOf(unknownKeys as string) + 1 || NaN)) +
  (stopInMember ? 1 : 0);

const engines = new WeakMap<Scope, Engine[]>();

/** The engine for a scope and a variant. It compiles where that is allowed, and nothing before it is asked to. */
export function engineOf(scope: Scope, variant: Variant): Engine {
  let known = engines.get(scope);
  if (!known) engines.set(scope, (known = []));
  const index = 2 * variantIndex(variant.coerce, variant.unknownKeys, variant.stopInMember) + (variant.rewrite ? 1 : 0);
  return (known[index] ??= createEngine(scope, variant));
}
