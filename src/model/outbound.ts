import { type Lens, outbound, toPlain } from '../result/plain.js';
import { declaredOf } from './declared.js';
import { readerOf } from './reader.js';
import { traitsOf } from './resolve-value.js';
import type { Class } from './rule-types.js';
import { type Scope, scopeOf } from './scope.js';
import type { NamedSpec } from './spec.js';

/** How one member goes out. */
interface Exit {
  readonly wireName?: string;
  readonly hidden: boolean;
  readonly specs: readonly NamedSpec[];
}

const exitsByScope = new WeakMap<Scope, WeakMap<Class, Map<string, Exit>>>();

/** Reads traits only, not the model: a class that is just sent needs no types on its members. */
function exitsOf(target: Class): Map<string, Exit> {
  const scope = scopeOf(false);
  let known = exitsByScope.get(scope);
  if (!known) exitsByScope.set(scope, (known = new WeakMap()));
  let exits = known.get(target);
  if (!exits) {
    exits = new Map();
    for (const [key, { rules, hint }] of declaredOf(target).members) {
      const specs = readerOf(scope).read(rules);
      const { wireName } = traitsOf(specs);
      const hinted = hint?.target ? [{ name: 'Nested', targets: [() => hint.target!] }] : [];
      // A secret stays one in every group.
      const hidden = onSameValue(specs).some((spec) => spec.traits?.writeOnly);
      exits.set(key, { wireName, hidden, specs: onSameValue([...specs, ...hinted]) });
    }
    known.set(target, exits);
  }
  return exits;
}

const onSameValue = (specs: readonly NamedSpec[]): NamedSpec[] =>
  specs.flatMap((spec) => [spec, ...onSameValue(spec.inner ?? spec.branches ?? [])]);

/** `declared` are the specs of the member that holds the value: a plain object there stands for the class they name. */
function lensFor(declared: readonly NamedSpec[], renames: boolean): Lens {
  const itemSpecs = () => onSameValue(declared.flatMap((spec) => spec.items ?? []));
  return {
    items: () => lensFor(itemSpecs(), renames),
    fields(source, data) {
      const own = (Object.getPrototypeOf(source) as object | null)?.constructor as Class | undefined;
      const named = declared.flatMap((spec) => spec.targets ?? []).map((target) => target());
      const classes = named.some((target) => source instanceof target) ? [] : named;
      if (typeof own === 'function' && own !== Object) classes.unshift(own);
      const tables = classes.map(exitsOf);
      return Object.entries(data).flatMap(([key, value]) => {
        const exits = tables.flatMap((table) => table.get(key) ?? []);
        if (exits.some((exit) => exit.hidden)) return [];
        const specs = exits.length ? exits.flatMap((exit) => exit.specs) : itemSpecs();
        return [[(renames ? exits[0]?.wireName : undefined) ?? key, value, lensFor(specs, renames)]];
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
