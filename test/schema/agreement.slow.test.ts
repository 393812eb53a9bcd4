import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'verdict-dto';
import { toResponse } from 'verdict-dto/http';
import { toJsonSchema } from 'verdict-dto/schema';
import { createAjv } from './ajv.js';
import { models } from './generated.js';

// For a longer search: SCHEMA_RUNS=5000 SCHEMA_SEED=1 npx vitest run test/schema/agreement
const numRuns = Number(process.env.SCHEMA_RUNS ?? 300);
const seed = Number(process.env.SCHEMA_SEED ?? 5);

/** Hands `check` each value's Result, and Ajv's verdicts by our schemas. It counts, so that neither side goes untried. */
async function forAll({ exact, target }, check) {
  const ajv = createAjv(target);
  const seen = { valid: 0, invalid: 0 };
  const unknownKeys = fc.constantFrom('strip', 'reject');
  const property = fc.asyncProperty(models({ exact }), unknownKeys, async ({ rule, values }, unknownKeys) => {
    const judge = (io) => {
      const schema = toJsonSchema(rule, { target, io, unknownKeys });
      const takes = ajv.compile(schema);
      return (value) => ({ value, schema: JSON.stringify(schema), isValid: takes(value) });
    };
    const schemas = { input: judge('input'), output: judge('output') };
    for (const value of fc.sample(values, { seed, numRuns: 25 })) {
      const result = parse(rule, value, { unknownKeys });
      seen[result.isValid ? 'valid' : 'invalid']++;
      await check(result, value, schemas);
    }
  });
  await fc.assert(property, { seed, numRuns, endOnFailure: true, includeErrorInReport: true });
  expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan(numRuns * 4);
}

const expectVerdict = ({ isValid, value, schema }, wanted) =>
  expect(isValid, `${JSON.stringify(value)} by ${schema}`).toBe(wanted);

describe.each(['draft-2020-12', 'draft-07'])('in %s', (target) => {
  test('Ajv agrees with parse wherever the rules have an equal', () =>
    forAll({ exact: true, target }, (result, value, { input }) => expectVerdict(input(value), result.isValid)));
});

describe.each(['draft-2020-12', 'draft-07', 'openapi-3.0'])('in %s, whatever the rules', (target) => {
  test('Ajv takes all that parse takes, and all that is then sent', () =>
    forAll({ exact: false, target }, async (result, value, { input, output }) => {
      if (!result.isValid) return;
      expectVerdict(input(value), true);
      expectVerdict(output(await toResponse(result).json()), true);
    }));
});
