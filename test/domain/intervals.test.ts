import fc from 'fast-check';
import { DefinitionError, Is, IsoDate, parse } from 'verdict-dto';
import { Interval, IntervalSet, Within } from 'verdict-dto/domain';
import { matchers } from 'verdict-dto/testing';
import { describe, expect, test } from 'vitest';

expect.extend(matchers);

/** Each factory, with what it means in plain comparisons. */
const SHAPES = {
  closed: (x, a, b) => a <= x && x <= b,
  open: (x, a, b) => a < x && x < b,
  closedOpen: (x, a, b) => a <= x && x < b,
  openClosed: (x, a, b) => a < x && x <= b,
  atLeast: (x, a) => x >= a,
  greaterThan: (x, a) => x > a,
  atMost: (x, a) => x <= a,
  lessThan: (x, a) => x < a,
  all: () => true,
};

// Bounds are even, so the odd points stand for all that lies between them.
const POINTS = Array.from({ length: 19 }, (_, index) => index - 1);
const bound = fc.nat(8).map((half) => half * 2);
const piece = fc
  .tuple(fc.constantFrom(...Object.keys(SHAPES)), bound, bound)
  .map(([shape, a, b]) => ({ shape, bounds: [Math.min(a, b), Math.max(a, b)] }));
const byRank = (a, b) => b.rank - a.rank;

describe.each([
  ['numbers', (x) => x / 4, undefined],
  ['bigints', (x) => 2n ** 70n + BigInt(x), undefined],
  ['dates', (x) => new Date(x), undefined],
  ['a comparer', (x) => ({ rank: -x }), { compare: byRank }],
])('sets over %s', (_, valueAt, options) => {
  const intervalOf = ({ shape, bounds }) =>
    Interval[shape](...bounds.slice(0, SHAPES[shape].length - 1).map(valueAt), options);
  const sample = fc.array(piece, { maxLength: 4 }).map((pieces) => ({
    set: IntervalSet.of(pieces.map(intervalOf)),
    has: (x) => pieces.some(({ shape, bounds }) => SHAPES[shape](x, ...bounds)),
  }));
  const pointsOf = (set) => POINTS.filter((x) => set.contains(valueAt(x)));
  const forAll = (check) => fc.assert(fc.property(sample, sample, sample, check), { seed: 6, numRuns: 300 });

  test('hold the points that plain comparisons say', () => {
    forAll((a, b) => {
      expect(pointsOf(a.set)).toEqual(POINTS.filter(a.has));
      expect(pointsOf(a.set.union(b.set))).toEqual(POINTS.filter((x) => a.has(x) || b.has(x)));
      expect(pointsOf(a.set.intersect(b.set))).toEqual(POINTS.filter((x) => a.has(x) && b.has(x)));
      expect(pointsOf(a.set.complement())).toEqual(POINTS.filter((x) => !a.has(x)));
      expect(a.set.isEmpty).toBe(!POINTS.some(a.has));
      expect(a.set.equals(b.set)).toBe(POINTS.every((x) => a.has(x) === b.has(x)));
    });
  });

  test('obey the laws of sets', () => {
    forAll(({ set: a }, { set: b }, { set: c }) => {
      const laws = {
        unionCommutes: a.union(b).equals(b.union(a)),
        intersectionCommutes: a.intersect(b).equals(b.intersect(a)),
        unionAssociates: a
          .union(b)
          .union(c)
          .equals(a.union(b.union(c))),
        intersectionAssociates: a
          .intersect(b)
          .intersect(c)
          .equals(a.intersect(b.intersect(c))),
        distributes: a.intersect(b.union(c)).equals(a.intersect(b).union(a.intersect(c))),
        absorbs: a.union(a.intersect(b)).equals(a),
        deMorgan: a.union(b).complement().equals(a.complement().intersect(b.complement())),
        involution: a.complement().complement().equals(a),
        excludedMiddle: a.union(a.complement()).equals(Interval.all()),
        noContradiction: a.intersect(a.complement()).isEmpty,
      };
      expect(Object.keys(laws).filter((law) => !laws[law])).toEqual([]);
    });
  });

  test('list one interval for each unbroken run of points', () => {
    forAll(({ set, has }) => {
      expect(set.intervals).toHaveLength(POINTS.filter((x, index) => has(x) && !(index && has(x - 1))).length);
      expect(set.intervals.flatMap(pointsOf)).toEqual(POINTS.filter(has));
    });
  });
});

