// Text may hold more digits than a number does. A rule about digits must judge those that were sent.
import { typeNumberExact } from '../../locales/english.js';
import type { Operation } from '../../model/model.js';
import { longTextKey } from '../gate.js';
import { reporter } from '../report.js';
import { inAscii } from '../types/primitives.js';

/** A number's text without exponent, plus sign, or zeros that do not count. */
export function plainDecimal(text: string): string {
  const [, sign = '', whole = '', fraction = '', exponent = 0] = /(-?)(?=[\d.])(\d*)\.?(\d*)(?:e(.+))?/i.exec(
    text.trim(),
  )!;
  const digits = whole + fraction;
  const start = digits.search(/[1-9]/);
  if (start < 0) return '0';
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  const point = whole.length - start + Number(exponent);
  const kept = digits.slice(start, end);
  if (point >= kept.length) return sign + kept.padEnd(point, '0');
  return sign + (point > 0 ? `${kept.slice(0, point)}.${kept.slice(point)}` : `0.${'0'.repeat(-point)}${kept}`);
}

/** The exact value of the text that `number` was read from, as a plain decimal, if the reading rounded it. */
export function roundedFrom(input: unknown, number: unknown): string | undefined {
  if (typeof input !== 'string' || typeof number !== 'number') return undefined;
  const text = inAscii(input);
  if (Number(text) !== number) return undefined;
  const exact = plainDecimal(text);
  const isHeld =
    exact === plainDecimal(String(number)) || (Number.isInteger(number) && exact === String(BigInt(number)));
  return isHeld ? undefined : exact;
}

/** Arithmetic on digits takes more than linear time. */
const MAX_JUDGED = 1000;

/**
 * The `forText` of a test that takes a number, or a plain decimal as text. A value that passes, and that no number can
 * hold, is refused too: what came out would not be what was judged.
 */
export function exactForText(operation: Operation): Operation {
  const { test, failure } = operation as Operation & { kind: 'test' };
  const refuse = reporter(failure);
  const refuseRounded = reporter({
    code: 'type',
    text: { typeNumberExact },
    params: { expected: 'number' },
    label: failure.label,
    options: { severity: failure.options?.severity },
  });
  return {
    kind: 'report',
    bind: () => (value, run, depth) => {
      const exact = roundedFrom(run.memory?.has(longTextKey) && run.memory.get(longTextKey(run, depth)), value);
      if (exact !== undefined) (exact.length > MAX_JUDGED || test(exact) ? refuseRounded : refuse)(run, depth);
      else if (!test(value)) refuse(run, depth);
      return value;
    },
  };
}
