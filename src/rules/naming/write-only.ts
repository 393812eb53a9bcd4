import { hideSecrets } from '../../model/secrets.js';
import type { NeutralRule } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';

const writeOnlyRule: () => NeutralRule = /* @__PURE__ */ ruleFactory('WriteOnly', () => ({
  traits: { writeOnly: true },
}));

/**
 * For a secret: input fills the member, and `toResponse`, the adapters and a Result's `toJSON` omit it.
 *
 * @example
 * class User {
 *   @WriteOnly() @MinLength(12) password!: string;
 * }
 */
export const WriteOnly: () => NeutralRule = (...args) => {
  // Installed here and not on first use, because an instance may be sent without ever being parsed.
  hideSecrets();
  return writeOnlyRule(...args);
};
