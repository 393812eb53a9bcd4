import type { Class } from '../../model/rule-types.js';
import type { Fields } from '../../model/runtime.js';
import { classOf, exitTableOf, isDto } from '../../model/exit-table.js';
import { hasToJson } from '../../writer/write.js';

/** The class of each instance in a payload that has rules, and so may have a member that must not leave. */
export function* dtoClassesIn(payload: unknown): Generator<Class> {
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

/** Whether a payload holds any such instance. */
export const holdsDto = (payload: unknown): boolean => !dtoClassesIn(payload).next().done;
