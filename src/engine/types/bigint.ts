import { typeBigint } from '../../locales/english.js';
import type { ValueType } from '../../model/model.js';
import { inAscii } from './primitives.js';

// Reading digits into a bigint takes more than linear time, so their number is limited.
const DIGITS = /^[+-]?\d{1,4096}$/;

export const bigintType: ValueType = {
  name: 'bigint',
  text: { typeBigint },
  is: (value) => typeof value === 'bigint',
  read(input, coerce) {
    if (typeof input !== 'string') return undefined;
    const text = coerce ? inAscii(input).trim() : input;
    return DIGITS.test(text) ? BigInt(text) : undefined;
  },
  schema: { type: 'string', pattern: '^[+-]?\\d{1,4096}$' },
};