test('an interval shows its bounds, and a set its notation', () => {
  expect(Interval.closedOpen(1, 5)).toMatchObject({
    lower: { value: 1, isIncluded: true },
    upper: { value: 5, isIncluded: false },
  });
  expect(Interval.greaterThan(1)).toMatchObject({ lower: { value: 1, isIncluded: false }, upper: undefined });
  expect([Interval.openClosed(1, 5).complement(), Interval.open(1, 1), Interval.all()].map(String)).toEqual([
    '(-∞, 1] ∪ (5, ∞)',
    '∅',
    '(-∞, ∞)',
  ]);
});

test('what has no place in the order lies in no set, nor in its complement', () => {
  const [numbers, dates] = [Interval.closed(1, 5), Interval.atLeast(new Date(0))];
  const sets = [numbers, dates, Interval.atLeast(1, { compare: (a, b) => a - b })].flatMap((set) => [
    set,
    set.complement(),
  ]);
  for (const value of [NaN, new Date(NaN), null, undefined]) {
    expect([...sets, Interval.all()].filter((set) => set.contains(value))).toEqual([]);
  }
  expect([numbers.contains('3'), dates.contains(5)]).toEqual([false, false]);
});

test('changing a date changes no interval', () => {
  const start = new Date(10);
  const interval = Interval.atLeast(start);
  start.setTime(99);
  interval.lower.value.setTime(99);
  expect(interval.contains(new Date(10))).toBe(true);
});

test.each([
  [() => Interval.closed(5, 1), /Swap them/],
  [() => Interval.closed(1, NaN), /numbers, bigints or valid dates/],
  [() => Interval.closed(1, new Date()), /of one kind/],
  [() => Interval.atLeast('a'), /compare/],
  [() => Interval.closed(1, 2, { compare: (a, b) => a > b }), /must return a number/],
  [() => Interval.atLeast(1).union(Interval.atLeast(new Date())), /different orders/],
  [() => Interval.atLeast(1, { compare: byRank }).union(Interval.atLeast(1, { compare: () => 0 })), /same compare/],
  [() => parse(Within([1, 5]), 3), /Within: Expected an interval/],
])('mistake %# is a DefinitionError', (mistake, text) => {
  expect(mistake).toThrow(DefinitionError);
  expect(mistake).toThrow(text);
});

describe('Within', () => {
  const hours = Interval.closedOpen(9, 12).union(Interval.closedOpen(13, 17));
  const year = Interval.closedOpen(new Date('2030-01-01'), new Date('2031-01-01'));
  class Booking {
    @Within(hours) hour!: number;
    @Within(year) start!: Date;
    @IsoDate() @Within(year, { severity: 'warning' }) end!: string;
    @Is(BigInt) @Within(Interval.atLeast(1)) seats!: bigint;
  }

  test('implies its type, and names the set', () => {
    expect(parse(Booking, { hour: 9, start: '2030-01-01', end: '2030-12-31', seats: '1' })).toHaveMessages([]);
    expect(parse(Booking, { hour: 12, start: '2031-01-01', end: '2029-12-31', seats: '0' })).toHaveMessages([
      {
        code: 'within',
        message: 'Hour must lie within [9, 12) ∪ [13, 17).',
        params: { interval: '[9, 12) ∪ [13, 17)' },
      },
      { code: 'within', property: 'start' },
      { code: 'within', property: 'end', severity: 'warning' },
      { code: 'within', property: 'seats' },
    ]);
    expect(parse(Within(hours), '10')).toHaveMessages([{ code: 'type' }]);
  });

  test('an empty set takes nothing', () => {
    expect(parse(Within(IntervalSet.of([])), 1)).toHaveMessages([{ code: 'within' }]);
  });

  test('a comparer sees only values of the type of its bounds, and its exception is its own', () => {
    const letters = Within(Interval.closed('a', 'm', { compare: (a, b) => a.localeCompare(b, 'en') }));
    expect(['B', 'x', 5].map((value) => parse(letters, value).errors[0]?.code)).toEqual([undefined, 'within', 'type']);
    const broken = Within(Interval.atLeast('a', { compare: (a) => a.missing() }));
    expect(() => parse(broken, 'b')).toThrow(TypeError);
  });
});
