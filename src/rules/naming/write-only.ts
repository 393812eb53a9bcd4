import { hideSecrets } from '../../model/secrets.js';
import type { NeutralRule } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';

const writeOnlyRule: () => NeutralRule = /* @__PURE__ */ ruleFactory('WriteOnly', () => ({
  traits: { writeOnly: true },
}));

/**
 * The member comes in, and never leaves through `toResponse`, an adapter or a Result's `toJSON`.
 *
 * @example
 * class User {
 *   @WriteOnly() @MinLength(12) password!: string;
 * }
 */
export const WriteOnly: () => NeutralRule = (...args) => {
  // Now, not on first use: an instance may be sent without ever being parsed.
  hideSecrets();
  return writeOnlyRule(...args);
};
