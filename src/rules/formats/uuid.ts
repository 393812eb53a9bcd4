import { uuid, uuidVersion } from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { demand } from '../../result/errors.js';
import { formatSpec } from './format.js';

// Spelt out digit by digit: V8 matches that in less than half the time of a counted repeat.
const UUID = /* @__PURE__ */ new RegExp(
  /* @__PURE__ */ '^xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx$'.replaceAll('x', '[0-9a-fA-F]'),
);

const isUuid = (text: string) => text.length === 36 && UUID.test(text);

interface UuidOptions extends RuleOptions {
  /** Takes only this version, in the variant of RFC 9562. */
  readonly version?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | undefined;
}

/**
 * Takes hexadecimal digits in groups of 8-4-4-4-12, in either case.
 *
 * @example
 * class OrderRef {
 *   @Uuid({ version: 4 }) id!: string;
 * }
 */
export const Uuid: (options?: UuidOptions) => Rule<string> = /* @__PURE__ */ ruleFactory('Uuid', (options) => {
  const version = options?.version;
  if (version === undefined) return formatSpec({ test: isUuid, text: { uuid }, schema: { format: 'uuid' } }, options);
  demand(Number.isInteger(version) && version >= 1 && version <= 8, 'Use a version from 1 to 8.');
  const marks = new RegExp(`^.{14}${version}.{4}[89abAB]`);
  const test = (text: string) => isUuid(text) && marks.test(text);
  const schema = { format: 'uuid', pattern: marks.source };
  return formatSpec({ test, text: { uuidVersion }, params: { version }, schema }, options);
});
