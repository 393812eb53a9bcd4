// A field key is a path of member names, spelled as a property: `lines[0].sku`. The form keeps all it knows under those.
import { parseProperty } from '../../result/parse-property.js';
import { type Path, propertyOf } from '../../result/path.js';

/** The path that a field key spells. */
export const pathAt = (fieldKey: string): Path => parseProperty(fieldKey)!;

/** The key of a field and of those around it, nearest first. */
export const upFrom = (path: Path): string[] =>
  Array.from({ length: path.length + 1 }, (_, steps) => propertyOf(path.slice(0, path.length - steps)));

/** Whether a field is `outer` or lies inside it. */
export const isWithin = (fieldKey: string, outer: string): boolean =>
  !outer || (fieldKey.startsWith(outer) && /^($|[.[])/.test(fieldKey.slice(outer.length)));

/** The entries whose field key passes a test. */
export const filterFields = <T>(map: ReadonlyMap<string, T>, keeps: (fieldKey: string) => boolean): Map<string, T> =>
  new Map([...map].filter(([fieldKey]) => keeps(fieldKey)));

/** Makes entries follow the items of a list, whose old indexes `order` gives in their new order. */
export function reorderFields<T>(map: ReadonlyMap<string, T>, list: string, order: readonly number[]): Map<string, T> {
  const newIndexes = new Map(order.map((from, to) => [from, to]));
  return new Map(
    [...map].flatMap(([fieldKey, entry]): [string, T][] => {
      const [, index, rest] = (fieldKey.startsWith(list) && /^\[(\d+)\](.*)/s.exec(fieldKey.slice(list.length))) || [];
      if (index === undefined) return [[fieldKey, entry]];
      const to = newIndexes.get(Number(index));
      return to === undefined ? [] : [[`${list}[${to}]${rest}`, entry]];
    }),
  );
}
