import type { Fields } from '../../model/runtime.js';
import { classesIn, classOf, type ExitTable, exitTableOf, isDto, itemSpecs } from '../../model/exit-table.js';
import { outbound, toPlain } from '../../result/plain.js';
import { hasToJson } from '../../writer/write.js';

/** The table of each instance in a payload that has rules, and so may have a member that must not leave. */
function* dtoTablesIn(payload: unknown): Generator<ExitTable> {
  const seen = new Set([payload]);
  const visit = (inner: unknown) => typeof inner === 'object' && seen.add(inner);
  for (const value of seen) {
    if (typeof value !== 'object' || !value || value instanceof Date || ArrayBuffer.isView(value)) continue;
    const target = classOf(value);
    const table = target && exitTableOf(target);
    if (table && isDto(table)) yield table;
    // A `toJSON` may bring out what private fields hold.
    if (hasToJson(value)) visit(value.toJSON());
    if (Array.isArray(value) || value instanceof Set || value instanceof Map) value.forEach(visit);
    else for (const key of Object.keys(value)) if (!table?.exits.get(key)?.hidden) visit((value as Fields)[key]);
  }
}

/** Deeper data is left to the full search, which also copes with cycles. */
const MAX_PLAIN_DEPTH = 32;

/** Whether a value is made of plain objects, lists and dates alone. Most are, and this walk costs least. */
export function isPlainData(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function';
  if (depth > MAX_PLAIN_DEPTH) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Array.prototype) {
    for (const item of value as unknown[]) if (!isPlainData(item, depth + 1)) return false;
    return !('toJSON' in value);
  }
  if (prototype !== Object.prototype && prototype !== null) return prototype === Date.prototype;
  for (const key in value) {
    const inner = (value as Fields)[key];
    if (typeof inner !== 'string' && typeof inner !== 'number' && !isPlainData(inner, depth + 1)) return false;
  }
  return (value as { toJSON?: unknown }).toJSON === undefined;
}

/** Whether a payload holds an instance of a class with rules. */
export const holdsDto = (payload: unknown): boolean => !isPlainData(payload) && !dtoTablesIn(payload).next().done;

/** Whether a class withholds a member, or names a class that does: a plain row may stand there. */
function searchForSecret(first: ExitTable): boolean {
  const tables = new Set([first]);
  for (const { exits, sends } of tables) {
    if (sends) return true;
    for (const exit of exits.values()) {
      // Only an instance tells which class a `@Type` names.
      if (exit.hidden || exit.specsIn) return true;
      for (let { specs } = exit; specs.length; specs = itemSpecs(specs)) {
        for (const target of classesIn(specs)) tables.add(exitTableOf(target));
      }
    }
  }
  return false;
}

const secrecy = new WeakMap<ExitTable, boolean>();

/** A payload that the framework writes itself, less its secrets. Names stay, and a payload without secrets is not copied. */
export function withoutSecrets(payload: unknown): unknown {
  if (!outbound.lens || isPlainData(payload)) return payload;
  for (const table of dtoTablesIn(payload)) {
    if (!secrecy.has(table)) secrecy.set(table, searchForSecret(table));
    if (secrecy.get(table)) return toPlain(payload, outbound.lens);
  }
  return payload;
}
