import fc from 'fast-check';

/** Quick and seeded by default. `npm run test:fuzz` asks for many more runs, from a new seed each time. */
export const settings = process.env.FUZZ_RUNS ? { numRuns: Number(process.env.FUZZ_RUNS) } : { numRuns: 1500, seed: 3 };

/** Texts a few edits away from the examples, which is where two parsers part. */
export function near(examples, alphabet) {
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', '', ...alphabet, '\n', ' ', '٣'));
  const apply = (text, [place, removed, added]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + added + text.slice(at + removed);
  };
  return fc
    .tuple(fc.constantFrom(...examples), fc.array(edit, { maxLength: 3 }))
    .map(([text, edits]) => edits.reduce(apply, text));
}
