import { demand } from '../../result/errors.js';
import type { Comparer } from '../../rules/order/bounds.js';

/** How the values of an interval are put in order. */
export interface Order {
  readonly name: 'numbers' | 'dates' | 'custom';
  readonly compare: Comparer<never>;
  /** One of the bounds that it was made for, which shows the type of the values. */
  readonly sample: unknown;
}

const isNumeric = (value: unknown) => typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value));
const isDate = (value: unknown) => value instanceof Date && !Number.isNaN(+value);
const natural = (a: number, b: number) => (a < b ? -1 : a > b ? 1 : 0);

/** Whether a value has a place in an order. NaN and an invalid date have none. */
export function isOrdered(value: unknown, order: Order | undefined): boolean {
  if (order?.name === 'custom') return value !== undefined && value !== null;
  if (!order) return value !== undefined && value !== null && !Number.isNaN(value instanceof Date ? +value : value);
  return order.name === 'dates' ? isDate(value) : isNumeric(value);
}

/** The order of these bounds; none without any. */
export function orderOf(bounds: readonly unknown[], compare?: Comparer<never>): Order | undefined {
  if (!bounds.length) return undefined;
  const [sample] = bounds;
  const order: Order = compare
    ? { name: 'custom', compare, sample }
    : { name: sample instanceof Date ? 'dates' : 'numbers', compare: natural, sample };
  demand(
    typeof order.compare === 'function' && bounds.every((bound) => isOrdered(bound, order)),
    'Give an interval numbers, bigints or valid dates, of one kind; for anything else add { compare }.',
  );
  return order;
}

/** The order of two sets that are combined. */
export function sharedOrder(a: Order | undefined, b: Order | undefined): Order | undefined {
  demand(
    !a || !b || (a.name === b.name && (a.name !== 'custom' || a.compare === b.compare)),
    'These intervals have different orders. Give them bounds of one kind, or the same compare function.',
  );
  return a ?? b;
}

/** Compares two values; NaN where the comparer cannot. */
export function compareIn(order: Order, a: unknown, b: unknown): number {
  const answer: unknown = order.compare(a as never, b as never);
  demand(typeof answer === 'number', 'compare must return a number: below zero when its first value comes first.');
  return answer;
}
