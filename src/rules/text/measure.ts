import { demand } from '../../result/errors.js';

/** What a length counts: code points by default, what a reader sees as one character, or bytes of UTF-8. */
export type LengthUnit = 'codePoints' | 'graphemes' | 'bytes';

/** Counts up to `limit` and a little past it, so that a huge text costs no more than one that just fails. */
type Count = (text: string, limit: number) => number;

const countBy =
  (sizeOf: (codePoint: number) => number): Count =>
  (text, limit) => {
    let count = 0;
    for (let index = 0; index < text.length && count <= limit; index++) {
      const codePoint = text.codePointAt(index)!;
      if (codePoint > 0xffff) index++;
      count += sizeOf(codePoint);
    }
    return count;
  };

function graphemeCounter(): Count {
  const segmenter = new Intl.Segmenter();
  // V8 copies the whole text for each segment that it gives, so the text goes in a window at a time.
  return (text, limit) => {
    let count = 0;
    for (let start = 0, size = 16; start < text.length && count <= limit;) {
      const window = text.slice(start, start + size);
      const { length } = segmenter.segment(window).containing(0)!.segment;
      // A segment that ends near the window's edge may go on with a code point that the edge cut.
      if (length > size - 2) size *= 2;
      else [count, start, size] = [count + 1, start + length, 16];
    }
    return count;
  };
}

const SURROGATE = /[\ud800-\udbff]/;

/** A test for text of `min` to `max` units. */
export function lengthTest(min: number, max: number, unit: LengthUnit = 'codePoints'): (text: string) => boolean {
  demand(/^(codePoints|graphemes|bytes)$/.test(unit), 'Use a unit of codePoints, graphemes or bytes.');
  const count =
    unit === 'graphemes'
      ? graphemeCounter()
      : countBy(unit === 'bytes' ? (point) => 1 + +(point > 0x7f) + +(point > 0x7ff) + +(point > 0xffff) : () => 1);
  const limit = max < Infinity ? max : min;
  const counted = (text: string) => {
    const length = count(text, limit);
    return length >= min && length <= max;
  };
  // A code point takes one or two UTF-16 units, so most text needs no counting.
  return unit === 'codePoints'
    ? (text) =>
        (text.length <= max && (text.length >= 2 * min || (text.length >= min && !SURROGATE.test(text)))) ||
        counted(text)
    : counted;
}
