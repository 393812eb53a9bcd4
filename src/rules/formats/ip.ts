import { ipv4, ipv6 } from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { formatSpec } from './format.js';
import { isIpv4, isIpv6 } from './ip-syntax.js';

/**
 * Takes four decimal numbers up to 255 with dots between them: no leading zeros, port or netmask.
 *
 * @example
 * class Server {
 *   @Ipv4() address!: string; // 192.0.2.1
 * }
 */
export const Ipv4: (options?: RuleOptions) => Rule<string> = /* @__PURE__ */ ruleFactory('Ipv4', (options) =>
  formatSpec({ test: isIpv4, text: { ipv4 }, schema: { format: 'ipv4' } }, options),
);

/**
 * Takes an address in any of the text forms of RFC 4291: no brackets, zone or prefix length.
 *
 * @example
 * class Server {
 *   @Ipv6() address!: string; // 2001:db8::1
 * }
 */
export const Ipv6: (options?: RuleOptions) => Rule<string> = /* @__PURE__ */ ruleFactory('Ipv6', (options) =>
  formatSpec({ test: (text) => isIpv6(text), text: { ipv6 }, schema: { format: 'ipv6' } }, options),
);
