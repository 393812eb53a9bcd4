import type { RuleOptions } from '../../model/rule-types.js';
import { demand } from '../../result/errors.js';

/** The options that `Url` and `Uri` share. */
export interface AddressOptions extends RuleOptions {
  /** The longest text that is taken; by default 8000, which RFC 9110 section 4.1 asks servers to support. */
  readonly maxLength?: number | undefined;
}

/** The length limit that these options set. */
export function maxLengthOf({ maxLength = 8000 }: AddressOptions = {}): number {
  demand(Number.isInteger(maxLength) && maxLength > 0, 'Give maxLength a whole number above zero.');
  return maxLength;
}

/** A `scheme` of RFC 3986 section 3.1. */
export const isScheme = (text: string): boolean => /^[a-z][a-z\d+.-]*$/i.test(text);

/** Whether a percent sign lacks its two hexadecimal digits. */
export const hasBrokenEscape = (text: string): boolean => /%(?![\da-f]{2})/i.test(text);

/** The parts of an authority, as yet unchecked. */
export interface Authority {
  readonly userInfo: string;
  /** What stands between square brackets, for a host that has them. */
  readonly literal?: string;
  readonly name: string;
  readonly port: string;
}

/** Splits an `authority` of RFC 3986 section 3.2; nothing when its delimiters are out of place. */
export function splitAuthority(authority: string): Authority | undefined {
  const match = /^(?:([^@]*)@)?(?:\[([^\]]*)\]|([^:@[\]]*))(?::(\d*))?$/.exec(authority);
  if (!match) return undefined;
  const [, userInfo = '', literal, name = '', port = ''] = match;
  return { userInfo, literal, name, port };
}
