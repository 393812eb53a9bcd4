import { reporter } from '../../engine/report.js';
import { stringType } from '../../engine/types/primitives.js';
import { invalid } from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import type { Runner } from '../../model/runtime.js';
import type { Spec } from '../../model/spec.js';
import { demand } from '../../result/errors.js';

type CleaningOptions = Pick<RuleOptions, 'groups'>;
type CleaningFactory = (options?: CleaningOptions) => Rule<string>;

const cleaningSpec = (
  clean: (text: string) => string,
  preservedKeywords: string[],
  options?: CleaningOptions,
): Spec => ({
  options,
  type: stringType,
  cleans: true,
  operation: ({ scope }) => (scope.mode === 'validate' ? undefined : { kind: 'clean', map: clean, preservedKeywords }),
});

/**
 * Removes white space at both ends. Rules run top to bottom, so put it first.
 *
 * @example
 * class SignUp {
 *   @Trim() @MinLength(2) name!: string;
 * }
 */
export const Trim: CleaningFactory = /* @__PURE__ */ ruleFactory('Trim', (options) =>
  cleaningSpec((text) => text.trim(), ['minLength'], options),
);

/**
 * Puts text in lower case, the same way in every language.
 *
 * @example
 * class SignUp {
 *   @LowerCase() @Email() email!: string;
 * }
 */
export const LowerCase: CleaningFactory = /* @__PURE__ */ ruleFactory('LowerCase', (options) =>
  cleaningSpec((text) => text.toLowerCase(), ['maxLength'], options),
);

/**
 * Puts text in upper case, the same way in every language.
 *
 * @example
 * class Address {
 *   @UpperCase() @Length(2) country!: string;
 * }
 */
export const UpperCase: CleaningFactory = /* @__PURE__ */ ruleFactory('UpperCase', (options) =>
  cleaningSpec((text) => text.toUpperCase(), ['maxLength'], options),
);

// Putting a run of marks in order takes quadratic time. No language needs more than 30 (UAX #15, stream-safe text).
// The two half-width sound marks are letters that become marks.
const PILED_MARKS = /(?<![\p{M}\uff9e\uff9f])[\p{M}\uff9e\uff9f]{257}/u;

/**
 * Puts text in a Unicode normal form, NFC by default, so that an accent is spelt one way. Text with more than 256
 * combining marks in a row is refused.
 *
 * @example
 * class SignUp {
 *   @Normalize('NFKC') username!: string;
 * }
 */
export const Normalize: (form?: 'NFC' | 'NFD' | 'NFKC' | 'NFKD', options?: CleaningOptions) => Rule<string> =
  /* @__PURE__ */ ruleFactory('Normalize', (form = 'NFC', options) => {
    demand(/^NFK?[CD]$/.test(form), 'Use the form NFC, NFD, NFKC or NFKD.');
    return {
      options,
      type: stringType,
      cleans: true,
      operation({ scope, failure }) {
        if (scope.mode === 'validate') return undefined;
        const refuse = reporter(failure({ invalid }));
        const normalize: Runner = (text, run, depth) =>
          PILED_MARKS.test(text as string) ? refuse(run, depth) : (text as string).normalize(form);
        return { kind: 'read', preservedKeywords: [], bind: () => normalize };
      },
    };
  });

interface StripControlOptions extends CleaningOptions {
  /** Removes tabs and line breaks too. */
  readonly singleLine?: boolean | undefined;
}

/**
 * Removes control characters and the marks that turn the direction of text. Tabs and line breaks stay.
 *
 * @example
 * class Comment {
 *   @StripControl() @MaxLength(500) body!: string;
 * }
 */
export const StripControl: (options?: StripControlOptions) => Rule<string> = /* @__PURE__ */ ruleFactory(
  'StripControl',
  (options) => {
    const unwanted = options?.singleLine ? /[\p{Cc}\p{Bidi_C}\u2028\u2029]/gu : /(?![\t\n\r])[\p{Cc}\p{Bidi_C}]/gu;
    return cleaningSpec((text) => text.replace(unwanted, ''), ['minLength'], options);
  },
);
