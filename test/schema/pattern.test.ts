import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, Pattern } from 'verdict-dto';
import { toJsonSchema } from 'verdict-dto/schema';

const oneOf = fc.constantFrom;
const atom = oneOf(
  'a',
  '.',
  '[^a]',
  '[a\\-z]',
  '\\S',
  '\\W',
  '\\@',
  '\\-',
  '\\:',
  '😀',
  '\\ud83d',
  '\\p',
  '(.)',
  '\\1',
  '{',
);
const piece = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(atom, oneOf('', '', '*', '+', '?', '+?', '{2}')).map((parts) => parts.join('')) },
  oneOf('^', '$', '|', '\\b', '\\B', '(?!a)', '(?=.)', '(?<!^)'),
);
const patterns = fc
  .tuple(oneOf('', '^'), fc.array(piece, { minLength: 1, maxLength: 4 }), oneOf('', '$'), oneOf('', '', 'y'))
  .map(([start, pieces, end, flags]) => [start + pieces.join('') + end, flags]);

const characters = ['', 'a', '@', '-', ':', 'p', '😀'];
const texts = [...new Set(characters.flatMap((a) => characters.flatMap((b) => characters.map((c) => a + b + c))))];

function compile([source, flags]) {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

test('a pattern without the u flag loses no text when a validator reads it with that flag', () => {
  let exact = 0;
  const property = fc.property(patterns.map(compile).filter(Boolean), (regExp) => {
    const rule = Pattern(regExp);
    const { pattern, anyOf = [{ pattern }] } = toJsonSchema(rule);
    const read = anyOf.map((one) => new RegExp(one.pattern ?? '', 'u'));
    const differing = texts.filter((text) => {
      const [isValid, isTaken] = [parse(rule, text).isValid, read.some((one) => one.test(text))];
      // A lone `pattern` is exact, which `Not` relies on.
      return pattern === undefined ? isValid && !isTaken : isValid !== isTaken;
    });
    if (pattern !== undefined) exact++;
    expect(differing).toEqual([]);
  });
  fc.assert(property, { seed: 5, numRuns: 2000 });
  expect(exact).toBeGreaterThan(100);
});
