// Instances that were not built by the engine, but by a transform or by class-transformer.
import { classOf } from '../../engine/engine.js';
import { isData } from '../../engine/limits.js';
import { engineFailure, report } from '../../engine/report.js';
import { unknownKey } from '../../locales/english.js';
import { declaredOf } from '../../model/declared.js';
import { rulesIn } from '../../model/merge.js';
import type { Engine, Member, Scope } from '../../model/model.js';
import { modelOf } from '../../model/resolve-class.js';
import type { Class } from '../../model/rule-types.js';
import type { Fields, Run } from '../../model/runtime.js';
import type { Declared } from '../../model/store.js';
import { classesOf, operationsWithin } from '../../model/walk.js';
import { isCollection } from './constraint.js';
import { isDecorated, SOURCE } from './metadata.js';

/** Whether a declaration has a rule of ours, or takes one of class-validator's from the source of a derived class. */
export const declaresRules = ({ members, whole }: Declared): boolean =>
  whole.size > 0 ||
  [...members.values()].some(
    ({ entries }) => rulesIn(entries).length || [...entries.values()].some(({ source }) => source === SOURCE),
  );

const answers = new WeakMap<Scope, WeakMap<object, boolean>>();

/** Whether this is a class with rules of either library. class-transformer's decorators do not count. */
export function hasRules(target: unknown, scope: Scope): target is Class<object> {
  if (typeof target !== 'function' || !target.prototype) return false;
  const known = answers.get(scope) ?? answers.set(scope, new WeakMap()).get(scope)!;
  if (!known.has(target)) known.set(target, isDecorated(target as Class) || declaresRules(declaredOf(target as Class)));
  return known.get(target)!;
}

/** The items of a collection, each with its key in a path. */
export const entriesOf = (
  collection: unknown[] | Set<unknown> | Map<unknown, unknown>,
): [string | number, unknown][] =>
  collection instanceof Map
    ? Array.from(collection, ([key, item]) => [String(key), item])
    : Array.from(collection, (item, index) => [index, item]);

function initialFields(target: Class): Fields {
  try {
    return new (target as new () => Fields)();
  } catch {
    // A transform may know the arguments that the constructor needs.
    return {};
  }
}

const holdsObjects = ({ value }: Member) =>
  operationsWithin(value.operations).some(
    (each) => classesOf(each).length || /^(all|each|record|set|tuple)$/.test(each.kind),
  );

/** Treats the keys without a rule as `unknownKeys` says, in place and at any depth, as class-validator's `whitelist` does. */
export function whitelister(
  engine: Engine,
  mode = engine.unknownKeys,
): (value: unknown, run: Run, depth: number) => void {
  const { scope } = engine.with({ mode: 'validate' });
  const failure = engineFailure({ unknownKey }, { options: { severity: mode === 'warn' ? 'warning' : 'error' } });

  function visit(value: unknown, run: Run, depth: number, seen: Set<unknown>): void {
    if (typeof value !== 'object' || !value || seen.has(value) || depth >= run.maxDepth) return;
    seen.add(value);
    const descend = ([key, inner]: [string | number, unknown]) => {
      run.path[depth] = key;
      visit(inner, run, depth + 1, seen);
    };
    if (isCollection(value)) return entriesOf(value).forEach(descend);
    if (isData(value)) return Object.entries(value).forEach(descend);
    const target = classOf(value);
    if (!hasRules(target, scope)) return;

    const { members } = modelOf(target, scope);
    const fields = value as Fields;
    let initial: Fields | undefined;
    for (const key of Object.keys(fields)) {
      if (fields[key] === undefined) Reflect.deleteProperty(fields, key);
      if (fields[key] === undefined || members.some((member) => member.key === key)) continue;
      initial ??= initialFields(target);
      // Whether input has overwritten an initial value cannot be told, so it is put back.
      if (Object.hasOwn(initial, key) && initial[key] !== undefined) Reflect.set(fields, key, initial[key]);
      else {
        run.path[depth] = key;
        if (mode !== 'strip') report(failure, run, depth + 1);
        Reflect.deleteProperty(fields, key);
      }
    }
    for (const { key, wireName } of members.filter(holdsObjects)) descend([wireName, fields[key]]);
  }
  return (value, run, depth) => (mode === 'keep' ? undefined : visit(value, run, depth, new Set()));
}
