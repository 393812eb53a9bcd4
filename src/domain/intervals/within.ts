import { reporter } from '../../engine/report.js';
import { callOut } from '../../engine/run.js';
import { typeOfValue } from '../../engine/types/of-value.js';
import { within } from '../../locales/english.js';
import { anyType } from '../../model/infer-type.js';
import type { Keywords, Operation } from '../../model/model.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import type { Site } from '../../model/spec.js';
import { demand } from '../../result/errors.js';
import { type BoundRule, magnitudeOf } from '../../rules/order/bounds.js';
import { type Cut, holds, piecesOf, type Region } from './cuts.js';
import { type IntervalSet, regionOf } from './interval.js';

/** JSON has no infinities, and no number lies beyond them. */
function boundKeywords(cut: Cut | undefined, side: 'lower' | 'upper'): Keywords {
  const value = Number(cut?.value ?? NaN);
  if (!Number.isFinite(value)) return value === (side === 'lower' ? Infinity : -Infinity) ? { not: {} } : {};
  if (side === 'lower') return { [cut!.after ? 'exclusiveMinimum' : 'minimum']: value };
  return { [cut!.after ? 'maximum' : 'exclusiveMaximum']: value };
}

function keywordsOf(region: Region): Keywords {
  const anyOf = piecesOf(region).map(([lower, upper]) => ({
    ...boundKeywords(lower, 'lower'),
    ...boundKeywords(upper, 'upper'),
  }));
  return anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? { not: {} });
}

function operationOf(set: IntervalSet<unknown>, site: Site): Operation {
  const region = regionOf(set);
  const failure = site.failure({ within }, { interval: String(set) });
  demand(
    !site.type.scale || region.order?.name === 'custom',
    'Its bounds cannot be compared with decimals or local times. Use Range, or give the interval { compare }.',
  );
  if (region.order?.name === 'dates')
    return { kind: 'test', failure, test: (value) => holds(region, new Date(magnitudeOf(value))) };
  if (region.order?.name !== 'custom') {
    const schema = site.type.name === 'number' ? keywordsOf(region) : undefined;
    return { kind: 'test', failure, schema, test: (value) => holds(region, value) };
  }
  const refuse = reporter(failure);
  return {
    kind: 'report',
    failure,
    bind: () => (value, run, depth) => {
      if (!callOut(run, () => holds(region, value))) refuse(run, depth);
      return value;
    },
  };
}

const ACCEPTED = { numbers: ['number', 'bigint'], dates: ['date', 'string'], custom: undefined };

/**
 * Takes a value that lies in an interval, or in a set of them. An interval of dates takes ISO text too.
 *
 * @example
 * class Booking {
 *   @Within(Interval.closedOpen(9, 12).union(Interval.closedOpen(13, 17))) hour!: number;
 * }
 */
export const Within: <T>(
  set: IntervalSet<T>,
  options?: RuleOptions,
) => [T] extends [number | bigint | Date] ? BoundRule<T> : Rule<T, T, never, 'weak'> = /* @__PURE__ */ ruleFactory(
  'Within',
  (set, options) => {
    const { order } = regionOf(set);
    const isLikeSample = (value: unknown) => value instanceof (order!.sample as object).constructor;
    return {
      options,
      implies: order && (typeOfValue(order.sample) ?? { ...anyType, is: isLikeSample }),
      accepts: order && ACCEPTED[order.name],
      operation: (site) => operationOf(set, site),
    };
  },
);
