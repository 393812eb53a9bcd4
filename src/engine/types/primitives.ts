import { typeBoolean, typeNumber, typeNumberExact, typeNumberText, typeString } from '../../locales/english.js';
import type { ValueType } from '../../model/model.js';

export const stringType: ValueType = {
  name: 'string',
  text: { typeString },
  is: (value) => typeof value === 'string',
  takesText: true,
  schema: { type: 'string' },
};

/** Unicode keeps each script's digits in a row of ten, so a digit's value is its distance from the start of the row. */
const digitAt = (code: number): number => (/\p{Nd}/u.test(String.fromCodePoint(--code)) ? digitAt(code) + 1 : 0);

/** Text with the digits, signs and points of other scripts in ASCII. That is slow, so long text stays as it is. */
export const inAscii = (text: string): string =>
  text.length > 99
    ? text
    : text.replace(
        /(?!\d)[\p{Nd}＋－−．٫]/gu,
        (sign) => '+--..'['＋－−．٫'.indexOf(sign)] ?? String(digitAt(sign.codePointAt(0)!) % 10),
      );

const significantDigits = (digits: string) => /[1-9](\d*[1-9])?/.exec(digits.replace('.', ''))?.[0] ?? '';

function readNumber(input: string): unknown {
  if (/^\d{1,15}$/.test(input)) return Number(input);
  const text = inAscii(input);
  const [, digits, exponent] = /^\s*[+-]?(\d+(?:\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i.exec(text) ?? [];
  // The message explains the notation only for text that looks like a number.
  if (!digits) return /\p{N}/u.test(text) ? { typeNumberText } : { typeNumber };
  const number = Number(text);
  if (number && Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  // Zero may be an underflow, and a large number may have been rounded. Up to 15 digits always survive, as in 1e300.
  const written = significantDigits(digits);
  const isExact =
    Number.isFinite(number) &&
    (written === significantDigits(String(BigInt(number))) || (!!number && !!exponent && written.length <= 15));
  return isExact ? number : { typeNumberExact };
}

export const numberType: ValueType = {
  name: 'number',
  text: { typeNumber },
  is: Number.isFinite,
  read: (input, coerce) => (coerce && typeof input === 'string' ? readNumber(input) : undefined),
  schema: { type: 'number' },
};

export const booleanType: ValueType = {
  name: 'boolean',
  text: { typeBoolean },
  is: (value) => typeof value === 'boolean',
  read(input, coerce) {
    if (coerce === 'form' && Array.isArray(input) && input.length > 1) {
      // A ticked checkbox is sent together with the hidden input that supplies the unticked value.
      const votes = input.map((item) => booleanType.read!(item === '' ? '0' : item, true));
      return votes.includes(undefined) ? undefined : votes.includes(true);
    }
    if (!coerce || typeof input !== 'string') return undefined;
    return /^\s*(?:true|1|on|yes)\s*$/i.test(input) || (/^\s*(?:false|0|off|no)\s*$/i.test(input) ? false : undefined);
  },
  unsent: () => false,
  schema: { type: 'boolean' },
};
