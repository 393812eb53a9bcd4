import { stringType } from '../../engine/types/primitives.js';
import {
  length,
  lengthBytes,
  lengthExact,
  lengthExactBytes,
  maxLength,
  maxLengthBytes,
  minLength,
  minLengthBytes,
} from '../../locales/english.js';
import type { Wording } from '../../locales/locale.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import type { Spec } from '../../model/spec.js';
import { demand } from '../../result/errors.js';
import { demandCount } from '../arguments.js';
import { lengthTest, type LengthUnit } from './measure.js';

interface LengthOptions extends RuleOptions {
  /** What is counted; code points by default. */
  readonly unit?: LengthUnit | undefined;
}

function lengthSpec(
  limits: { min?: number; max?: number },
  text: Wording,
  bytesText: Wording,
  options?: LengthOptions,
): Spec {
  const { min = 0, max = Infinity } = limits;
  const unit = options?.unit;
  Object.values(limits).forEach(demandCount);
  demand(min <= max, 'Its min is above its max. Swap them.');
  // JSON Schema counts code points, of which a text has no fewer than graphemes and no more than bytes.
  const schema = {
    minLength: unit === 'bytes' ? undefined : limits.min,
    maxLength: unit === 'graphemes' ? undefined : limits.max,
  };
  return {
    options,
    type: stringType,
    operation: ({ failure }) => ({
      kind: 'test',
      isExact: !unit,
      test: lengthTest(min, max, unit),
      failure: failure(unit === 'bytes' ? bytesText : text, { ...limits, unit }),
      schema,
    }),
  };
}

/**
 * Takes text of at least `min` characters.
 *
 * @example
 * class SignUp {
 *   @MinLength(12) password!: string;
 * }
 */
export const MinLength: (min: number, options?: LengthOptions) => Rule<string> = /* @__PURE__ */ ruleFactory(
  'MinLength',
  (min, options) => lengthSpec({ min }, { minLength }, { minLengthBytes }, options),
);

/**
 * Takes text of at most `max` characters.
 *
 * @example
 * class SignUp {
 *   @MaxLength(72, { unit: 'bytes' }) password!: string;
 * }
 */
export const MaxLength: (max: number, options?: LengthOptions) => Rule<string> = /* @__PURE__ */ ruleFactory(
  'MaxLength',
  (max, options) => lengthSpec({ max }, { maxLength }, { maxLengthBytes }, options),
);

interface LengthFactory {
  (exactly: number, options?: LengthOptions): Rule<string>;
  (min: number, max: number, options?: LengthOptions): Rule<string>;
}

/**
 * Takes text of `min` to `max` characters, or with one number of exactly that many.
 *
 * @example
 * class Address {
 *   @Length(2, 80) city!: string;
 *   @Length(2) country!: string;
 * }
 */
export const Length: LengthFactory = /* @__PURE__ */ ruleFactory(
  'Length',
  (min, second: number | LengthOptions | undefined, third) => {
    const [max, options] = typeof second === 'number' ? [second, third] : [min, second];
    return min === max
      ? lengthSpec({ min, max }, { lengthExact }, { lengthExactBytes }, options)
      : lengthSpec({ min, max }, { length }, { lengthBytes }, options);
  },
);
