// A place is a path of member names, spelled as a property: `lines[0].sku`. The form keeps all it knows by place.
import { parseProperty } from '../../result/parse-property.js';
import { type Path, propertyOf } from '../../result/path.js';

/** The keys of a place. */
export const keysOf = (place: string): Path => parseProperty(place)!;

/** A place and those above it, nearest first. */
export const upFrom = (path: Path): string[] =>
  Array.from({ length: path.length + 1 }, (_, steps) => propertyOf(path.slice(0, path.length - steps)));

/** Whether a place is `outer` or lies inside it. */
export const isWithin = (place: string, outer: string): boolean =>
  !outer || (place.startsWith(outer) && /^($|[.[])/.test(place.slice(outer.length)));

/** The entries whose place passes a test. */
export const filterPlaces = <T>(map: ReadonlyMap<string, T>, keeps: (place: string) => boolean): Map<string, T> =>
  new Map([...map].filter(([place]) => keeps(place)));

/** Makes entries follow the items of a list, whose old indexes `order` gives in their new order. */
export function reorderPlaces<T>(map: ReadonlyMap<string, T>, list: string, order: readonly number[]): Map<string, T> {
  const newIndexes = new Map(order.map((from, to) => [from, to]));
  return new Map(
    [...map].flatMap(([place, entry]): [string, T][] => {
      const [, index, rest] = (place.startsWith(list) && /^\[(\d+)\](.*)/s.exec(place.slice(list.length))) || [];
      if (index === undefined) return [[place, entry]];
      const to = newIndexes.get(Number(index));
      return to === undefined ? [] : [[`${list}[${to}]${rest}`, entry]];
    }),
  );
}
