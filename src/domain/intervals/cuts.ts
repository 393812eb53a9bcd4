// A set is kept as the sorted places at which membership flips. That form is unique, so no operation has to normalise.
import { compareIn, isOrdered, type Order, sharedOrder } from './order.js';

/** The place just before or just after a value. */
export interface Cut {
  readonly value: unknown;
  readonly after: boolean;
}

/** Any union of intervals. */
export interface Region {
  /** None for everything and for nothing, when made without bounds. */
  readonly order: Order | undefined;
  /** Whether it holds what lies below the first cut. */
  readonly startsInside: boolean;
  readonly cuts: readonly Cut[];
}

/** Puts two cuts in order. */
export const compareCuts = (order: Order, a: Cut, b: Cut): number =>
  compareIn(order, a.value, b.value) || Number(a.after) - Number(b.after);

/** Whether a region holds a value, by binary search. */
export function holds({ order, startsInside, cuts }: Region, value: unknown): boolean {
  if (!isOrdered(value, order)) return false;
  let [passed, end] = [0, cuts.length];
  while (passed < end) {
    const middle = (passed + end) >>> 1;
    const side = compareIn(order!, value, cuts[middle]!.value);
    if (Number.isNaN(side)) return false;
    if (side > 0 || (side === 0 && !cuts[middle]!.after)) passed = middle + 1;
    else end = middle;
  }
  return startsInside !== (passed % 2 === 1);
}

/** The region of the values for which `keeps` holds, given how many of the regions they lie in. */
export function combine(regions: readonly Region[], keeps: (count: number) => boolean): Region {
  const order = regions.map((region) => region.order).reduce(sharedOrder, undefined);
  const flips = regions
    .flatMap(({ startsInside, cuts }) =>
      cuts.map((cut, index) => ({ cut, change: startsInside === (index % 2 === 1) ? 1 : -1 })),
    )
    .sort((a, b) => compareCuts(order!, a.cut, b.cut));

  let count = regions.filter((region) => region.startsInside).length;
  const startsInside = keeps(count);
  const cuts: Cut[] = [];
  flips.forEach(({ cut, change }, index) => {
    count += change;
    const next = flips[index + 1];
    if (next && compareCuts(order!, cut, next.cut) === 0) return;
    const wasInside = startsInside !== (cuts.length % 2 === 1);
    if (keeps(count) !== wasInside) cuts.push(cut);
  });
  return { order, startsInside, cuts };
}

/** The lower and the upper cut of each interval of a region; none on a side that is unbounded. */
export function piecesOf({ startsInside, cuts }: Region): [lower?: Cut, upper?: Cut][] {
  const ends = startsInside ? [undefined, ...cuts] : cuts;
  return Array.from({ length: Math.ceil(ends.length / 2) }, (_, index) => [ends[2 * index], ends[2 * index + 1]]);
}
