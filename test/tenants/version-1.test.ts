import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { parse, validate } from 'verdict-dto';
import { toJsonSchema } from 'verdict-dto/schema';
import { createTenantRules, jsonFile } from 'verdict-dto/tenants';
import { afterAll, describe, expect, test } from 'vitest';
import { BUILT_IN } from '../../src/tenants/catalogue.js';
import { checks, cleanings } from './fixtures/version-1.cases.js';
import { brief, Everything, SignUp } from './models.js';

const fixture = new URL('fixtures/version-1.json', import.meta.url);
const text = readFileSync(fixture, 'utf8');
const open = (path) => createTenantRules({ models: { SignUp, Everything }, source: jsonFile(path) });
const tenants = await open(fixture);

const shortName = {
  severity: 'error',
  kind: 'conflict',
  code: 'shortName',
  path: ['name'],
  property: 'name',
  message: 'Name is te kort: minstens 5 tekens, níét minder.',
  params: { min: 5 },
};
const dutchMessages = (loaded) =>
  parse(SignUp, { name: 'Ada' }, { rules: loaded.for('acme', 'nl-NL'), groups: ['create'] }).messages;

describe('a stored rule file of version 1', () => {
  test('names every built-in rule', () => {
    expect(new Set(JSON.parse(text).rules.map(({ rule }) => rule))).toEqual(new Set(BUILT_IN.keys()));
  });

  test.each(Object.entries(checks))('%s', (tenant, [good, bad]) => {
    const options = { rules: tenants.for(tenant) };
    const codes = (result) => result.messages.map(({ code }) => code);
    expect(codes(parse(Everything, good, options))).toEqual([]);
    expect(codes(parse(Everything, bad, options))).toEqual([tenant.split(' ')[0]]);
    expect(codes(validate(parse(Everything, bad).unwrap(), options))).toEqual([tenant.split(' ')[0]]);
  });

  test.each(Object.entries(cleanings))('%s', (tenant, [input, output]) => {
    expect(parse(Everything, { text: input }, { rules: tenants.for(tenant) }).unwrap().text).toBe(output);
  });

  test('label and describe', () => {
    expect(parse(Everything, { text: 1 }, { rules: tenants.for('label') }).errors[0].message).toBe(
      'Remark must be text.',
    );
    expect(toJsonSchema(Everything, { rules: tenants.for('describe') }).properties.text.description).toBe(
      'Shown on the invoice.',
    );
  });

  test('a row with every column, and one with null in them', () => {
    expect(dutchMessages(tenants)).toEqual([shortName]);
    const result = parse(SignUp, { name: 'Ada', age: 0 }, { rules: tenants.for('acme', 'nl-NL') });
    expect([result.isValid, brief(result)]).toEqual([true, ['age positive']]);
  });
});

describe('the file as people save it', () => {
  const folder = mkdtempSync(`${tmpdir()}/rules-`);
  afterAll(() => rmSync(folder, { recursive: true }));
  const saved = (bytes) => (writeFileSync(`${folder}/rules.json`, bytes), open(`${folder}/rules.json`));

  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
  ])('%s gives the same rules', async (_, bytes) => {
    expect(dutchMessages(await saved(bytes))).toEqual([shortName]);
  });

  test('Latin-1, which JSON cannot declare, is refused with the fix', async () => {
    await expect(saved(Buffer.from(text, 'latin1'))).rejects.toThrow('Save it as UTF-8.');
  });

  test('a trailing comma is reported with its line', async () => {
    await expect(saved('{ "version": 1,\n"rules": [],\n}')).rejects.toThrow('line 3, column 1');
  });

  test('a file that is not there is named', async () => {
    await expect(open(`${folder}/absent.json`)).rejects.toThrow(/could not be loaded.*absent\.json/);
  });
});
