import { range } from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { type BoundRule, boundsSpec, type CompareOptions, type Ordered } from './bounds.js';
import type { Widen } from '../values/value-set.js';

interface RangeFactory {
  <T>(min: T, max: T, options: CompareOptions<Widen<T>>): Rule<Widen<T>, Widen<T>, never, 'weak'>;
  <T extends Ordered>(min: T, max: Widen<T>, options?: RuleOptions): BoundRule<T>;
}

/**
 * Takes a value from `min` to `max`, both included: a number, a bigint, a date, ISO text, a decimal, or with
 * `compare` anything.
 *
 * @example
 * class Line {
 *   @Range(1, 100) quantity!: number;
 * }
 */
export const Range: RangeFactory = /* @__PURE__ */ ruleFactory('Range', (min, max, options) =>
  boundsSpec({ limits: { min, max }, text: { range } }, options),
);
