const NAME = /^[\p{L}_][\p{L}\p{M}\p{Nd}._\u00b7-]*$/u;

/** What XML 1.0 section 2.2 has no character for, not even as a reference. */
const ILLEGAL = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

/** Whether this can be the local name of an element or an attribute. */
export const isName = (name: string): boolean => NAME.test(name) && name !== 'xmlns';

/** Text as content or as an attribute's value; nothing when XML cannot hold it. */
export const escaped = (text: string): string | undefined =>
  ILLEGAL.test(text) ? undefined : text.replace(/[<>&"\t\n\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** `xs:decimal` has no exponent, where JavaScript writes one from 1e21 up and below 1e-6. */
function decimalOf(value: number): string {
  if (!Number.isFinite(value)) return String(value).replace('Infinity', 'INF');
  const [, sign, whole, fraction = '', exponent] = /^(-?)(\d)(?:\.(\d+))?e(.+)$/.exec(String(value)) ?? [];
  if (!exponent) return String(value);
  const shift = Number(exponent);
  return sign + (shift < 0 ? `0.${'0'.repeat(-shift - 1)}${whole}${fraction}` : whole + fraction.padEnd(shift, '0'));
}

function dateOf(value: Date, simple?: string): string | undefined {
  if (Number.isNaN(value.getTime())) return undefined;
  const [date, time] = value.toISOString().split('T');
  return simple === 'date' ? date : simple === 'time' ? time : `${date}T${time}`;
}

/** A value as XSD writes it in this built-in type; nothing for a value that is no single one. */
export function lexicalOf(value: unknown, simple?: string): string | undefined {
  if (value instanceof Date) return dateOf(value, simple);
  // A class such as URL or a decimal says through its JSON that it is one value.
  const { toJSON } = (value ?? {}) as { toJSON?: unknown };
  const data: unknown = typeof toJSON === 'function' ? toJSON.call(value) : value;
  if (typeof data === 'number') return decimalOf(data);
  return /^(string|boolean|bigint)$/.test(typeof data) ? String(data) : undefined;
}
