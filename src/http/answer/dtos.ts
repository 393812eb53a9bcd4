import { declaredOf } from '../../model/declared.js';
import type { Class } from '../../model/rule-types.js';

const declares = new WeakMap<Class, boolean>();

function dtoClassOf(value: object): Class | undefined {
  const target = (Object.getPrototypeOf(value) as object | null)?.constructor as Class | undefined;
  if (typeof target !== 'function' || target === Object) return undefined;
  if (!declares.has(target)) {
    const { members, omitted, sends } = declaredOf(target);
    declares.set(target, members.size + omitted.size > 0 || !!sends);
  }
  return declares.get(target) ? target : undefined;
}

/** The class of each instance in a payload that has rules, and so may have a member that must not leave. */
export function* dtoClassesIn(payload: unknown): Generator<Class> {
  const seen = new Set([payload]);
  for (const value of seen) {
    if (typeof value !== 'object' || !value || ArrayBuffer.isView(value)) continue;
    const target = dtoClassOf(value);
    if (target) yield target;
    const contents = value instanceof Set || value instanceof Map ? value.values() : Object.values(value);
    for (const inner of contents) if (typeof inner === 'object') seen.add(inner);
  }
}

/** Whether a payload holds any such instance. */
export const holdsDto = (payload: unknown): boolean => !dtoClassesIn(payload).next().done;
