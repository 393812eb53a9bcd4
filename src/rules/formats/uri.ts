import { uri } from '../../locales/english.js';
import type { Rule } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { formatSpec } from './format.js';
import { isIpv6 } from './ip-syntax.js';
import { type AddressOptions, hasBrokenEscape, isScheme, maxLengthOf, splitAuthority } from './uri-syntax.js';

// RFC 3986 section 3. A path and a query take the same characters, but for the `?` between them.
const PATH_TO_FRAGMENT = /^[\w.~!$&'()*+,;=%:@/?-]*(?:#[\w.~!$&'()*+,;=%:@/?-]*)?$/;
const USER_OR_NAME = /^[\w.~!$&'()*+,;=%:-]*$/;
const IP_FUTURE = /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i;

function isAuthority(text: string): boolean {
  const parts = splitAuthority(text);
  if (!parts || !USER_OR_NAME.test(parts.userInfo)) return false;
  const { literal, name } = parts;
  return literal === undefined ? USER_OR_NAME.test(name) : isIpv6(literal) || IP_FUTURE.test(literal);
}

function isUri(text: string): boolean {
  const [start = '', scheme = '', authority = ''] = /^([^:]*):(?:\/\/([^/?#]*))?/.exec(text) ?? [];
  return (
    isScheme(scheme) &&
    isAuthority(authority) &&
    PATH_TO_FRAGMENT.test(text.slice(start.length)) &&
    !hasBrokenEscape(text)
  );
}

/**
 * Takes a URI as in RFC 3986: ASCII only, and with any scheme, `javascript:` too. For a link to follow, use `Url`.
 *
 * @example
 * class Book {
 *   @Uri() id!: string; // urn:isbn:0451450523
 * }
 */
export const Uri: (options?: AddressOptions) => Rule<string> = /* @__PURE__ */ ruleFactory('Uri', (options) => {
  const maxLength = maxLengthOf(options);
  const test = (text: string) => text.length <= maxLength && isUri(text);
  return formatSpec({ test, text: { uri }, schema: { format: 'uri' } }, options);
});
