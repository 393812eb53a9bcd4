import { sameAs } from '../../locales/english.js';
import type { NeutralRule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { areEqual } from '../values/fingerprint.js';
import { siblingOperation, siblingType } from './sibling.js';

/**
 * Takes a value that equals a sibling's, whose type it implies.
 *
 * @example
 * class SignUp {
 *   @MinLength(12) password!: string;
 *   @SameAs('password') confirmation!: string;
 * }
 */
export const SameAs: <Other extends string>(other: Other, options?: RuleOptions) => NeutralRule<never, Other> =
  /* @__PURE__ */ ruleFactory('SameAs', (other, options) => ({
    options,
    cross: true,
    implies: (place) => siblingType(other, place),
    operation: (site) => siblingOperation(site, other, areEqual, { sameAs }),
  }));
