import type { Member, Scope, Value } from '../../model/model.js';
import { modelOf, rootModelOf } from '../../model/resolve-class.js';
import type { Class, Target } from '../../model/rule-types.js';
import { classesFor, itemsFor, operationsOn } from '../../model/structure.js';
import { demand } from '../../result/errors.js';
import { parseProperty } from '../../result/parse-property.js';
import { type Path, propertyOf } from '../../result/path.js';

/** What the model says of the input at one place. In a union, several models may describe it. */
export interface Shape {
  readonly scope: Scope;
  readonly models: readonly Value[];
}

/** A place in the form, in each of its spellings. */
export interface Location {
  readonly shape: Shape;
  /** By member names. */
  readonly path: Path;
  readonly place: string;
  /** By wire names. */
  readonly name: string;
}

/** The shape of a whole form. */
export const rootShape = (target: Target, scope: Scope): Shape => ({ scope, models: [rootModelOf(target, scope)] });

/** The name of a shape's type; `any` where the model does not say. */
export const typeOf = ({ models }: Shape): string => models[0]?.type.name ?? 'any';

/** Whether the input is a list. */
export const isList = (shape: Shape): boolean => /^(array|set)$/.test(typeOf(shape));

/** The classes that the value may be an instance of. */
export const classesOf = ({ models }: Shape): Class[] => classesFor(models);

/** The members of those classes. */
const membersOf = (shape: Shape): Member[] =>
  classesOf(shape).flatMap((target) => modelOf(target, shape.scope).members);

/** Whether the value is a union, whose tag need not be a member of its classes. */
const isUnion = ({ models }: Shape) => operationsOn(models).some(({ kind }) => kind === 'union');

/** One step down from a shape. */
export interface Child {
  readonly shape: Shape;
  readonly key: string | number;
  /** The classes of a union may each have their own name for a member. */
  readonly wireKeys: readonly (string | number)[];
}

/** The part of a value under a member name or a wire name; nothing when the model has no such part. */
export function childOf(shape: Shape, key: string | number, by: 'key' | 'wireName' = 'key'): Child | undefined {
  const { scope } = shape;
  const members = membersOf(shape).filter((member) => member[by] === String(key));
  if (members[0]) {
    const models = members.map((member) => member.value);
    return { shape: { scope, models }, key: members[0].key, wireKeys: members.map((member) => member.wireName) };
  }
  const isOpen = typeOf(shape) === 'any';
  // One spelling for each key, so that `a.0` and `a[0]` are one place.
  if ((isOpen || isList(shape)) && /^\d{1,9}$/.test(String(key))) key = Number(key);
  else if (isOpen || /^(record|map)$/.test(typeOf(shape)) || isUnion(shape)) key = String(key);
  else return undefined;
  return { shape: { scope, models: itemsFor(shape.models, Number(key)) }, key, wireKeys: [key] };
}

/** Follows a path for as far as the model knows it. */
export function follow(root: Shape, keys: Path, by: 'key' | 'wireName'): Location {
  const children: Child[] = [];
  let shape = root;
  for (const key of keys) {
    const child = childOf(shape, key, by);
    if (!child) break;
    children.push(child);
    shape = child.shape;
  }
  const path = children.map((child) => child.key);
  return { shape, path, place: propertyOf(path), name: propertyOf(children.map((child) => child.wireKeys[0]!)) };
}

/** The location of a path that a program gave. */
export function locate(root: Shape, path: string): Location {
  const keys = typeof path === 'string' && parseProperty(path);
  demand(keys, `"${String(path)}" is not a path. Write it as in address.city or lines[0].sku.`);
  const location = follow(root, keys, 'key');
  if (location.path.length === keys.length) return location;
  const members = membersOf(location.shape).map((member) => member.key);
  const fix = members.length ? `Give it a rule, or name one of: ${members.join(', ')}.` : 'Check its path.';
  return demand(false, `${classesOf(root)[0]?.name} has no field "${path}". ${fix}`) as never;
}
