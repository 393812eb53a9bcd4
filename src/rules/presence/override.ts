import type { ClassRule } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';

/**
 * Drops the rules that this member, or the class itself, would inherit.
 *
 * @example
 * class LongPost extends Post {
 *   @Override() @MaxLength(10_000) override body: string = '';
 * }
 */
export const Override: () => ClassRule = /* @__PURE__ */ ruleFactory('Override', () => ({}));
