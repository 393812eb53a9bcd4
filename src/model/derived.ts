import { demand, located } from '../result/errors.js';
import { declaredOf, sourceOf } from './declared.js';
import { entriesFor, merge, NOTHING_DECLARED, rulesIn } from './merge.js';
import type { Traits } from './model.js';
import { readerOf } from './reader.js';
import { modelOf } from './resolve-class.js';
import { traitsOf } from './resolve-value.js';
import type { Class } from './rule-types.js';
import { createRule } from './rule.js';
import type { Fields } from './runtime.js';
import { scopeOf } from './scope.js';
import type { NamedSpec, Place, Reader } from './spec.js';
import { type Declared, type DeclaredMember, type Entries, ownDeclarations } from './store.js';
import { finalValue } from './walk.js';

interface DeriveOptions {
  /** What becomes of the source's rules across members. It must be given when there are any. */
  readonly crossRules?: 'keep' | 'drop' | undefined;
}

interface PartialOptions extends DeriveOptions {
  /** Makes nested objects partial too. The items of a list or a record stay whole. */
  readonly deep?: boolean | undefined;
}

/** The data members of an instance: a derived class has no methods. */
type Data<T> = { [K in keyof T as T[K] extends (...args: never[]) => unknown ? never : K]: T[K] };

/** The types that a deep partial leaves whole. */
type Whole = readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> | Date | Blob | URL;

type DeepMember<T> = T extends Whole | string | number | bigint | boolean
  ? T
  : T extends object
    ? string extends keyof T
      ? T
      : DeepPartial<T>
    : T;

type DeepPartial<T> = { [K in keyof Data<T>]?: DeepMember<Data<T>[K]> };

type TraitsIn = (reader: Reader) => Traits;

interface Derivation extends PartialOptions {
  readonly name: string;
  readonly sources: readonly Class[];
  readonly keeps?: (key: string) => boolean;
  /** Member names that were given, and so must exist. */
  readonly named?: readonly string[];
  readonly partial?: boolean;
}

function specsOf(entries: Entries): NamedSpec[] {
  const specs: NamedSpec[] = [];
  readerOf(scopeOf('parse'), (spec) => (specs.push(spec), spec)).read(rulesIn(entries));
  return specs;
}

/**
 * A dropped rule across members still gives its member a type, which may come from a sibling that only the source has.
 */
function dropped(spec: NamedSpec, source: Class): NamedSpec {
  const { implies } = spec;
  const inSource = (place: Place): Place => ({
    ...place,
    owner: {
      target: source,
      sibling(key) {
        const member = modelOf(source, place.scope).members.find((other) => other.key === key)!;
        const last = finalValue(member.value);
        return { ...last, wireName: member.wireName };
      },
    },
  });
  return { ...spec, inactive: true, implies: typeof implies === 'function' ? (at) => implies(inSource(at)) : implies };
}

function withoutCrossRules(entries: Entries, source: Class): Entries {
  const drop = (spec: NamedSpec) => (spec.cross ? dropped(spec, source) : spec);
  const copy = (rules: readonly unknown[]) => [createRule('Inherited', (reader) => reader.adjusted(drop).read(rules))];
  return new Map([...entries].map(([origin, entry]) => [origin, entry.rules ? { rules: copy(entry.rules) } : entry]));
}

/** Adds a rule that overrides the presence of each member for which `traitsFor` gives traits. */
function withPresence(declared: Declared, traitsFor: (member: DeclaredMember, key: string) => TraitsIn | undefined) {
  const members = [...declared.members].flatMap(([key, member]): [string, DeclaredMember][] => {
    const traitsIn = traitsFor(member, key);
    if (!traitsIn) return [];
    const rule = createRule('Presence', (reader) => ({ traits: traitsIn(reader), settlesPresence: true }));
    return [[key, { entries: entriesFor([rule]) }]];
  });
  return merge(declared, { members: new Map(members) });
}

/** A member that two sources have may be absent or null only if both allow it. */
function presenceOfBoth(sides: readonly DeclaredMember[], key: string, reader: Reader): Traits {
  const traits = sides.flatMap((side) => {
    const rules = rulesIn(side.entries);
    const letsOff = sourceOf(side)?.letsOff;
    // Another library's constraints judge absence themselves, which leaves the answer open.
    const allows = letsOff?.(side, key, reader) || (rules.length ? false : undefined);
    return rules.length || letsOff ? { optional: allows, nullable: allows, ...traitsOf(reader.read(rules)) } : [];
  });
  const ofBoth = (answers: (boolean | undefined)[]) =>
    answers.includes(false) ? false : answers.reduce((a, b) => a && b, answers[0]);
  return {
    optional: ofBoth(traits.map((side) => side.optional)),
    nullable: ofBoth(traits.map((side) => side.nullable)),
    standIn: traits.every((side) => side.standIn) ? traits[0]?.standIn : undefined,
  };
}

