/** RFC 1035 section 2.3.4 allows 255 octets on the wire, which is 253 characters as text. */
export const MAX_HOSTNAME = 253;

const LABEL = /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i;

/** A host name as in RFC 1123 section 2.1. */
export const isHostname = (text: string): boolean =>
  text.length <= MAX_HOSTNAME && text.split('.').every((label) => LABEL.test(label));
