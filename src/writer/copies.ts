import { classOf, exitTableOf } from '../model/exit-table.js';
import type { Fields } from '../model/runtime.js';
import { isObject, UNWATCHED_DEPTH } from './write.js';

/**
 * What a `toJSON` made of `original`, without the secrets of the instances inside that it copied. Mongoose and
 * `instanceToPlain` make plain objects of those, so the original's structure must tell their classes.
 */
export function withoutCopiedSecrets(copy: unknown, original: unknown, depth = 0): unknown {
  if (!isObject(copy) || !isObject(original) || copy === original || depth > UNWATCHED_DEPTH) return copy;
  const inner = (value: unknown, source: unknown) => withoutCopiedSecrets(value, source, depth + 1);
  if (Array.isArray(copy)) {
    const items = Array.isArray(original) || original instanceof Set ? [...(original as unknown[])] : [];
    return copy.map((item, index) => inner(item, items[index]));
  }
  if (classOf(copy)) return copy;
  const target = classOf(original);
  const exits = target && exitTableOf(target).exits;
  const sourceOf = (name: string): unknown =>
    original instanceof Map ? original.get(name) : (original as Fields)[exits?.get(name)?.key ?? name];
  return Object.fromEntries(
    Object.entries(copy).flatMap(([name, value]) =>
      exits?.get(name)?.hidden ? [] : [[name, isObject(value) ? inner(value, sourceOf(name)) : value]],
    ),
  );
}
