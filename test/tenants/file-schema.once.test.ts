import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { format, resolveConfig } from 'prettier';
import { toJsonSchema } from 'verdict-dto/schema';
import { expect, test } from 'vitest';
import { BUILT_IN, NoParams, REPLACEABLE } from '../../src/tenants/catalogue.js';
import { RuleFile } from '../../src/tenants/document.js';
import { operandsFor } from '../../src/tenants/operands.js';
import stored from './fixtures/version-1.json';
import { documentOf, minName } from './models.js';

const published = fileURLToPath(new URL('../../schemas/tenant-rules.schema.json', import.meta.url));
const schemaOf = (target) => toJsonSchema(target, { unknownKeys: 'reject' });

/** What a row with this rule must have as its params. */
function demandsOf(entry) {
  const target = entry.params(operandsFor());
  if (target === NoParams) return { properties: { params: { type: ['object', 'null'], maxProperties: 0 } } };
  const { $schema, title, ...params } = schemaOf(target);
  return params.required?.length
    ? { required: ['params'], properties: { params } }
    : { properties: { params: { ...params, type: ['object', 'null'] } } };
}

test('the published schema is that of the classes that check a rule file; `npm test -- -u` writes it', async () => {
  const schema = { ...schemaOf(RuleFile), title: 'A tenant rule file of verdict-dto, version 1' };
  const row = schema.properties.rules.items;
  // A replaceable name may be the application's own, with other params.
  row.properties.rule.examples = [...BUILT_IN.keys(), ...REPLACEABLE.keys()];
  const byDemands = new Map();
  for (const [name, entry] of BUILT_IN) {
    const demands = JSON.stringify(demandsOf(entry));
    byDemands.set(demands, [...(byDemands.get(demands) ?? []), name]);
  }
  row.allOf = [...byDemands].map(([demands, names]) => ({
    if: { required: ['rule'], properties: { rule: { enum: names } } },
    then: JSON.parse(demands),
  }));
  const text = await format(JSON.stringify(schema), { ...(await resolveConfig(published)), filepath: published });
  await expect(text).toMatchFileSnapshot(published);
});

test('it takes the stored file and custom rules, and shows an editor the common mistakes', () => {
  const takes = new Ajv2020({ allowUnionTypes: true }).compile(JSON.parse(readFileSync(published, 'utf8')));
  expect(takes(stored) || takes.errors).toBe(true);
  expect(takes(documentOf(minName(5, { rule: 'ours' })))).toBe(true);
  const mistakes = [
    { tennant: 'a' },
    { params: { min: '5' } },
    { params: null },
    { rule: 'ipv4' },
    { culture: 'Dutch' },
  ];
  expect(mistakes.filter((mistake) => takes(documentOf(minName(5, mistake))))).toEqual([]);
  expect(takes({ version: 2, rules: [] })).toBe(false);
});
