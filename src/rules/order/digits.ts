// Exact arithmetic on numbers as they were written.

/** Reading digits into a bigint takes more than linear time, so their number is limited. */
export const MAX_DECIMAL = 4096;

export const DECIMAL = /^[+-]?[0-9]+(?:\.[0-9]+)?$/;

/** Whether text is a number in plain decimal notation. */
export const isDecimal = (text: string): boolean => text.length <= MAX_DECIMAL && DECIMAL.test(text);

/** A finite number, a bigint, or text for which `isDecimal` holds. */
export type Amount = number | bigint | string;

/** `digits` × 10^`exponent`, with no zero at the end of the fraction. */
interface Digits {
  readonly digits: bigint;
  readonly exponent: number;
}

/** An amount as it is spelt. A number has its shortest spelling, which is what its sender wrote. */
export function digitsOf(amount: Amount): Digits {
  // Spelling a huge bigint takes more than linear time.
  if (typeof amount === 'bigint') return { digits: amount, exponent: 0 };
  const [mantissa = '', exponent = 0] = String(amount).split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  let decimals = fraction.length;
  while (fraction[decimals - 1] === '0') decimals--;
  return { digits: BigInt(whole + fraction.slice(0, decimals)), exponent: Number(exponent) - decimals };
}

/** Two amounts as whole numbers of the same unit. */
export function aligned(a: Digits, b: Digits): [bigint, bigint] {
  const factor = 10n ** BigInt(Math.abs(a.exponent - b.exponent));
  return a.exponent < b.exponent ? [a.digits, b.digits * factor] : [a.digits * factor, b.digits];
}

const isAmount = (value: unknown): value is Amount =>
  typeof value === 'string' ? isDecimal(value) : typeof value === 'bigint' || typeof value === 'number';

/** Puts two amounts in order, exactly; NaN when either is something else. The infinities lie beyond all others. */
export function compareAmounts(a: unknown, b: unknown): number {
  if (!isAmount(a) || !isAmount(b)) return NaN;
  // Rounding keeps the order, so only amounts that round to the same number need their digits read.
  const [first, second] = [Number(a), Number(b)];
  if (first !== second) return Math.sign(first - second);
  const beyond = (amount: Amount) => (amount === Infinity ? 1 : amount === -Infinity ? -1 : 0);
  if (beyond(a) || beyond(b)) return beyond(a) - beyond(b);
  const [left, right] = aligned(digitsOf(a), digitsOf(b));
  return left < right ? -1 : left > right ? 1 : 0;
}
