// Instances that were not built by the engine, but by a transform or by class-transformer.
import { classOf } from '../../engine/engine.js';
import type { Fields } from '../../engine/layout.js';
import { isData } from '../../engine/limits.js';
import { engineFailure, report } from '../../engine/report.js';
import { unknownKey } from '../../locales/english.js';
import { declaredOf } from '../../model/declared.js';
import type { MemberModel } from '../../model/model.js';
import { modelOf } from '../../model/resolve-class.js';
import type { Class } from '../../model/rule-types.js';
import type { Engine, Run } from '../../model/runtime.js';
import type { Scope } from '../../model/scope.js';
import { stepsWithin } from '../../model/walk.js';
import type { ForeignMember } from '../../reflection/transformer/source.js';
import { isCollection } from './constraint.js';
import { isDecorated } from './metadata.js';

const answers = new WeakMap<Scope, WeakMap<object, boolean>>();

/** Whether this is a class with rules of either library. class-transformer's decorators do not count. */
export function hasRules(target: unknown, scope: Scope): target is Class<object> {
  if (typeof target !== 'function' || !target.prototype) return false;
  const known = answers.get(scope) ?? answers.set(scope, new WeakMap()).get(scope)!;
  if (!known.has(target)) {
    const { members, rules } = declaredOf(target as Class);
    const isRuled = ({ rules, judge }: ForeignMember) => rules.length || judge;
    known.set(target, isDecorated(target as Class) || rules.length > 0 || [...members.values()].some(isRuled));
  }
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

const holdsObjects = ({ value }: MemberModel) =>
  value.steps.flatMap(stepsWithin).some(({ target, contents, children }) => target ?? (contents && children));

/** Treats the keys without a rule as `unknownKeys` says, in place and at any depth, as class-validator's `whitelist` does. */
export function whitelister(
  engine: Engine,
  mode = engine.unknownKeys,
): (value: unknown, run: Run, depth: number) => void {
  const { scope } = engine.with({ checking: true });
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
