import { expect, test } from 'vitest';
import { bundle } from '../../bench/bundle.js';

/** Texts that only the two writers have. */
const MARKS = ['Cannot send', 'function write'];

test.each(['verdict-dto', 'verdict-dto/lite'])('a bundle of %s holds the writer only if it writes', async (entry) => {
  const marksIn = async (names) => {
    const { text } = await bundle(`export { ${names} } from '${entry}';`);
    return MARKS.filter((mark) => text.includes(mark));
  };
  expect(await marksIn('parse, Result, Nested, ReadOnly, WriteOnly')).toEqual([]);
  expect(await marksIn('serialize')).toEqual(MARKS);
});
