import { declaredOf } from '../../model/declared.js';
import type { Class } from '../../model/rule-types.js';

/** Whether an object without keys is empty, as opposed to keeping its state to itself. */
const showsItsState = ({ constructor }: object) =>
  typeof constructor !== 'function' || constructor === Object || declaredOf(constructor as Class).members.size > 0;

/** Up to this length, reading a value again costs less than remembering it. */
const SHORT = 64;

/**
 * Makes a function that gives equal values the same number: dates by their time, lists and objects by their contents.
 * Each object that is not tiny is read once, so comparing many values takes linear time.
 */
export function fingerprinter(): (value: unknown) => number {
  const byValue = new Map<unknown, number>();
  const byContents = new Map<string, number>();
  let next = 0;

  /** A part of an object. Small primitives are spelt out, which spares a table of them all. */
  function spell(value: unknown): string {
    if (typeof value === 'number') return `n${value}`;
    return typeof value === 'string' && value.length <= SHORT ? JSON.stringify(value) : `#${fingerprint(value)}`;
  }

  const spellEntry = ([key, value]: [unknown, unknown]) => `${spell(key)}:${spell(value)}`;

  function contentsOf(object: object): string | undefined {
    if (object instanceof Date) return `date ${+object}`;
    if (Array.isArray(object)) return `list ${Object.entries(object).map(spellEntry).join()} ${object.length}`;
    if (object instanceof Set) return `set ${[...object].map(spell).sort().join()}`;
    const entries = object instanceof Map ? [...object] : Object.entries(object);
    if (entries.length || object instanceof Map || showsItsState(object)) return entries.map(spellEntry).sort().join();
    // An object with hidden state, such as a URL or a File, equals only itself, unless it has a `toJSON`.
    const { toJSON } = object as { toJSON?: unknown };
    return typeof toJSON === 'function' ? `json ${spell(toJSON.call(object))}` : undefined;
  }

  function numberFor(contents: string, unused: number): number {
    if (!byContents.has(contents)) byContents.set(contents, unused);
    return byContents.get(contents)!;
  }

  function fingerprint(value: unknown): number {
    // V8 hashes a bigint by its lowest 64 bits, so a sender could make them all collide.
    if (typeof value === 'bigint') return numberFor(`bigint ${value.toString(16)}`, next++);
    const known = byValue.get(value);
    if (known !== undefined) return known;
    // Set before looking inside, so that an object that contains itself ends.
    const own = next++;
    byValue.set(value, own);
    const contents = typeof value === 'object' && value ? contentsOf(value) : undefined;
    if (contents === undefined) return own;
    const print = numberFor(contents, own);
    if (contents.length <= SHORT && !contents.includes('#')) byValue.delete(value);
    else byValue.set(value, print);
    return print;
  }

  return fingerprint;
}

/** Whether two values are equal by their contents. */
export function areEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  const fingerprint = fingerprinter();
  return fingerprint(a) === fingerprint(b);
}
