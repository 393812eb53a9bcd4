// Nest's mapped types know nothing of our rules, but copy class-transformer's decorators member by member. A marker
// among those shows which members of which class went where.
import type { TransformMetadata } from 'class-transformer';
import { defaultMetadataStorage } from 'class-transformer/cjs/storage.js';
import type { Class } from '../../model/rule-types.js';

type Row = TransformMetadata & { readonly copiedFrom?: Class };
type Rows = Map<string, Row[]>;

/** The names of the members that a mapped type took, by source. */
export type Copies = Map<Class, Set<string>>;

/** Kept on the table, so that every copy of this package finds the same record. */
const COPIES = Symbol.for('verdict-dto.mapped-types');

const table = () =>
  (defaultMetadataStorage as { _transformMetadatas: Map<Class, Rows> & { [COPIES]?: WeakMap<object, Copies> } })
    ._transformMetadatas;

/** What a mapped type took from classes with our rules; nothing for any other class. */
export const copiesOf = (target: object): Copies | undefined => table()[COPIES]?.get(target);

/**
 * Records what mapped types copy. They read a class's rows with `get(source).entries()`, which class-transformer itself
 * never calls, and store them with `set`. So the markers exist only between those two calls.
 */
export function watchCopies(keysToMark: (source: Class) => string[] | undefined): void {
  const rowsByClass = table();
  if (rowsByClass[COPIES]) return;
  const copies = (rowsByClass[COPIES] = new WeakMap());
  const store = rowsByClass.set.bind(rowsByClass);

  rowsByClass.has = (source) => {
    const keys = source?.prototype && keysToMark(source);
    if (!keys) return !!rowsByClass.get(source);
    const rows = rowsByClass.get(source) ?? new Map<string, Row[]>();
    const marked = (key: string) => [...(rows.get(key) ?? []), { copiedFrom: source } as Row];
    rows.entries = () => new Map([...rows.keys(), ...keys].map((key) => [key, marked(key)])).entries();
    return !!store(source, rows);
  };

  rowsByClass.set = (target, rows) => {
    for (const [key, all] of rows) {
      for (const { copiedFrom: source } of all) {
        if (!source || source === target) continue;
        const sources = (copies.get(target) ?? copies.set(target, new Map()).get(target)) as Copies;
        sources.set(source, (sources.get(source) ?? new Set<string>()).add(key));
      }
      // A lone marker must not take the place of a transform that another source gave.
      const real = all.filter((row) => !row.copiedFrom);
      const kept = real.length
        ? real
        : rowsByClass
            .get(target)
            ?.get(key)
            ?.filter((row) => !row.copiedFrom);
      if (kept) rows.set(key, kept);
      else rows.delete(key);
    }
    return store(target, rows);
  };
}
