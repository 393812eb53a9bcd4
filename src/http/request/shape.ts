import type { Member, Scope, Value } from '../../model/model.js';
import { modelOf, rootModelOf } from '../../model/resolve-class.js';
import type { Target } from '../../model/rule-types.js';
import type { ParseOptions } from '../../model/runtime.js';
import { scopeOf } from '../../model/scope.js';
import { classesFor, inputsOf, itemsFor } from '../../model/structure.js';

/** What a target expects at one place. Flat text alone cannot tell a list from a record with numbers as keys. */
export interface Shape {
  /** The values that may stand here, and the members of their classes. */
  readonly models: readonly Value[];
  readonly members: readonly Member[];
  readonly isList: boolean;
  readonly isObject: boolean;
  /** The wire names of its members. */
  readonly names: ReadonlySet<string>;
  /** The model's own copy of a wire name, which is quicker as a property key than text cut from a request. */
  wireName(sent: string): string | undefined;
  /** The shape of a member or an item; none where the target says nothing. */
  child(key: string): Shape | undefined;
}

const isList = ({ type }: Value) => type.name === 'array' || type.name === 'set';
const isRecord = ({ type }: Value) => type.name === 'record' || type.name === 'map';

function createShape(declared: readonly Value[], scope: Scope): Shape | undefined {
  if (!declared.length) return undefined;
  const models = declared.flatMap(inputsOf);
  const members = classesFor(declared).flatMap((target) => modelOf(target, scope).members);
  const names = new Set(members.map((member) => member.wireName));
  const copies = new Map(Array.from(names, (name) => [name, name]));
  const children = new Map<string | undefined, Shape | undefined>();
  return {
    models,
    members,
    isList: models.some(isList),
    isObject: models.some((model) => isRecord(model) || model.type.name === 'object'),
    names,
    wireName: (sent) => copies.get(sent),
    child(key) {
      // All other keys share one entry, so that no request can make this grow.
      const name = names.has(key) ? key : undefined;
      if (!children.has(name)) {
        const values = members.filter((member) => member.wireName === name).map((member) => member.value);
        children.set(name, createShape(name === undefined ? itemsFor(declared) : values, scope));
      }
      return children.get(name);
    },
  };
}

const shapesByScope = new WeakMap<Scope, WeakMap<Target, Shape>>();

/** The shape of a whole input. */
export function shapeOf(target: Target, { groups, rules, wireCase }: ParseOptions): Shape {
  const scope = scopeOf('parse', groups, rules, wireCase);
  let shapes = shapesByScope.get(scope);
  if (!shapes) shapesByScope.set(scope, (shapes = new WeakMap()));
  if (!shapes.has(target)) shapes.set(target, createShape([rootModelOf(target, scope)], scope)!);
  return shapes.get(target)!;
}
