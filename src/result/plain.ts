import { demand } from './errors.js';

/** Decides which fields of an object go out, and under which names. Each field brings the lens for its own value. */
export interface Lens {
  /** The lens for the items of a list, set or map. */
  items(): Lens;
  /** `data` is `source`, or what its `toJSON` gave. */
  fields(source: object, data: object): [name: string, value: unknown, lens: Lens][];
}

/** Holds the lens that hides write-only members, once one is declared; shared by every compatible copy of this package. */
export const outbound = ((globalThis as Record<symbol, unknown>)[Symbol.for('verdict-dto.outbound.2')] ??= {}) as {
  lens?: Lens;
};

/** Copies a value as JSON data: bigints, dates and patterns become text, a Set a list and a Map an object. */
export function toPlain(source: unknown, lens?: Lens, ancestors: unknown[] = []): unknown {
  if (typeof source === 'bigint') return String(source);
  if (typeof source === 'function' || typeof source === 'symbol') return undefined;
  if (source instanceof RegExp) return source.source;
  const { toJSON } = (source ?? {}) as { toJSON?: unknown };
  const data: unknown = typeof toJSON === 'function' ? toJSON.call(source) : source;
  if (typeof data !== 'object' || !data) return data;

  demand(
    !ancestors.includes(source),
    'A value that contains itself has no JSON. Put WriteOnly() on the back reference.',
  );
  const items = lens?.items();
  const copy = (value: unknown, inner = items) => toPlain(value, inner, ancestors);
  ancestors.push(source);
  let plain;
  if (Array.isArray(data) || data instanceof Set) plain = Array.from(data, (item) => copy(item) ?? null);
  else {
    const fields: [unknown, unknown, Lens?][] =
      data instanceof Map ? [...data] : (lens?.fields(source as object, data) ?? Object.entries(data));
    const copies = fields.map(([name, value, inner]) => [toPlain(name), copy(value, inner)]);
    plain = Object.fromEntries(copies.filter(([, value]) => value !== undefined));
  }
  ancestors.pop();
  return plain;
}

/** Freezes what `toPlain` gave, all the way down. Numbers that JSON would turn into null become text. */
export function freezeDeep(data: unknown): unknown {
  if (typeof data === 'number') return Number.isFinite(data) ? data || 0 : String(data);
  if (typeof data === 'object' && data) {
    for (const [key, value] of Object.entries(data)) (data as Record<string, unknown>)[key] = freezeDeep(value);
  }
  return Object.freeze(data);
}
