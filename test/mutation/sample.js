import { createHash } from 'node:crypto';

const share = Number(process.env.MUTATION_SHARE ?? 1);
const seed = process.env.MUTATION_SEED ?? '1';

/** Draws each mutant with the same chance, whatever it is and wherever it stands. */
const isDrawn = ({ id }) => createHash('sha256').update(`${seed} ${id}`).digest().readUInt32BE() < share * 2 ** 32;

// Stryker cannot sample. It leaves what a checker refuses out of the score, and counts that under "errors".
const verdictOf = (mutant) =>
  isDrawn(mutant) ? { status: 'passed' } : { status: 'compileError', reason: 'Not drawn.' };

export const strykerPlugins = [
  {
    kind: 'Checker',
    name: 'sample',
    factory: () => ({
      init: async () => {},
      group: async (mutants) => [mutants.map(({ id }) => id)],
      check: async (mutants) => Object.fromEntries(mutants.map((mutant) => [mutant.id, verdictOf(mutant)])),
    }),
  },
];
