import { hasError } from '../../engine/frame.js';
import { callOut } from '../../engine/run.js';
import {
  compareAfter,
  compareAtLeast,
  compareAtMost,
  compareBefore,
  compareDifferent,
  compareGreater,
  compareLess,
  compareNotAfter,
  compareNotBefore,
  sameAs,
} from '../../locales/english.js';
import type { Wording } from '../../locales/locale.js';
import type { ValueType } from '../../model/model.js';
import type { NeutralRule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import type { Run } from '../../model/runtime.js';
import { demand } from '../../result/errors.js';
import { type Comparer, magnitudeOf } from '../order/bounds.js';
import { areEqual } from '../values/fingerprint.js';
import { siblingOperation, siblingType } from './sibling.js';

type Operator = '<' | '<=' | '>' | '>=' | '==' | '!=';

/** For each operator: the signs of a comparison for which it holds, its text, and its text for times. */
const operators = (): Record<Operator, [signs: number[], text: Wording, timeText?: Wording]> => ({
  '<': [[-1], { compareLess }, { compareBefore }],
  '<=': [[-1, 0], { compareAtMost }, { compareNotAfter }],
  '>': [[1], { compareGreater }, { compareAfter }],
  '>=': [[0, 1], { compareAtLeast }, { compareNotBefore }],
  '==': [[0], { sameAs }],
  '!=': [[-1, 1], { compareDifferent }],
});

const FAMILIES: Record<string, string> = {
  number: 'amount',
  bigint: 'amount',
  decimal: 'amount',
  date: 'time',
  string: 'time',
};

/** Values of one family can be put in order. Any other scale is a family of its own. */
const familyOf = ({ name, scale }: ValueType) => FAMILIES[scale?.name ?? name] ?? scale?.name;

/** NaN, for which no operator holds, when either is text that is no ISO date. */
function naturalOrder(a: unknown, b: unknown): number {
  const [first, second] = [magnitudeOf(a), magnitudeOf(b)];
  return first < second ? -1 : first > second ? 1 : first >= second ? 0 : NaN;
}

interface SiblingOrderOptions<T> extends RuleOptions {
  /** Orders values that are no numbers, bigints, decimals, dates or ISO text. */
  readonly compare?: Comparer<T> | undefined;
}

/**
 * Takes a value that stands in this order to a sibling's. The rule passes when the sibling is absent or null.
 *
 * @example
 * class Stay {
 *   @Is(Date) start!: Date;
 *   @Compare('>', 'start') end!: Date;
 * }
 */
export const Compare: <Other extends string, T>(
  operator: Operator,
  other: Other,
  options?: SiblingOrderOptions<T>,
) => NeutralRule<never, Other> = /* @__PURE__ */ ruleFactory('Compare', (operator, other, options) => {
  demand(Object.hasOwn(operators(), operator), 'Use one of the operators <, <=, >, >=, == and !=.');
  const [signs, text, timeText = text] = operators()[operator];
  const compare = options?.compare as Comparer<unknown> | undefined;
  const isEquality = operator === '==' || operator === '!=';
  return {
    options,
    cross: true,
    implies: (place) => siblingType(other, place),
    operation(site) {
      const family = familyOf(site.type);
      const otherType = siblingType(other, site) ?? site.type;
      const isOrdered = family && family === familyOf(otherType);
      demand(
        compare ?? (isEquality || isOrdered),
        'Both members must be numbers, or both dates or ISO text, both local or neither. For anything else add { compare }.',
      );
      const scale = site.type.scale ?? otherType.scale;
      const ownOrder = scale?.compare ?? naturalOrder;
      // A number can be level with a bigint, a date with ISO text and '1.0' with '1', though they are never equal.
      const byContents = isEquality && (!isOrdered || (!scale && otherType.name === site.type.name));
      const order = (a: unknown, b: unknown, run: Run) => {
        if (compare) return Math.sign(callOut(run, () => compare(a, b)));
        return byContents ? Number(!areEqual(a, b)) : ownOrder(a, b);
      };
      const { wireName } = site.owner!.sibling(other);
      const holds = (value: unknown, sibling: unknown, run: Run) => {
        if (sibling === undefined || sibling === null) return true;
        const sign = order(value, sibling, run);
        if (sign === signs[0] || sign === signs[1]) return true;
        // Malformed text cannot be compared. If its own rules have refused it, this member is not to blame.
        const isUnreadable = !compare && !byContents && Number.isNaN(ownOrder(sibling, sibling));
        return isUnreadable && hasError(run.frame!, wireName);
      };
      return siblingOperation(site, other, holds, family && family !== 'amount' && !compare ? timeText : text, {
        operator,
      });
    },
  };
});
