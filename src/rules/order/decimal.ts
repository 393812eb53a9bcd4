import { reporter } from '../../engine/report.js';
import { inAscii } from '../../engine/types/primitives.js';
import { decimal, typeDecimal } from '../../locales/english.js';
import type { Keywords, ValueType } from '../../model/model.js';
import type { Rule, TypeOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import type { Runner } from '../../model/runtime.js';
import type { Format } from '../formats/format.js';
import { compareAmounts, DECIMAL, isDecimal, MAX_DECIMAL } from './digits.js';
import { defineScale } from './scale.js';

/** JSON Schema has no bounds for text, but a pattern can tell the sign. */
function signKeywords({ min, max }: { min?: unknown; max?: unknown }, open?: boolean): Keywords | undefined {
  if (compareAmounts(min, 0) === 0) return { pattern: open ? '^\\+?[0.]*[1-9]' : '^(?:[^-]|-[0.]*$)' };
  if (compareAmounts(max, 0) === 0) return { pattern: open ? '^-[0.]*[1-9]' : '^(?:-|\\+?[0.]*$)' };
  return undefined;
}

const decimalType = (): ValueType => ({
  name: 'string',
  text: { typeDecimal },
  is: (value) => typeof value === 'string',
  schema: { type: 'string' },
  scale: defineScale({
    name: 'decimal',
    compare: compareAmounts,
    boundsHint: "Beside Decimal, give it numbers, or text such as '0.01'.",
    keywords: signKeywords,
  }),
});

/** The form of the text, without its order. */
export const decimalFormat = (): Format => ({
  test: isDecimal,
  text: { decimal },
  schema: { pattern: DECIMAL.source, maxLength: MAX_DECIMAL },
});

/**
 * Takes a number that is written as text, such as money, and leaves it text. The rules for numbers judge its exact
 * value, and take bounds as text too. The signs, `Integer` and bounds that are numbers compile only on a member that is
 * declared as `${number}`.
 *
 * @example
 * class Payment {
 *   @Decimal() @Range('0.01', '9999.99') @MaxDecimals(2) amount!: string;
 *   @Decimal() @NonNegative() tip!: `${number}`;
 * }
 */
export const Decimal: (options?: TypeOptions) => Rule<`${number}`, string> = /* @__PURE__ */ ruleFactory(
  'Decimal',
  (options) => ({
    options,
    declaresType: true,
    structural: true,
    type: decimalType(),
    operation(site) {
      const { text, schema } = decimalFormat();
      const failure = site.failure(text);
      const refuse = reporter(failure);
      const check: Runner = (value, run, depth) => (isDecimal(value as string) ? value : refuse(run, depth));
      const checkTyped: Runner = (value, run, depth) => check(inAscii((value as string).trim()), run, depth);
      // Like an enum, Decimal ends the value's checks when it fails: no bound can judge text that is no number.
      return {
        kind: 'enum',
        failure,
        schema,
        passes: isDecimal,
        bind: () => check,
        // People type the digits of their own script, as they do for a number.
        forText: (operation) => ({ ...operation, bind: () => checkTyped }),
      };
    },
  }),
);
