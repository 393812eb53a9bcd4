import type { Class } from '../../model/rule-types.js';
import type { Fields } from '../../model/runtime.js';
import { classOf, exitTableOf, isDto } from '../../model/exit-table.js';
import { hasToJson } from '../../writer/write.js';

/** The class of each instance in a payload that has rules, and so may have a member that must not leave. */
function* dtoClassesIn(payload: unknown): Generator<Class> {
  const seen = new Set([payload]);
  const visit = (inner: unknown) => typeof inner === 'object' && seen.add(inner);
  for (const value of seen) {
    if (typeof value !== 'object' || !value || value instanceof Date || ArrayBuffer.isView(value)) continue;
    const target = classOf(value);
    const table = target && exitTableOf(target);
    if (table && isDto(table)) yield target;
    // A `toJSON` may bring out what private fields hold.
    if (hasToJson(value)) visit(value.toJSON());
    if (Array.isArray(value) || value instanceof Set || value instanceof Map) value.forEach(visit);
    else for (const key of Object.keys(value)) if (!table?.exits.get(key)?.hidden) visit((value as Fields)[key]);
  }
}

/** Deeper data is left to the full search, which also copes with cycles. */
const MAX_PLAIN_DEPTH = 32;

/** Whether an object is made only of lists, plain objects, dates and primitives. Allocates nothing. */
function isPlainData(value: object, depth: number): boolean {
  const { constructor, toJSON } = value as Fields;
  if (constructor === Date) return true;
  if (toJSON !== undefined || depth > MAX_PLAIN_DEPTH) return false;
  if (constructor === Array) {
    for (const item of value as unknown[])
      if (typeof item === 'object' && item && !isPlainData(item, depth + 1)) return false;
    return true;
  }
  if (constructor !== Object) return false;
  for (const key in value) {
    const item = (value as Fields)[key];
    if (typeof item === 'object' && item && !isPlainData(item, depth + 1)) return false;
  }
  return true;
}

/** Whether a payload holds an instance of a class with rules. */
export const holdsDto = (payload: unknown): boolean =>
  typeof payload === 'object' && !!payload && !isPlainData(payload, 0) && !dtoClassesIn(payload).next().done;
