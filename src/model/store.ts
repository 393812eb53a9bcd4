import type { TypeHint } from './model.js';
import type { Class } from './rule-types.js';
import type { NamedSpec, Reader } from './spec.js';

/** What a member is resolved from. */
export interface Draft {
  readonly specs: NamedSpec[];
  readonly hint?: TypeHint;
}

/** How another library sends a member out. */
export interface ForeignExit {
  readonly hidden?: boolean;
  /** It goes out also when it is a getter or a method, or when the class sends only what is exposed. */
  readonly exposed?: boolean;
  readonly wireName?: string;
  /** Name the classes that a plain object in this member of `source` stands for. */
  readonly specsIn?: (source: object) => readonly NamedSpec[];
  /** Gives the value that goes out in its place. */
  readonly send?: (value: unknown, source: object) => unknown;
  /** `send` may give a value of another type. */
  readonly isTransformed?: boolean;
}

/** A member as its rules and the other sources declare it. */
export interface DeclaredMember {
  rules: readonly unknown[];
  hint?: TypeHint;
  /** Has the last word on all of the member's rules. It gives nothing where the member takes no part in the scope. */
  adapt?(draft: Draft, reader: Reader, key: string): Draft | undefined;
  exit?: ForeignExit;
}

/** All that is declared of a class, inheritance applied. Each source gets it in turn, and may change it. */
export interface Declared {
  readonly members: Map<string, DeclaredMember>;
  rules: readonly unknown[];
  readonly reserved: Set<string>;
  /** Nothing goes out but the members that are exposed. */
  sendsOnlyExposed?: boolean;
}

/** Adds what another library knows of a class. */
export type Source = (target: Class, declared: Declared) => void;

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

/** One store for all copies of this package, so that a class decorated through one validates through any other. */
export const store = ((globalThis as Record<symbol, unknown>)[Symbol.for('verdict-dto.store')] ??= {
  declarations: new WeakMap(),
  sources: new Map(),
  revision: 0,
}) as Store;

// Without this symbol tsc hands standard decorators no metadata object. esbuild and swc fall back on the same key.
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');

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
