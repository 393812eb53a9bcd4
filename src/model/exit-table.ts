// What each class withholds, by the names under which an object may hold it. `Result.toJSON` needs this much of the way
// out, so every bundle with a secret holds it. Traits are read, not the model: a class that is only sent needs no types.
import { declaredOf } from './declared.js';
import { foreignExitOf, isSecret, onSameValue } from './exits.js';
import { rulesIn } from './merge.js';
import { readerOf } from './reader.js';
import { traitsOf } from './resolve-value.js';
import type { Class } from './rule-types.js';
import type { Fields } from './runtime.js';
import { inWireCase, scopeOf } from './scope.js';
import type { NamedSpec } from './spec.js';
import type { Declared, ForeignExit } from './store.js';

/** The specs of the place where a value stands. A plain object there stands for the classes that they name. */
export type Specs = readonly NamedSpec[];

/** How one member goes out. */
export interface Exit extends ForeignExit {
  readonly key: string;
  readonly specs: Specs;
}

export interface ExitTable extends Declared {
  readonly target: Class;
  /** Each member under its name, its wire names and the names of its backing fields. */
  readonly exits: ReadonlyMap<string, Exit>;
}

/** The property that an object has or inherits under this name. */
export const propertyOf = (holder: unknown, key: string): PropertyDescriptor | undefined =>
  holder ? (Object.getOwnPropertyDescriptor(holder, key) ?? propertyOf(Object.getPrototypeOf(holder), key)) : undefined;

/** Where a member may keep its value: the usual names, those of a TypeORM lazy relation, and what its accessor uses. */
function backingFields(target: Class, key: string): string[] {
  const { set, get = set } = (propertyOf(target.prototype, key) ?? {}) as { get?: unknown; set?: unknown };
  const assigned = [...String(set).matchAll(/this\.([\w$]+)[\w$.]*\s*=[^=]/g)].map(([, name]) => name!);
  return [
    // MongoDB's `_id` is a field of its own.
    ...(key === 'id' ? [] : [`_${key}`]),
    ...[`__${key}`, `${key}_`, `__${key}__`, `__has_${key}__`, `__promise_${key}__`],
    ...assigned.filter((name) => String(get).includes(`this.${name}`)),
    ...(/return this\.([\w$]+)\s*(?:[;}]|\?\?|\|\|)/.exec(String(get))?.slice(1) ?? []),
  ];
}

function createTable(target: Class): ExitTable {
  const declared = declaredOf(target);
  const all = [...declared.omitted, ...declared.members].map(([key, member]): Exit => {
    const foreign = foreignExitOf(member, key);
    const specs = readerOf(scopeOf('parse')).read(rulesIn(member.entries));
    const hinted = member.hint?.target;
    return {
      ...foreign,
      key,
      wireName: traitsOf(specs).wireName ?? foreign?.wireName,
      hidden: isSecret(member, key),
      specs: onSameValue([...specs, { name: 'Nested', targets: hinted && [() => hinted] }]),
    };
  });
  // Where two members claim a name, a secret wins over another member, and a member's own name over both.
  const exits = new Map<string, Exit>();
  for (const exit of all) {
    const { key, wireName } = exit;
    const wireNames = wireName === undefined ? [inWireCase(key, 'snake'), inWireCase(key, 'kebab')] : [wireName];
    for (const name of [...wireNames, ...backingFields(target, key)]) {
      if (!exits.get(name)?.hidden) exits.set(name, exit);
    }
  }
  for (const exit of all) exits.set(exit.key, exit);
  return { ...declared, target, exits };
}

const tables = new WeakMap<object, WeakMap<Class, ExitTable>>();

/** The table of a class, made on first asking. */
export function exitTableOf(target: Class): ExitTable {
  const scope = scopeOf('parse');
  const known = tables.get(scope) ?? tables.set(scope, new WeakMap()).get(scope)!;
  return known.get(target) ?? known.set(target, createTable(target)).get(target)!;
}

/** Whether anything is declared of the members of a class. */
export const isDto = ({ exits, sends }: ExitTable): boolean => exits.size > 0 || !!sends;

/** The class of an instance; nothing for a plain object. */
export function classOf(value: object): Class | undefined {
  const target = (Object.getPrototypeOf(value) as object | null)?.constructor;
  return typeof target === 'function' && target !== Object ? (target as Class) : undefined;
}

/** The classes that specs name. */
export const classesIn = (specs: Specs): Class[] =>
  specs.flatMap((spec) => spec.targets ?? []).map((target) => target());

/** The specs for the items of a container. */
export const itemSpecs = (specs: Specs): Specs => onSameValue(specs.flatMap((spec) => spec.items ?? []));

/**
 * The tables that apply to `source` and to `data`, which its `toJSON` gave: their classes', and those that `specs`
 * name.
 */
export function tablesFor(source: object, data: object, specs: Specs): ExitTable[] {
  const named = classesIn(specs);
  const classes = [classOf(source), classOf(data), ...(named.some((target) => source instanceof target) ? [] : named)];
  return [...new Set(classes)].flatMap((target) => (target ? exitTableOf(target) : []));
}

/** Whether a class never sends a field. With `isRenamed`, the field may have a member's wire name. */
export function withholds({ exits, members, sends }: ExitTable, name: string, isRenamed?: boolean): boolean {
  const exit = exits.get(name);
  const isNamed = exit && members.has(exit.key) && (exit.key === name || (isRenamed && exit.wireName === name));
  return !!exit?.hidden || (!!sends && !(isNamed && (sends === 'declared' || exit.exposed)));
}

/** A copy of a Mongoose document has every member in `_doc`, and more of them in its `$` fields. This gives the members. */
export function unpacked(data: Fields, tables: readonly ExitTable[]): Fields {
  const exits = data._doc ? tables.flatMap((table) => [...table.exits.values()]) : [];
  if (!exits.some((exit) => exit.hidden) || exits.some((exit) => exit.key === '_doc' && !exit.hidden)) return data;
  const own = Object.entries(data).filter(([name, value]) => value !== undefined && !/^(\$|_doc$)/.test(name));
  return { ...(data._doc as Fields), ...Object.fromEntries(own) };
}

/** The specs for the value of a field of `source`, which stands in a place with `specs`. */
export function fieldSpecs(tables: readonly ExitTable[], name: string, source: object, specs: Specs): Specs {
  const exits = tables.flatMap((table) => table.exits.get(name) ?? []);
  const own = exits.flatMap((exit) => [...exit.specs, ...(exit.specsIn?.(source) ?? [])]);
  return exits.some((exit) => exit.key === name) ? own : [...own, ...itemSpecs(specs)];
}