/** What a derived class takes from one of its sources. */
function takenFrom(source: Class, { keeps = () => true, named = [], partial, deep, crossRules }: Derivation): Declared {
  const { members, whole, omitted, reserved, sends } = declaredOf(source);
  for (const key of named)
    demand(
      members.has(key) || reserved.has(key) || key in sampleOf(source),
      `${source.name} has no member "${key}". Correct the name.`,
    );
  const kept = [...members].filter(([key]) => keeps(key));
  const hasCrossRules =
    specsOf(whole).some((spec) => spec.operation) ||
    kept.some(([, { entries }]) => specsOf(entries).some((spec) => spec.cross));
  demand(
    !hasCrossRules || crossRules === 'keep' || crossRules === 'drop',
    `${source.name} has rules across members. Say what becomes of them: { crossRules: 'keep' } or 'drop'.`,
  );

  const drops = crossRules === 'drop';
  const wireNames = [...members.values()].flatMap(({ entries }) =>
    specsOf(entries).flatMap((spec) => spec.traits?.wireName ?? []),
  );
  const taken: Declared = {
    members: new Map(
      kept.map(([key, member]) => [
        key,
        drops ? { ...member, entries: withoutCrossRules(member.entries, source) } : member,
      ]),
    ),
    whole: drops ? new Map() : whole,
    omitted: new Map([...omitted, ...[...members].filter(([key]) => !keeps(key))]),
    // Nothing that the source names may come in as an unknown key, under either of its names.
    reserved: new Set([...reserved, ...members.keys(), ...wireNames, ...Object.keys(sampleOf(source))]),
    // Members that the source does not expose stay excluded. Members that are declared later may be sent.
    sends: sends && 'declared',
  };
  const traits = deep
    ? { optional: true, standIn: (target: Class) => deepPartialOf(target, crossRules) }
    : { optional: true };
  return partial ? withPresence(taken, () => () => traits) : taken;
}

const deepPartials = /* @__PURE__ */ new WeakMap<Class, Record<string, Class>>();

/** One class for each source, so that the partial of a class that holds itself does so too. */
function deepPartialOf(source: Class, crossRules: DeriveOptions['crossRules']): Class {
  const known = deepPartials.get(source) ?? {};
  deepPartials.set(source, known);
  return (known[String(crossRules)] ??= PartialOf(source as Class<object>, { deep: true, crossRules }));
}

const intersect = (one: Declared, other: Declared): Declared =>
  withPresence(merge(one, other, 'beside'), ({ sides }, key) =>
    one.members.has(key) && other.members.has(key) ? (reader) => presenceOfBoth(sides!, key, reader) : undefined,
  );

const sampleOf = (source: Class) => new (source as new () => Fields)();

function derive<T>(derivation: Derivation): new () => T {
  const { name, sources, keeps, partial } = derivation;
  demand(
    sources.every((source) => typeof source === 'function' && source.prototype),
    `${name} takes classes. Check the imports.`,
  );
  class Derived {
    constructor() {
      for (const source of partial ? [] : sources) {
        for (const [key, value] of Object.entries(sampleOf(source))) {
          if (value !== undefined && (keeps?.(key) ?? true)) (this as Fields)[key] = value;
        }
      }
    }
  }
  Object.defineProperty(Derived, 'name', {
    value: name.replace('Of', '') + sources.map((source) => source.name).join(''),
  });
  ownDeclarations(Derived).origin = derivation;
  ownDeclarations(Derived).base = () =>
    located(name, () => sources.map((source) => takenFrom(source, derivation)).reduce(intersect, NOTHING_DECLARED));
  return Derived as new () => T;
}

/**
 * A class with the members of `source`, all optional and without defaults, so that a PATCH overwrites only what it sent.
 *
 * @example
 * class UpdateUser extends PartialOf(User) {}
 * class PatchSettings extends PartialOf(Settings, { deep: true }) {}
 */
export function PartialOf<T extends object>(
  source: Class<T>,
  options: PartialOptions & { readonly deep: true },
): new () => DeepPartial<T>;
export function PartialOf<T extends object>(
  source: Class<T>,
  options?: DeriveOptions & { readonly deep?: false | undefined },
): new () => Partial<Data<T>>;
export function PartialOf(source: Class, options?: PartialOptions): new () => unknown {
  return derive({ ...options, name: 'PartialOf', sources: [source], partial: true });
}

function selection(name: string, source: Class, keys: readonly string[], isPick: boolean): Derivation {
  demand(Array.isArray(keys), `${name} takes a list of member names, such as ['email'].`);
  return { name, sources: [source], named: keys, keeps: (key) => keys.includes(key) === isPick };
}

/**
 * A class with only these members of `source`.
 *
 * @example
 * class Login extends PickOf(User, ['email', 'password']) {}
 */
export const PickOf = <T extends object, Key extends keyof T & string>(
  source: Class<T>,
  keys: readonly Key[],
  options?: DeriveOptions,
): new () => Data<Pick<NoInfer<T>, NoInfer<Key>>> => derive({ ...options, ...selection('PickOf', source, keys, true) });

/**
 * A class with the members of `source` but these. Input cannot fill them, not even with `unknownKeys: 'keep'`.
 *
 * @example
 * class CreateUser extends OmitOf(User, ['id', 'role']) {}
 */
export const OmitOf = <T extends object, Key extends keyof T & string>(
  source: Class<T>,
  keys: readonly Key[],
  options?: DeriveOptions,
): new () => Omit<Data<T>, Key> => derive({ ...options, ...selection('OmitOf', source, keys, false) });

type Merged<Sources> = Sources extends readonly [Class<infer T>, ...infer Rest] ? Data<T> & Merged<Rest> : unknown;

/**
 * A class with the members of all the sources. A member that several have gets the rules of each.
 *
 * @example
 * class SearchPage extends IntersectionOf(Search, Paging) {}
 */
export function IntersectionOf<Sources extends readonly Class[]>(...sources: Sources): new () => Merged<Sources>;
export function IntersectionOf<Sources extends readonly Class[]>(
  ...sources: [...Sources, DeriveOptions]
): new () => Merged<Sources>;
export function IntersectionOf(...args: unknown[]): new () => unknown {
  const options = typeof args.at(-1) === 'object' ? (args.pop() as DeriveOptions) : undefined;
  return derive({ ...options, name: 'IntersectionOf', sources: args as Class[] });
}
