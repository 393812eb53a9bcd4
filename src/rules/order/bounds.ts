import { callOut } from '../../engine/run.js';
import { reporter } from '../../engine/report.js';
import { isoInstant } from '../../engine/types/date.js';
import { typeOfValue } from '../../engine/types/of-value.js';
import type { Wording } from '../../locales/locale.js';
import { anyType } from '../../model/infer-type.js';
import type { Keywords } from '../../model/model.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import type { Spec } from '../../model/spec.js';
import { demand } from '../../result/errors.js';
import type { Params } from '../../result/message.js';
import { demandFunction } from '../arguments.js';

/** A value with an order of its own; text must be an ISO date or time, or a decimal. */
export type Ordered = number | bigint | Date | string;

/** Puts any two values in order: below zero when `a` comes first, zero when they are level. */
export type Comparer<T> = (a: T, b: T) => number;

/** The options of a rule on values that have no order of their own. */
export interface CompareOptions<T> extends RuleOptions {
  readonly compare: Comparer<T>;
}

/** The rule that a bound of this type makes. */
export type BoundRule<Bound> = [Bound] extends [number]
  ? Rule<number, number | bigint | `${number}`, never, 'weak'>
  : [Bound] extends [bigint]
    ? Rule<bigint>
    : Rule<[Bound] extends [Date] ? Date : string, Date | string, never, 'weak'>;

/** A leap second, which no Date can hold, counts as the last millisecond of its day in UTC. */
function instantOf(text: string): number {
  const ordinary = text.replace(/:60(\.\d+)?/, ':59.999');
  const instant = isoInstant(ordinary);
  return ordinary !== text && (instant + 1) % 86_400_000 ? NaN : instant;
}

/** A value as something that `<` can compare; NaN for text that is no ISO date. */
export const magnitudeOf = (value: unknown): number =>
  typeof value === 'string' ? instantOf(value) : value instanceof Date ? value.getTime() : (value as number);

/** A lower bound, an upper bound or both. */
export interface Bounds {
  readonly limits: { readonly min?: unknown; readonly max?: unknown };
  /** Whether a value level with a bound lies outside it. */
  readonly open?: boolean;
  readonly text: Wording;
  readonly dateText?: Wording;
  /** The limits by default. */
  readonly params?: Params;
}

function comparedSpec({ limits, open, text }: Bounds, compare: Comparer<unknown>, options?: RuleOptions): Spec {
  const { min, max } = limits;
  demandFunction(compare);
  demand(Object.values(limits).every(anyType.is), 'Give it a bound at each end that it has.');
  const inOrder = (a: unknown, b: unknown) =>
    a === undefined || b === undefined || (open ? compare(a, b) < 0 : compare(a, b) <= 0);
  demand(inOrder(min, max), 'Its min is above its max. Swap them.');
  const bound = (min ?? max) as object;
  return {
    options,
    implies: typeOfValue(bound) ?? { ...anyType, is: (value) => value instanceof bound.constructor },
    operation(site) {
      const outside = reporter(site.failure(text, limits));
      return {
        kind: 'report',
        bind: () => (value, run, depth) => {
          if (!callOut(run, () => inOrder(min, value) && inOrder(value, max))) outside(run, depth);
          return value;
        },
      };
    },
  };
}

/** The spec of a rule that holds a value within bounds. */
export function boundsSpec(bounds: Bounds, options?: RuleOptions): Spec {
  const { compare } = (options ?? {}) as Partial<CompareOptions<unknown>>;
  if (compare) return comparedSpec(bounds, compare, options);

  const { limits, open, text, dateText = text, params = limits } = bounds;
  const given = Object.values(limits);
  const type = typeOfValue(given[0]);
  const fix =
    'Give it numbers, bigints, dates or ISO dates, of one type; for anything else add Decimal() or { compare }.';
  demand(type && type.name !== 'boolean', fix);
  const isTime = /date|string/.test(type.name);
  return {
    options,
    implies: type,
    accepts: isTime ? ['date', 'string'] : [type.name, 'bigint', 'decimal'],
    operation({ type: { name, scale }, failure }) {
      const refusal = failure(isTime && scale?.name !== 'decimal' ? dateText : text, params);
      if (scale) return scale.within(limits, open, refusal);
      demand(
        given.every((bound) => typeOfValue(bound) === type && magnitudeOf(bound) >= -Infinity),
        fix,
      );
      const min = magnitudeOf(limits.min ?? -Infinity);
      const max = magnitudeOf(limits.max ?? Infinity);
      demand(min <= max, 'Its min is above its max. Swap them.');

      const isWithin = open
        ? (value: number) => value > min && value < max
        : (value: number) => value >= min && value <= max;
      const schema: Keywords = {};
      if (Number.isFinite(min)) schema[open ? 'exclusiveMinimum' : 'minimum'] = min;
      if (Number.isFinite(max)) schema[open ? 'exclusiveMaximum' : 'maximum'] = max;
      return {
        kind: 'test',
        isExact: true,
        test: isTime ? (value) => isWithin(magnitudeOf(value)) : isWithin,
        failure: refusal,
        schema: name === 'number' ? schema : undefined,
      };
    },
  };
}
