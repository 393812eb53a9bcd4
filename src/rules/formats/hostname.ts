import { hostname } from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { formatSpec } from './format.js';
import { isHostname } from './host-syntax.js';

/**
 * Takes a host name as in RFC 1123: ASCII letters, digits and inner hyphens, in labels with dots between them.
 *
 * @example
 * class Server {
 *   @Hostname() host!: string; // db-1.example.com
 * }
 */
export const Hostname: (options?: RuleOptions) => Rule<string> = /* @__PURE__ */ ruleFactory('Hostname', (options) =>
  formatSpec({ test: isHostname, text: { hostname }, schema: { format: 'hostname' } }, options),
);
