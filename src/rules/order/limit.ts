import {
  greaterThan,
  greaterThanDate,
  lessThan,
  lessThanDate,
  max,
  maxDate,
  min,
  minDate,
} from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import type { Widen } from '../values/value-set.js';
import { type BoundRule, boundsSpec, type CompareOptions, type Ordered } from './bounds.js';

interface LimitFactory {
  <T>(bound: T, options: CompareOptions<Widen<T>>): Rule<Widen<T>, Widen<T>, never, 'weak'>;
  <T extends Ordered>(bound: T, options?: RuleOptions): BoundRule<T>;
}

/**
 * Takes a value of at least `bound`: a number, a bigint, a date, ISO text, a decimal, or with `compare` anything.
 *
 * @example
 * parse(Min(18), age);
 */
export const Min: LimitFactory = /* @__PURE__ */ ruleFactory('Min', (bound, options) =>
  boundsSpec({ limits: { min: bound }, text: { min }, dateText: { minDate } }, options),
);

/**
 * Takes a value of at most `bound`.
 *
 * @example
 * parse(Max(new Date('2030-12-31')), '2031-01-01'); // invalid
 */
export const Max: LimitFactory = /* @__PURE__ */ ruleFactory('Max', (bound, options) =>
  boundsSpec({ limits: { max: bound }, text: { max }, dateText: { maxDate } }, options),
);

/**
 * Takes a value above `bound`.
 *
 * @example
 * parse(GreaterThan(-273.15), celsius);
 */
export const GreaterThan: LimitFactory = /* @__PURE__ */ ruleFactory('GreaterThan', (bound, options) =>
  boundsSpec({ limits: { min: bound }, open: true, text: { greaterThan }, dateText: { greaterThanDate } }, options),
);

/**
 * Takes a value below `bound`.
 *
 * @example
 * parse(LessThan(1), probability);
 */
export const LessThan: LimitFactory = /* @__PURE__ */ ruleFactory('LessThan', (bound, options) =>
  boundsSpec({ limits: { max: bound }, open: true, text: { lessThan }, dateText: { lessThanDate } }, options),
);
