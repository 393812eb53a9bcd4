import fc from 'fast-check';
import * as library from 'verdict-dto';
import { useClassValidator } from 'verdict-dto/class-validator';
import { createTenantRules } from 'verdict-dto/tenants';
import { expect, test } from 'vitest';
import { buildMixed, mixedCases } from './mixed-models.js';
import { settings } from './models.js';

useClassValidator();

/** Parses each input of a case, and gives its Result with the callbacks that ran. */
async function outcomesOf(mixed, order?) {
  const calls = [];
  const { Model, Target, wrap } = buildMixed(mixed, library, calls, order);
  const source = () => ({ version: 1, rules: mixed.rows.map((row) => ({ model: 'Model', ...row })) });
  // A row cannot follow an async conversion, which must be a member's last rule.
  const fits = mixed.rows.every(
    ({ member }) => !mixed.model.members[member].some(([name]) => /^ConvertAsync/.test(name)),
  );
  const rules = mixed.rows.length && fits ? (await createTenantRules({ models: { Model }, source })).for() : undefined;
  const outcomes = [];
  for (const input of mixed.inputs) {
    const result = await library.parseAsync(Target, wrap(input), { ...mixed.options, rules });
    outcomes.push({ result, calls: calls.splice(0) });
  }
  return outcomes;
}

/** class-validator's `ValidateIf` has no `uses`, so it cannot say what its member waits for. */
const hasUsesThroughout = ({ model }) =>
  !Object.values(model.members)
    .flat()
    .some(([name]) => name === 'ValidateIf');

test('the order in which members are declared changes no verdict and no value, where uses is given', async () => {
  const verdicts = [];
  const verdictsOf = (outcomes) => outcomes.map(({ result }) => result.toJSON().value ?? 'invalid');
  await fc.assert(
    fc.asyncProperty(mixedCases.filter(hasUsesThroughout), async (mixed) => {
      const expected = verdictsOf(await outcomesOf(mixed));
      expect(verdictsOf(await outcomesOf(mixed, mixed.order))).toEqual(expected);
      verdicts.push(...expected);
    }),
    settings,
  );
  const share = verdicts.filter((verdict) => verdict !== 'invalid').length / verdicts.length;
  expect(share).toBeGreaterThan(0.1);
  expect(share).toBeLessThan(0.9);
}, 0);

test('no conversion runs twice, and in a valid Result each one of a present member has run', async () => {
  let conversions = 0;
  await fc.assert(
    fc.asyncProperty(mixedCases, async (mixed) => {
      for (const [index, { result, calls }] of (await outcomesOf(mixed)).entries()) {
        const ran = calls.filter((call) => /^(Convert|Transform)/.test(call));
        expect(ran).toEqual([...new Set(ran)]);
        expect(result.messages.map(({ message }) => message)).not.toContain('The data could not be read.');
        conversions += ran.length;
        if (!result.isValid) continue;
        for (const [key, steps] of Object.entries(mixed.model.members)) {
          if (!mixed.inputs[index][key]) continue;
          const due = steps.flatMap(([name], at) => (name.startsWith('Convert') ? `${name} ${key}${at}` : []));
          expect(ran).toEqual(expect.arrayContaining(due));
        }
      }
    }),
    settings,
  );
  expect(conversions).toBeGreaterThan(settings.numRuns);
}, 0);
