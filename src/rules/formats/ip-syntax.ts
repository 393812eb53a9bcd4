// No leading zeros: some systems read those as octal.
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;

/** A dotted quad, as in RFC 3986 section 3.2.2. */
export const isIpv4 = (text: string): boolean => text.length <= 15 && IPV4.test(text);

/** An address as in RFC 4291 section 2.2, without a zone. `::` stands for at least `elided` groups. */
export function isIpv6(text: string, elided = 1): boolean {
  if (text.length > 45) return false;
  const halves = text.replace(/(?<=:)[^:]+$/, (tail) => (isIpv4(tail) ? '0:0' : tail)).split('::');
  const groups = halves.flatMap((half) => (half ? half.split(':') : []));
  const hasRightCount = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length <= 8 - elided;
  return hasRightCount && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}
