import type { Class } from './rule-types.js';
import type { Draft, NamedSpec, Reader, TypeHint } from './spec.js';

/** One thing that a class declares: a list of our rules, or what another library's `source` found. */
export interface Entry {
  readonly rules?: readonly unknown[];
  readonly source?: string;
}

/** Entries under the object that each was read from, so that one which two classes inherit counts once. */
export type Entries = ReadonlyMap<object, Entry>;

export interface DeclaredMember {
  readonly entries: Entries;
  readonly hint?: TypeHint;
  /** For a member that several sources of an `IntersectionOf` have: the member in each. */
  readonly sides?: readonly DeclaredMember[];
}

/** What is declared of a class. A source gives a part of it, and `merge` puts the parts together. */
export interface Declared {
  readonly members: ReadonlyMap<string, DeclaredMember>;
  /** The rules on the class itself. */
  readonly whole: Entries;
  /** The members that a derived class left out. A secret among them stays one. */
  readonly omitted: ReadonlyMap<string, DeclaredMember>;
  /** Keys that input must not fill. */
  readonly reserved: ReadonlySet<string>;
  /** What goes out: by default every property, else only the declared members, or only the exposed ones. */
  readonly sends?: 'declared' | 'exposed';
  /** In a source's part: its members go to the end, in its order. */
  readonly reorders?: boolean;
}

/** How another library sends a member out. */
export interface ForeignExit {
  readonly hidden?: boolean;
  /** The member goes out also when it is a getter or a method, or when the class sends only what is exposed. */
  readonly exposed?: boolean;
  readonly wireName?: string;
  /** Name the classes that a plain object in this member of `source` stands for. */
  readonly specsIn?: (source: object) => readonly NamedSpec[];
  /** Gives the value that goes out in its place. */
  readonly send?: (value: unknown, source: object) => unknown;
  /** `send` may give a value of another type. */
  readonly isTransformed?: boolean;
}

/** Reads what another library knows of a class. */
export interface Source {
  /** What the class takes over from other classes than its parent. The class's own rules follow it. */
  base?(target: Class): Partial<Declared> | undefined;
  /** What follows the class's own rules, given all that is known so far. */
  declare(target: Class, known: Declared): Partial<Declared> | undefined;
  /** Adapts a member that has an entry of this source. Gives nothing where input does not fill the member. */
  adapt?(member: DeclaredMember, key: string, draft: Draft, reader: Reader): Draft | undefined;
  /** Whether this source lets a member be absent or null. */
  letsOff?(member: DeclaredMember, key: string, reader: Reader): boolean;
  exitOf?(member: DeclaredMember, key: string): ForeignExit | undefined;
}

/** What one class declares itself. */
export interface OwnDeclarations {
  readonly members: Map<string, unknown[]>;
  readonly rules: unknown[];
  /** Takes the place of the parent class, for a derived class. */
  base?: () => Declared;
  /** What a derived class was made from, for the rules that a call brings for those classes. */
  origin?: { readonly sources: readonly Class[]; readonly partial?: boolean; readonly crossRules?: 'keep' | 'drop' };
  /** A model was resolved from this, and is out of date if it changes. */
  used?: boolean;
}

interface Store {
  /** By class, or by its metadata object under standard decorators, which do not get to see the class. */
  readonly declarations: WeakMap<object, OwnDeclarations>;
  readonly sources: Map<string, Source>;
  /** Goes up whenever resolved models may be out of date. */
  revision: number;
}

/** Goes up when a rule or a store of one release can no longer be read by the next. */
export const VERSION = 2;

const globals = globalThis as Record<symbol, Store | undefined>;

/** One store for all compatible copies of this package, so that a class decorated through one works in any other. */
export const store: Store = (globals[Symbol.for(`verdict-dto.store.${VERSION}`)] ??= {
  declarations: new WeakMap(),
  sources: new Map(),
  revision: 0,
});

// Without this symbol tsc hands standard decorators no metadata object. esbuild and swc fall back on the same key.
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');

/** The fix for a class or a rule from a copy with another version. */
export const OTHER_COPY = 'It comes from an incompatible copy of verdict-dto. Install one version: npm dedupe.';

/** Whether an incompatible copy holds rules for this class or metadata object. Every version keeps these fields. */
export const isDeclaredElsewhere = (holder: object): boolean =>
  Object.getOwnPropertySymbols(globals).some((key) => {
    const other = key.description?.startsWith('verdict-dto.store') && globals[key] !== store && globals[key];
    const own = other ? other.declarations?.get(holder) : undefined;
    return own?.members?.size || own?.rules?.length || own?.base;
  });

/** The declarations of a class or a metadata object, made on first asking. */
export function ownDeclarations(holder: object): OwnDeclarations {
  let own = store.declarations.get(holder);
  if (!own) store.declarations.set(holder, (own = { members: new Map(), rules: [] }));
  return own;
}

/** The list to add rules to, for a member or without `key` for the class. */
export function rulesToExtend(holder: object, key?: string): unknown[] {
  const own = ownDeclarations(holder);
  if (own.used) store.revision++;
  if (key === undefined) return own.rules;
  if (!own.members.has(key)) own.members.set(key, []);
  return own.members.get(key)!;
}

/** Registers a source of rules; a second one of the same name, as from another copy of the package, is not needed. */
export function addSource(name: string, source: Source): void {
  if (store.sources.has(name)) return;
  store.sources.set(name, source);
  store.revision++;
}
