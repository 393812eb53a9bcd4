import { type Lens, outbound, toPlain } from '../result/plain.js';
import { declaredOf } from './declared.js';
import { foreignExitOf, isSecret, onSameValue } from './exits.js';
import { rulesIn } from './merge.js';
import type { Scope } from './model.js';
import { readerOf } from './reader.js';
import { traitsOf } from './resolve-value.js';
import type { Class } from './rule-types.js';
import { scopeOf } from './scope.js';
import type { NamedSpec } from './spec.js';
import type { ForeignExit } from './store.js';

/** How one member goes out. */
interface Exit extends ForeignExit {
  readonly specs: readonly NamedSpec[];
}

/** How the members of a class go out. */
interface Exits {
  readonly members: Map<string, Exit>;
  readonly exposed: readonly string[];
  /** The only members that go out, where the class limits them. */
  readonly sent?: readonly string[];
}

const exitsByScope = new WeakMap<Scope, WeakMap<Class, Exits>>();

/** Reads traits only, not the model: a class that is just sent needs no types on its members. */
function exitsOf(target: Class): Exits {
  const scope = scopeOf('parse');
  let known = exitsByScope.get(scope);
  if (!known) exitsByScope.set(scope, (known = new WeakMap()));
  let exits = known.get(target);
  if (!exits) {
    const declared = declaredOf(target);
    const members = new Map<string, Exit>();
    for (const [key, member] of declared.omitted)
      if (isSecret(member, key)) members.set(key, { hidden: true, specs: [] });
    for (const [key, member] of declared.members) {
      const { hint } = member;
      const exit = foreignExitOf(member, key);
      const specs = readerOf(scope).read(rulesIn(member.entries));
      const { wireName = exit?.wireName } = traitsOf(specs);
      const hinted = hint?.target ? [{ name: 'Nested', targets: [() => hint.target!] }] : [];
      const hidden = isSecret(member, key);
      members.set(key, {
        ...exit,
        wireName,
        hidden,
        specs: onSameValue([...specs, ...hinted]),
      });
    }
    const exposed = [...members.keys()].filter((key) => members.get(key)!.exposed);
    const sent = declared.sends && (declared.sends === 'exposed' ? exposed : [...declared.members.keys()]);
    known.set(target, (exits = { members, exposed, sent }));
  }
  return exits;
}

/** The fields that a client gets: those of the data, exposed getters and methods, and what travels with the value. */
function sentFields(source: object, data: object, tables: readonly Exits[], declared: readonly NamedSpec[]): object {
  const exposed = data === source ? tables.flatMap((table) => table.exposed) : [];
  const additions = declared.flatMap((spec) => spec.sentWith?.(source) ?? []);
  if (!exposed.length && !additions.length) return data;
  const read = (key: string) => {
    const value: unknown = Reflect.get(source, key);
    return [key, typeof value === 'function' ? (value.call(source) as unknown) : value];
  };
  return { ...data, ...Object.fromEntries([...exposed.map(read), ...additions.flatMap(Object.entries)]) } as object;
}

/**
 * `declared` are the specs of the member that holds the value: a plain object there stands for the class they name. With
 * `isFinal` a `toJSON` made the value, often with `instanceToPlain`, so it is renamed and transformed already.
 */
function lensFor(declared: readonly NamedSpec[], renames: boolean, isFinal?: boolean): Lens {
  const itemSpecs = () => onSameValue(declared.flatMap((spec) => spec.items ?? []));
  return {
    items: () => lensFor(itemSpecs(), renames, isFinal),
    fields(source, data) {
      const own = (Object.getPrototypeOf(source) as object | null)?.constructor as Class | undefined;
      const named = declared.flatMap((spec) => spec.targets ?? []).map((target) => target());
      const classes = named.some((target) => source instanceof target) ? [] : named;
      const isInstance = typeof own === 'function' && own !== Object;
      if (isInstance) classes.unshift(own);
      const tables = classes.map(exitsOf);
      return Object.entries(renames ? sentFields(source, data, tables, declared) : data).flatMap(([key, value]) => {
        const exits = tables.flatMap((table) => table.members.get(key) ?? []);
        const isMade = isInstance
          ? data !== source && tables[0]!.members.size > 0 && value !== Reflect.get(source, key)
          : isFinal;
        const isWithheld = ({ sent, members }: Exits) =>
          sent && !sent.some((name) => name === key || (isMade && members.get(name)!.wireName === key));
        if (exits.some((exit) => exit.hidden) || tables.some(isWithheld)) return [];
        const specs = exits.length
          ? exits.flatMap((exit) => [...exit.specs, ...(exit.specsIn?.(source) ?? [])])
          : itemSpecs();
        const { wireName = key, send } = (renames && exits[0]) || {};
        return [[wireName, send && !isMade ? send(value, source) : value, lensFor(specs, renames, isMade)]];
      });
    },
  };
}

/** A value as JSON data for a client: under its wire names, and without write-only members. */
export const toWire = (value: unknown): unknown => toPlain(value, lensFor([], true));

/** Makes `Result.toJSON` leave out write-only members. */
export function hideWriteOnlyMembers(): void {
  outbound.lens ??= lensFor([], false);
}
