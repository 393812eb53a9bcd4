import type { ClassModel } from '../model/model.js';
import { modelOf } from '../model/resolve-class.js';
import type { Class } from '../model/rule-types.js';
import type { Engine, Runner, Variant } from '../model/runtime.js';
import { type Scope, scopeOf } from '../model/scope.js';
import { reachableSteps, stepsWithin, valuesOf } from '../model/walk.js';
import { demand } from '../result/errors.js';
import { closureObject } from './closures/object.js';
import { closureValue } from './closures/value.js';
import { emitObject } from './compile/object.js';
import { canCompile, compile } from './compile/unit.js';
import { emitValue } from './compile/value.js';
import { bounded, guardCycles } from './limits.js';

/** The class of an object. Asking its prototype is slow, so that is for one with data under the key `constructor`. */
export function classOf(value: unknown): Class | undefined {
  const { constructor } = value as { constructor?: Class };
  return typeof constructor === 'function'
    ? constructor
    : (Object.getPrototypeOf(value) as { constructor?: Class } | null)?.constructor;
}

function buildObject(model: ClassModel, engine: Engine): Runner {
  const steps = valuesOf(model).flatMap((value) => value.steps.flatMap(stepsWithin));
  const stager = steps.find((step) => step.stager)?.stager;
  if (stager) return stager(model, engine);
  const isPlain = !model.members.some(({ value }) => value.traits.prepare);
  return isPlain && canCompile() ? compile((unit) => emitObject(model, unit, engine)) : closureObject(model, engine);
}

function createEngine(scope: Scope, variant: Variant): Engine {
  const runners = new WeakMap<Class, Runner>();

  function exactRunner(target: Class): Runner {
    let runner = runners.get(target);
    if (runner) return runner;
    const model = modelOf(target, scope);
    if (!reachableSteps(valuesOf(model), scope).some((step) => step.target === target)) {
      runners.set(target, (runner = buildObject(model, engine)));
      return runner;
    }
    // The guard is cached before the class is built, so that the class can refer to itself.
    let inner: Runner | undefined;
    const build = () => (inner ??= buildObject(model, engine));
    runners.set(target, (runner = guardCycles(target, scope.checking, (value, run, at) => build()(value, run, at))));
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
    bounded,
    object: (target, exact) =>
      scope.checking && !exact ? withSubclasses(target, exactRunner(target)) : exactRunner(target),
    value: (model) =>
      canCompile()
        ? compile((unit) => `${emitValue(model, { value: 'v', level: 0, locate: '' }, unit, engine)}return v`)
        : closureValue(model, engine),
    with({ checking = scope.checking, ...changes }) {
      const { coerce, unknownKeys, stopInMember } = { ...variant, ...changes };
      return engineOf(scopeOf(checking, scope.groups, scope.rules), coerce, unknownKeys, stopInMember);
    },
  };
  return engine;
}

const COERCIONS = [false, true, 'form'];
const UNKNOWN_KEYS = ['strip', 'reject', 'warn', 'keep'];
const engines = new WeakMap<Scope, Engine[]>();

/** The engine for a scope and a variant. It compiles where that is allowed, and nothing before it is asked to. */
export function engineOf(
  scope: Scope,
  coerce: Variant['coerce'],
  unknownKeys: Variant['unknownKeys'],
  stopInMember: boolean,
): Engine {
  const coercion = COERCIONS.indexOf(coerce);
  const treatment = UNKNOWN_KEYS.indexOf(unknownKeys);
  demand(coercion >= 0 && treatment >= 0, 'Use true or false for coerce; strip, reject, warn or keep for unknownKeys.');
  let known = engines.get(scope);
  if (!known) engines.set(scope, (known = []));
  const index = (coercion * UNKNOWN_KEYS.length + treatment) * 2 + (stopInMember ? 1 : 0);
  return (known[index] ??= createEngine(scope, { coerce, unknownKeys, stopInMember }));
}
