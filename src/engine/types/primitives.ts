import { typeBoolean, typeNumber, typeNumberExact, typeNumberText, typeString } from '../../locales/english.js';
import type { ValueType } from '../../model/model.js';

export const stringType: ValueType = {
  name: 'string',
  text: { typeString },
  is: (value) => typeof value === 'string',
  takesText: true,
  schema: { type: 'string' },
};

const significantDigits = (digits: string) => /[1-9](\d*[1-9])?/.exec(digits.replace('.', ''))?.[0] ?? '';

function readNumber(text: string): unknown {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  const [, digits, exponent] = /^\s*[+-]?(\d+(?:\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i.exec(text) ?? [];
  // Only an attempt at a number needs the notation explained.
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
    if (!coerce || typeof input !== 'string') return undefined;
    return /^\s*(?:true|1|on|yes)\s*$/i.test(input) || (/^\s*(?:false|0|off|no)\s*$/i.test(input) ? false : undefined);
  },
  schema: { type: 'boolean' },
};
