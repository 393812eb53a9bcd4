import { demand } from '../../result/errors.js';
import type { Comparer } from '../../rules/order/bounds.js';
import type { Widen } from '../../rules/values/value-set.js';
import { combine, compareCuts, type Cut, holds, piecesOf, type Region } from './cuts.js';
import { compareIn, orderOf } from './order.js';

/**
 * An immutable union of intervals. The order counts as dense, with a value between any two others, so the
 * open interval from 1n to 2n holds no bigint and yet is not `isEmpty`.
 *
 * @example
 * const open: IntervalSet<number> = Interval.closedOpen(9, 12).union(Interval.closedOpen(13, 17));
 */
export interface IntervalSet<T> {
  /** The set's intervals, from low to high. None is empty, and no two overlap or touch. */
  readonly intervals: readonly Interval<T>[];
  readonly isEmpty: boolean;
  /** Never true for NaN or an invalid date. */
  contains(value: T): boolean;
  intersect(other: IntervalSet<T>): IntervalSet<T>;
  union(other: IntervalSet<T>): IntervalSet<T>;
  complement(): IntervalSet<T>;
  /** Whether both hold the same values. */
  equals(other: IntervalSet<T>): boolean;
  /** In the notation of mathematics, such as `[1, 5) ∪ (7, ∞)`. */
  toString(): string;
}

/** One end of an interval. */
interface Bound<T> {
  readonly value: T;
  readonly isIncluded: boolean;
}

/**
 * The values between two bounds, of which either may be missing.
 *
 * @example
 * const adult: Interval<number> = Interval.atLeast(18);
 */
export interface Interval<T> extends IntervalSet<T> {
  readonly lower: Bound<T> | undefined;
  readonly upper: Bound<T> | undefined;
}

/** A date can be changed, so none is shared with the caller. */
const detached = (value: unknown) => (value instanceof Date ? new Date(value) : value);

const spell = (value: unknown) => (value instanceof Date ? value.toISOString() : String(value));

const spellPiece = ([lower, upper]: [Cut?, Cut?]) =>
  `${lower ? (lower.after ? '(' : '[') + spell(lower.value) : '(-∞'}, ` +
  (upper ? spell(upper.value) + (upper.after ? ']' : ')') : '∞)');

/** The region behind an interval or a set, from this or any other copy of the package. */
export function regionOf(set: unknown): Region {
  const region = (set as Partial<RegionSet> | undefined)?.region;
  demand(region?.cuts, 'Expected an interval or a set of them, such as Interval.closed(1, 5).');
  return region;
}

class RegionSet implements IntervalSet<unknown> {
  constructor(readonly region: Region) {}

  get intervals() {
    return piecesOf(this.region).map(([lower, upper]) => new Piece(this.region.order, lower, upper));
  }
  get isEmpty() {
    return !this.region.startsInside && !this.region.cuts.length;
  }
  contains(value: unknown) {
    return holds(this.region, value);
  }
  intersect(other: unknown) {
    return new RegionSet(combine([this.region, regionOf(other)], (count) => count === 2));
  }
  union(other: unknown) {
    return new RegionSet(combine([this.region, regionOf(other)], (count) => count > 0));
  }
  complement() {
    return new RegionSet({ ...this.region, startsInside: !this.region.startsInside });
  }
  equals(other: unknown) {
    return new RegionSet(combine([this.region, regionOf(other)], (count) => count === 1)).isEmpty;
  }
  toString() {
    return piecesOf(this.region).map(spellPiece).join(' ∪ ') || '∅';
  }
}

class Piece extends RegionSet implements Interval<unknown> {
  // Kept beside the region, which has no cuts when the interval is empty.
  readonly #ends: [Cut?, Cut?];

  constructor(order: Region['order'], lower?: Cut, upper?: Cut) {
    const isEmpty = lower && upper && compareCuts(order!, lower, upper) >= 0;
    super({ order, startsInside: !lower, cuts: isEmpty ? [] : [lower ?? [], upper ?? []].flat() });
    this.#ends = [lower, upper];
  }

  get lower() {
    const [cut] = this.#ends;
    return cut && { value: detached(cut.value), isIncluded: !cut.after };
  }
  get upper() {
    const [, cut] = this.#ends;
    return cut && { value: detached(cut.value), isIncluded: cut.after };
  }
}

interface Compared<T> {
  readonly compare: Comparer<T>;
}
type Natural = number | bigint | Date;

interface Between {
  <T extends Natural>(lower: T, upper: Widen<T>): Interval<Widen<T>>;
  <T>(lower: T, upper: T, options: Compared<Widen<T>>): Interval<Widen<T>>;
}
interface Beyond {
  <T extends Natural>(bound: T): Interval<Widen<T>>;
  <T>(bound: T, options: Compared<Widen<T>>): Interval<Widen<T>>;
}

/* @__NO_SIDE_EFFECTS__ */
function between(includesLower: boolean, includesUpper: boolean): Between {
  return ((lower: unknown, upper: unknown, options?: Compared<never>) => {
    const [from, to] = [detached(lower), detached(upper)];
    const order = orderOf([from, to], options?.compare)!;
    demand(compareIn(order, from, to) <= 0, 'The lower bound of the interval is above its upper bound. Swap them.');
    return new Piece(order, { value: from, after: !includesLower }, { value: to, after: includesUpper });
  }) as Between;
}

/* @__NO_SIDE_EFFECTS__ */
function beyond(side: 'above' | 'below', isIncluded: boolean): Beyond {
  return ((bound: unknown, options?: Compared<never>) => {
    const cut = { value: detached(bound), after: (side === 'below') === isIncluded };
    const order = orderOf([cut.value], options?.compare);
    return side === 'above' ? new Piece(order, cut) : new Piece(order, undefined, cut);
  }) as Beyond;
}

/**
 * Makes intervals of numbers, bigints or dates, or with `{ compare }` last of anything.
 *
 * @example
 * Interval.closedOpen(0, 10).contains(10); // false
 * Interval.closed('a', 'm', { compare: new Intl.Collator('en').compare });
 */
export const Interval = {
  /** Both bounds are included. */
  closed: between(true, true),
  /** Neither bound is included. */
  open: between(false, false),
  /** The lower bound is included, the upper one is not. */
  closedOpen: between(true, false),
  /** The upper bound is included, the lower one is not. */
  openClosed: between(false, true),
  atLeast: beyond('above', true),
  greaterThan: beyond('above', false),
  atMost: beyond('below', true),
  lessThan: beyond('below', false),
  /** Every value. */
  all: <T = number>() => new Piece(undefined) as Interval<T>,
} as const;

/**
 * Makes sets of intervals.
 *
 * @example
 * String(IntervalSet.of([Interval.closed(1, 3), Interval.open(2, 5)])); // '[1, 5)'
 */
export const IntervalSet = {
  /** The union of any number of intervals or sets; of none, the empty set. */
  of: <T = number>(sets: Iterable<IntervalSet<T>>) =>
    new RegionSet(combine(Array.from(sets, regionOf), (count) => count > 0)) as IntervalSet<T>,
} as const;
