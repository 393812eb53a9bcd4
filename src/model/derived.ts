import { demand, located } from '../result/errors.js';
import { declaredOf } from './declared.js';
import { readerOf } from './reader.js';
import { modelOf } from './resolve-class.js';
import { traitsOf } from './resolve-value.js';
import type { Class } from './rule-types.js';
import { createRule } from './rule.js';
import { scopeOf } from './scope.js';
import type { NamedSpec, Place } from './spec.js';
import { type Declared, ownDeclarations } from './store.js';

interface DeriveOptions {
  /** What becomes of the source's rules across members. It must be given when there are any. */
  readonly crossRules?: 'keep' | 'drop';
}

/** The data members of an instance: a derived class has no methods. */
type Data<T> = { [K in keyof T as T[K] extends (...args: never[]) => unknown ? never : K]: T[K] };

type Fields = Record<string, unknown>;

interface Derivation extends DeriveOptions {
  readonly name: string;
  readonly sources: readonly Class[];
  readonly keeps?: (key: string) => boolean;
  /** Member names that were given, and so must exist. */
  readonly named?: readonly string[];
  readonly partial?: boolean;
}

/** Stands in for rules, passing their specs through `change`. */
const adjusted = (rules: readonly unknown[], change: (spec: NamedSpec) => NamedSpec) => [
  createRule('Inherited', (reader) => reader.adjusted(change).read(rules)),
];

function specsOf(rules: readonly unknown[]): NamedSpec[] {
  const specs: NamedSpec[] = [];
  readerOf(scopeOf(false), (spec) => (specs.push(spec), spec)).read(rules);
  return specs;
}

/** A rule across members that was dropped. It still implies its type, by a sibling that only the source may have. */
function dropped(spec: NamedSpec, source: Class): NamedSpec {
  const { implies } = spec;
  const inSource = (place: Place): Place => ({
    ...place,
    owner: {
      target: source,
      sibling(key) {
        const member = modelOf(source, place.scope).members.find((other) => other.key === key)!;
        const last = member.value.steps.find((step) => step.output)?.output ?? member.value;
        return { ...last, wireName: member.wireName };
      },
    },
  });
  return { ...spec, inactive: true, implies: typeof implies === 'function' ? (at) => implies(inSource(at)) : implies };
}

/** A member that two sources have may be absent or null only if both allow it. */
const presenceOfBoth = (...sides: (readonly unknown[])[]) =>
  createRule('IntersectionOf', (reader) => {
    const traits = sides.map((rules) => traitsOf(reader.read(rules)));
    return { traits: { optional: traits.every((own) => own.optional), nullable: traits.every((own) => own.nullable) } };
  });

function deriveFrom(source: Class, { keeps, named = [], partial, crossRules }: Derivation, into: Declared): void {
  const { members, rules, reserved } = declaredOf(source);
  for (const key of named)
    demand(
      members.has(key) || reserved.has(key) || key in sampleOf(source),
      `${source.name} has no member "${key}". Correct the name.`,
    );
  const kept = [...members].filter(([key]) => keeps?.(key) ?? true);
  const hasCrossRules =
    specsOf(rules).some((spec) => spec.step) ||
    kept.some(([, member]) => specsOf(member.rules).some((spec) => spec.cross));
  demand(
    !hasCrossRules || crossRules === 'keep' || crossRules === 'drop',
    `${source.name} has rules across members. Say what becomes of them: { crossRules: 'keep' } or 'drop'.`,
  );

  const drops = crossRules === 'drop';
  for (const [key, member] of kept) {
    const own = drops ? adjusted(member.rules, (spec) => (spec.cross ? dropped(spec, source) : spec)) : member.rules;
    const optional = partial ? [createRule('Optional', () => ({ traits: { optional: true } }))] : [];
    const shared = into.members.get(key)?.rules;
    const all = shared ? [...shared, ...own, presenceOfBoth(shared, own)] : own;
    into.members.set(key, { ...member, rules: [...all, ...optional] });
  }
  if (!drops) into.rules = [...into.rules, ...rules];

  // Nothing that the source names may come in as an unknown key, under either of its names.
  const wireNames = [...members.values()].flatMap((member) =>
    specsOf(member.rules).flatMap((spec) => spec.traits?.wireName ?? []),
  );
  for (const key of [...reserved, ...members.keys(), ...wireNames, ...Object.keys(sampleOf(source))])
    into.reserved.add(key);
}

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
  ownDeclarations(Derived).base = () => {
    const declared: Declared = { members: new Map(), rules: [], reserved: new Set() };
    for (const source of sources) located(name, () => deriveFrom(source, derivation, declared));
    return declared;
  };
  return Derived as new () => T;
}

/**
 * A class with the members of `source`, all optional and without defaults, so that a PATCH overwrites only what it sent.
 *
 * @example
 * class UpdateUser extends PartialOf(User) {}
 */
export const PartialOf = <T extends object>(source: Class<T>, options?: DeriveOptions): new () => Partial<Data<T>> =>
  derive({ ...options, name: 'PartialOf', sources: [source], partial: true });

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
