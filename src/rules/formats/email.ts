import { email } from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { demand } from '../../result/errors.js';
import { lengthTest } from '../text/measure.js';
import { formatSpec } from './format.js';
import { isHostname } from './host-syntax.js';
import { isIpv6 } from './ip-syntax.js';

// RFC 5321 section 4.5.3.1: a path of 256 octets with its angle brackets, and a local part of 64.
const MAX_ADDRESS = 254;
const MAX_LOCAL_PART = 64;

const DOT_STRING = /^[\w!#-'*+/=?^`{-~-]+(?:\.[\w!#-'*+/=?^`{-~-]+)*$/;
const QUOTED_STRING = /^"(?:[ !#-[\]-~]|\\[ -~])*"$/;

/** Most addresses. In a text this short no part can be over its limit, so one match settles it. */
const COMMON = /^[\w+-]+(?:\.[\w+-]+)*@(?:[a-zA-Z\d]+(?:-+[a-zA-Z\d]+)*\.)+[a-zA-Z]{2,}$/;

function isMailbox(text: string): boolean {
  const at = text.length > MAX_ADDRESS ? 0 : text.lastIndexOf('@');
  if (at < 1 || at > MAX_LOCAL_PART) return false;
  const local = text.slice(0, at);
  const domain = text.slice(at + 1);
  const [, ipv6, ipv4] = /^\[(?:IPv6:(.+)|(\d{1,3}(?:\.\d{1,3}){3}))\]$/i.exec(domain) ?? [];
  const isDomain = ipv6
    ? isIpv6(ipv6, 2)
    : (ipv4?.split('.').every((part) => Number(part) <= 255) ?? isHostname(domain));
  return isDomain && (DOT_STRING.test(local) || QUOTED_STRING.test(local));
}

function isSignUpAddress(text: string): boolean {
  if (text.length <= MAX_LOCAL_PART && COMMON.test(text)) return true;
  // RFC 6531 lets letters of any script stand where ASCII ones do, and keeps the limits in octets.
  return (
    text.length <= MAX_ADDRESS &&
    text.includes('@') &&
    /^[^"@]+@[^[@]+\.(?!\d+$)[^.@]{2,}$/.test(text) &&
    isMailbox(text.replace(/(?![\0-\x7f]|\p{DI})[\p{L}\p{M}\p{N}]/gu, 'a')) &&
    lengthTest(0, MAX_ADDRESS, 'bytes')(text) &&
    lengthTest(0, MAX_LOCAL_PART, 'bytes')(text.split('@')[0]!)
  );
}

interface EmailOptions extends RuleOptions {
  /** `'rfc5321'` follows that RFC exactly: ASCII only, with quoted names, IP hosts and dotless hosts. */
  readonly mode?: 'default' | 'rfc5321' | undefined;
}

/**
 * Takes what a sign-up form should: international addresses, but no quoted names, IP hosts or dotless hosts.
 *
 * @example
 * class SignUp {
 *   @Email() email!: string;
 * }
 */
export const Email: (options?: EmailOptions) => Rule<string> = /* @__PURE__ */ ruleFactory('Email', (options) => {
  const mode = options?.mode ?? 'default';
  const isRfc = mode === 'rfc5321';
  demand(isRfc || mode === 'default', "Use the mode 'rfc5321', or none.");
  const schema = { format: isRfc ? 'email' : 'idn-email' };
  return formatSpec({ test: isRfc ? isMailbox : isSignUpAddress, text: { email }, schema }, options);
});
