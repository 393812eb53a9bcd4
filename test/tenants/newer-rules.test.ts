import { Decimal, DefinitionError, Is, Min, OneOf, parse, Upload } from 'verdict-dto';
import { createTenantRules } from 'verdict-dto/tenants';
import { describe, expect, test } from 'vitest';
import { codes, dto } from '../support.js';

const tenantsOf = (Dto, rules, options?) =>
  createTenantRules({ models: { Dto }, source: () => ({ version: 1, rules }), ...options });
const row = (rule, params?, tenant?) => ({ tenant, model: 'Dto', member: 'a', rule, params });
const png = (content) => new File([content], 'a', { type: 'image/png' });

test.each([
  ['decimal', undefined, Is(String), '1.50', '1,50'],
  ['min', { min: '0.10' }, Decimal(), '0.1', '0.09999999999999999999'],
  ['range', { min: 1, max: '9.99' }, Decimal(), '9.990', '10'],
  ['multipleOf', { step: '0.05' }, Decimal(), '1.05', '1.06'],
  ['positive', undefined, Decimal(), '0.01', '0.00'],
  ['jsonText', undefined, Is(String), '{}', '{'],
  ['countryCode', { alpha: 3 }, Is(String), 'NLD', 'NL'],
  ['currencyCode', undefined, Is(String), 'EUR', 'EU'],
  ['isoTime', { local: true }, Is(String), '09:00', '09:00:00Z'],
  ['isoDateTime', { local: true }, Is(String), '2032-02-03T09:00', '2032-02-03'],
  ['notInPast', { unit: 'day' }, Is(Date), '2032-02-03', '2032-02-02'],
  ['upload', { maxBytes: 1, types: ['image/*'] }, Upload({ maxBytes: 9 }), png('a'), png('ab')],
])('a row may name %s', async (rule, params, declared, good, bad) => {
  const Dto = dto({ a: [declared] });
  const options = { rules: (await tenantsOf(Dto, [row(rule, params)])).for(), now: new Date('2032-02-03T12:00Z') };
  expect([good, bad].map((a) => codes(parse(Dto, { a }, options)))).toEqual([[], [`${rule}@a`]]);
});

test("a row does not change how the member's other rules order it", async () => {
  const Dto = dto({ a: [Is(String), Min('2032-01-01')] });
  const rules = (await tenantsOf(Dto, [row('isoTime', { local: true }), row('decimal')])).for();
  expect(codes(parse(Dto, { a: '2033-01-01' }, { rules }))).toEqual(['isoTime@a', 'decimal@a']);
});

test("an application's own rule keeps a name that became built in", async () => {
  const Dto = dto({ a: [Is(String)] });
  const customRules = { countryCode: (options) => OneOf(['EU'], options) };
  const rules = (await tenantsOf(Dto, [row('countryCode')], { customRules })).for();
  expect(['EU', 'NL'].map((a) => parse(Dto, { a }, { rules }).isValid)).toEqual([true, false]);
});

describe('known tenants', () => {
  const Dto = dto({ a: [Is(String)] });
  const rowsFor = (...names) => names.map((name) => row('email', undefined, name));

  test('a row that names another is reported, though a good row says the same', async () => {
    const rows = rowsFor('northwind', null, 'nortwind', 'Northwind');
    const error = await tenantsOf(Dto, rows, { tenants: ['northwind'] }).catch((thrown) => thrown);
    expect(codes(error.result)).toEqual(['unknownTenant@rules[2].tenant', 'unknownTenant@rules[3].tenant']);
    expect(error.result.errors[0].message).toContain('There is no tenant "nortwind".');
  });

  test('a function is asked at each check and refresh, and the last good rules stay', async () => {
    const [names, rows] = [new Set(['acme']), rowsFor('acme')];
    const tenants = await tenantsOf(Dto, rows, { tenants: async () => names });
    rows.push(...rowsFor('globex'));
    expect(codes(await tenants.check({ version: 1, rules: rows }))).toEqual(['unknownTenant@rules[1].tenant']);
    expect(codes(await tenants.refresh())).toEqual(['unknownTenant@rules[1].tenant']);
    expect(parse(Dto, { a: '' }, { rules: tenants.for('acme') }).isValid).toBe(false);
    names.add('globex');
    expect(codes(await tenants.refresh())).toEqual([]);
    names.add(42);
    expect(codes(await tenants.refresh())).toEqual(['source']);
  });

  test.each(['acme', [42], null])('%j is no list of names', async (tenants) => {
    await expect(tenantsOf(Dto, [], { tenants })).rejects.toThrow(DefinitionError);
  });
});
