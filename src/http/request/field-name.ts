import type { Shape } from './shape.js';

/** Stands for `[]`, the next item of a list. */
export const NEXT = null;

/** A key in a field's name. */
export type Key = string | typeof NEXT;

const FIRST = /[^.[\]]+/y;
const LATER = /\.([^.[\]]+)|\[([^[\]]*)\]/y;

/** Whether a key is written as a list index. */
export const isIndex = (key: string): boolean => /^(?:0|[1-9]\d*)$/.test(key);

/**
 * The keys in a name such as `a.b`, `a[b]`, `a[0].b` or `a[]`; it stops at one past `limit`. A name that is none of
 * these is one key, and so is a wire name, such as `hub.mode`.
 */
export function keysOf(name: string, shape: Shape | undefined, limit: number): Key[] {
  FIRST.lastIndex = 0;
  if (shape?.names.has(name)) return [name];
  if (shape?.names.has(name.slice(0, -2)) && name.endsWith('[]')) return [name.slice(0, -2), NEXT];
  const first = FIRST.exec(name)?.[0];
  const keys: Key[] = first === undefined ? [] : [first];
  // Only a list as the whole input has names that start with an index.
  if (!name || (first === undefined && !shape?.isList)) return [name];

  LATER.lastIndex = first?.length ?? 0;
  while (LATER.lastIndex < name.length && keys.length <= limit) {
    const match = LATER.exec(name);
    if (!match) return [name];
    keys.push(match[1] ?? (match[2] || NEXT));
  }
  return keys;
}
