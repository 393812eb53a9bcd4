import { url, urlProtocols } from '../../locales/english.js';
import type { Rule } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { demand } from '../../result/errors.js';
import { formatSpec } from './format.js';
import { isHostname, MAX_HOSTNAME } from './host-syntax.js';
import { isIpv4, isIpv6 } from './ip-syntax.js';
import { type AddressOptions, hasBrokenEscape, isScheme, maxLengthOf, splitAuthority } from './uri-syntax.js';

const MAX_PORT = 65_535;

/** What URL parsers drop or repair, each in its own way, and what ends a link in markup. */
const FORBIDDEN = /[\s\p{Cc}\p{Cs}\p{Bidi_C}\\<>"]/u;

/** A host name in ASCII, by the platform's IDNA tables; empty when it has no such form. */
function asciiName(name: string): string {
  if (!/[^ -~]|xn--/i.test(name)) return name;
  try {
    return new URL(`http://${name}`).hostname;
  } catch {
    return '';
  }
}

function isHost(name: string): boolean {
  if (name.length > MAX_HOSTNAME + 1 || /[%\p{DI}]/u.test(name)) return false;
  const ascii = asciiName(name).replace(/\.$/, '');
  // Browsers read a name that ends in a number as an address, so that 0x7f.1 is 127.0.0.1. Only the plain form will do.
  if (/(?:^|\.)(?:\d+|0x[\da-f]*)$/i.test(ascii)) return isIpv4(name);
  // DNS allows underscores, and the names of containers often have them.
  return isHostname(ascii.replaceAll('_', 'a'));
}

function isUrl(text: string, protocols: readonly string[]): boolean {
  const [, scheme = '', authority = ''] = /^([a-z\d+.-]+):\/\/([^/?#]+)/i.exec(text) ?? [];
  if (!protocols.includes(scheme.toLowerCase()) || FORBIDDEN.test(text) || hasBrokenEscape(text)) return false;
  const parts = splitAuthority(authority);
  if (!parts || Number(parts.port) > MAX_PORT) return false;
  return parts.literal === undefined ? isHost(parts.name) : isIpv6(parts.literal);
}

/** JSON Schema patterns have no flags, so each letter is given in both cases. */
const anyCase = (scheme: string) =>
  scheme.replace(/[a-z+.]/g, (sign) => (sign < 'a' ? `\\${sign}` : `[${sign}${sign.toUpperCase()}]`));

interface UrlOptions extends AddressOptions {
  /** The schemes that are taken, without their colon; `['http', 'https']` by default. */
  readonly protocols?: readonly string[] | undefined;
}

/**
 * Takes an http or https address with a host, in any script. Only the form is checked: `localhost` and private
 * addresses pass.
 *
 * @example
 * class Profile {
 *   @Url() website!: string;
 *   @Url({ protocols: ['wss'] }) feed!: string;
 * }
 */
export const Url: (options?: UrlOptions) => Rule<string> = /* @__PURE__ */ ruleFactory('Url', (options) => {
  const maxLength = maxLengthOf(options);
  const given = options?.protocols;
  demand(
    given === undefined ||
      (Array.isArray(given) && given.length && given.every((name) => typeof name === 'string' && isScheme(name))),
    "Give protocols a list of schemes without their colon, such as ['https'].",
  );
  const protocols = given?.map((name) => name.toLowerCase()) ?? ['http', 'https'];
  return formatSpec(
    {
      test: (text) => text.length <= maxLength && isUrl(text, protocols),
      ...(given ? { text: { urlProtocols }, params: { protocols } } : { text: { url } }),
      // The format `uri` would refuse other scripts, and the brackets that browsers leave in a query.
      schema: { pattern: `^(?:${protocols.map(anyCase).join('|')})://[^\\s/?#]\\S*$` },
    },
    options,
  );
});
