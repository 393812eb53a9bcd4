import { declaredOf } from '../../model/declared.js';
import type { Class } from '../../model/rule-types.js';

/** Whether an object without keys is empty, as opposed to keeping its state to itself. */
const showsItsState = ({ constructor }: object) =>
  typeof constructor !== 'function' || constructor === Object || declaredOf(constructor as Class).members.size > 0;

/**
 * Makes a function that gives equal values the same number: dates by their time, lists and objects by their contents.
 * Each object is read once, so comparing many values takes linear time.
 */
export function fingerprinter(): (value: unknown) => number {
  const byValue = new Map<unknown, number>();
  const byContents = new Map<string, number>();
  let next = 0;

  function contentsOf(object: object): string | undefined {
    if (object instanceof Date) return `date ${+object}`;
    if (Array.isArray(object)) return `list ${Object.entries(object).map(fingerprintEntry).join()} ${object.length}`;
    if (object instanceof Set) return `set ${[...object].map(fingerprint).sort().join()}`;
    const entries = object instanceof Map ? [...object] : Object.entries(object);
    if (entries.length || object instanceof Map || showsItsState(object)) {
      return `object ${entries.map(fingerprintEntry).sort().join()}`;
    }
    // Its state is hidden, as in a URL or a File. It equals only itself, unless it says what it stands for.
    const { toJSON } = object as { toJSON?: unknown };
    return typeof toJSON === 'function' ? `json ${fingerprint(toJSON.call(object))}` : undefined;
  }

  const fingerprintEntry = ([key, value]: [unknown, unknown]) => `${fingerprint(key)}:${fingerprint(value)}`;

  function fingerprint(value: unknown): number {
    const known = byValue.get(value);
    if (known !== undefined) return known;
    // Set before looking inside, so that an object that contains itself ends.
    let print = next++;
    byValue.set(value, print);
    const contents = typeof value === 'object' && value ? contentsOf(value) : undefined;
    if (contents === undefined) return print;
    if (!byContents.has(contents)) byContents.set(contents, print);
    print = byContents.get(contents)!;
    byValue.set(value, print);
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
