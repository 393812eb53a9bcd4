import fc from 'fast-check';
import { DefinitionError, parse } from 'verdict-dto';
import { describe, expect, test } from 'vitest';
import { brief, Everything, minName, SignUp, tenantsWith } from './models.js';

const leastLength = (rules) => parse(SignUp, { name: 'A' }, { rules }).errors.map(({ params }) => params.min);

describe('the most specific row wins', () => {
  const rows = [
    minName(2),
    minName(3, { culture: 'nl' }),
    minName(4, { culture: 'nl-NL' }),
    minName(9, { tenant: 'acme' }),
    minName(6, { tenant: 'acme', culture: 'nl' }),
    minName(7, { tenant: 'acme', culture: 'nl-NL' }),
    minName(8, { tenant: 'acme', culture: 'zh-Hant' }),
    minName(5, { tenant: 'globex' }),
  ];

  test.each([
    ['acme', 'nl-NL', 7],
    ['acme', 'NL_nl', 7],
    ['acme', 'nl-BE', 6],
    ['acme', 'nl', 6],
    ['acme', 'nld', 9],
    ['acme', 'zh-Hant-TW', 8],
    ['acme', 'zh', 9],
    ['acme', undefined, 9],
    ['acme', `nl-NL-${'x'.repeat(100_000)}`, 7],
    ['globex', 'nl-NL', 5],
    ['ACME', 'nl-NL', 4],
    ['unknown', 'nl-BE', 3],
    ['__proto__', 'constructor', 2],
    [null, null, 2],
    [undefined, undefined, 2],
  ])('case %#', async (tenant, culture, min) => {
    for (const order of [rows, rows.toReversed()]) {
      expect(leastLength((await tenantsWith(order)).for(tenant, culture))).toEqual([min]);
    }
  });
});

test('other rules, other siblings and other groups add up, after the decorators', async () => {
  const differs = (other) => ({
    model: 'Everything',
    member: 'text',
    rule: 'compare',
    params: { operator: '!=', other },
  });
  const tenants = await tenantsWith([
    minName(2),
    minName(3, { tenant: 'acme', groups: ['create'] }),
    { tenant: 'acme', model: 'SignUp', member: 'name', rule: 'email' },
    differs('again'),
    differs('amount'),
  ]);
  const rules = tenants.for('acme');
  expect(brief(parse(SignUp, { name: ' ' }, { rules }))).toEqual(['name nonEmpty', 'name minLength', 'name email']);
  expect(parse(SignUp, { name: ' ' }, { rules, groups: ['create'] }).errors).toHaveLength(4);
  expect(brief(parse(Everything, { text: 'a', again: 'a' }, { rules }))).toEqual(['text compare']);
});

test('a looser row leaves the decorator in force, and a call without rules sees none', async () => {
  const tenants = await tenantsWith([
    minName(5),
    { model: 'SignUp', member: 'name', rule: 'maxLength', params: { max: 99 } },
  ]);
  expect(parse(SignUp, { name: 'a'.repeat(21) }, { rules: tenants.for() }).errors[0].params).toEqual({ max: 20 });
  expect(parse(SignUp, { name: 'Ada' }).isValid).toBe(true);
});

test('each call gets the plan for its own options, whichever came before', async () => {
  const rules = (await tenantsWith([minName(5, { groups: ['create'] })])).for();
  const calls = [
    [{}, ['age type']],
    [{ coerce: true }, []],
    [{ groups: ['create'] }, ['name minLength', 'age type']],
    [{ unknownKeys: 'reject' }, ['age type', 'other unknownKey']],
  ];
  for (const [options, messages] of [...calls, ...calls]) {
    expect(brief(parse(SignUp, { name: 'Ada', age: '7', other: 1 }, { ...options, rules }))).toEqual(messages);
  }
});

test('a tenant that is no text throws, where it would get the rules for everyone', async () => {
  const tenants = await tenantsWith([minName(5, { tenant: '42' })]);
  expect(() => tenants.for(42)).toThrow(DefinitionError);
  expect(() => tenants.for('42', { tag: 'nl' })).toThrow(DefinitionError);
});

test('no tenant sees the rules of another, whatever the names and however small the cache', async () => {
  const names = ['a', 'b', 'a,b', 'a"', 'nl', 'a-nl', '__proto__', 'undefined', '1'];
  const cultures = [undefined, 'nl', 'nl-NL', 'de'];
  const place = fc.tuple(fc.constantFrom(undefined, ...names), fc.constantFrom(...cultures));
  await fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(place, { selector: JSON.stringify, maxLength: 12 }),
      fc.array(place, { minLength: 20, maxLength: 40 }),
      fc.integer({ min: 1, max: 5 }),
      async (places, calls, maxCached) => {
        const rows = places.map(([tenant, culture], index) => minName(index + 2, { tenant, culture }));
        const tenants = await tenantsWith(rows, { maxCached });
        for (const [tenant, culture] of calls) {
          const winner = [tenant, undefined]
            .flatMap((name) => [culture, culture?.slice(0, 2), undefined].map((tag) => [name, tag]))
            .map(([name, tag]) => rows.find((row) => row.tenant === name && row.culture === tag))
            .find(Boolean);
          expect(leastLength(tenants.for(tenant, culture))).toEqual(winner ? [winner.params.min] : []);
        }
      },
    ),
    { seed: 7, numRuns: 40 },
  );
});

describe('sets, and what is compiled for them', () => {
  test('are shared by unknown tenants and cultures, and by tenants with the same rows', async () => {
    const tenants = await tenantsWith([minName(2), minName(5, { tenant: 'a' }), minName(5, { tenant: 'b' })]);
    const sets = Array.from({ length: 5000 }, (_, n) => tenants.for(`unknown-${n}`, `x-${n}`));
    expect(new Set([...sets, tenants.for()]).size).toBe(1);
    expect(tenants.for('a', 'nl')).toBe(tenants.for('b'));
  });

  test('are dropped past maxCached, but not one that stays in use', async () => {
    const rows = Array.from({ length: 40 }, (_, n) => minName(n + 2, { tenant: `t${n}` }));
    const tenants = await tenantsWith(rows, { maxCached: 4 });
    const [busy, idle] = [tenants.for('t0'), tenants.for('t1')];
    for (const { tenant } of rows.slice(2)) {
      tenants.for(tenant);
      expect(tenants.for('t0')).toBe(busy);
    }
    expect(tenants.for('t1')).not.toBe(idle);
    expect(leastLength(tenants.for('t1'))).toEqual([3]);
  });
});
