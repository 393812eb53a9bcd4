import fc from 'fast-check';
import { parse } from 'verdict-dto';
import { toJsonSchema } from 'verdict-dto/schema';
import { expect, test } from 'vitest';
import { brief, documentOf, Everything, refusalOf, tenantsWith } from './models.js';

const row = (pattern, flags) => ({ model: 'Everything', member: 'text', rule: 'pattern', params: { pattern, flags } });
const optionsFor = async (...rows) => ({ rules: (await tenantsWith(rows)).for() });

test.each([
  ['b', undefined, 'abc', 'ac'],
  ['^a$', undefined, 'a', 'a\n'],
  ['^a$', 'im', 'b\nA', 'ab'],
  ['^a.b$', 's', 'a\nb', 'ab'],
  ['^.$', undefined, '😀', 'ab'],
  ['^\\u20AC\\u{1F600}\\\\u0041$', undefined, '€😀\\u0041', '€😀\\A'],
  ['^\\p{L}+$', 'i', 'Zoë', 'Z0e'],
])('%s with the flags %s', async (pattern, flags, good, bad) => {
  const options = await optionsFor(row(pattern, flags));
  expect(brief(parse(Everything, { text: good }, options))).toEqual([]);
  expect(parse(Everything, { text: bad }, options).errors).toMatchObject([{ code: 'pattern', params: { pattern } }]);
});

test('a pattern that would backtrack for years gives its verdict', async () => {
  const options = await optionsFor(row('^(a+)+$'));
  expect(brief(parse(Everything, { text: `${'a'.repeat(50_000)}!` }, options))).toEqual(['text pattern']);
});

test('the patterns of one call share a limit on their work, past which a value is refused', async () => {
  const options = await optionsFor({ ...row('a|b{1000}'), model: 'Address', member: 'city' });
  const input = (count) => ({ addresses: Array(count).fill({ city: 'a'.repeat(4000) }) });
  expect(brief(parse(Everything, input(3), options))).toEqual(['addresses[2].city patternCost']);
  expect(brief(parse(Everything, input(2), options))).toEqual([]);
});

test.each([
  ['(a', 'missing closing )'],
  ['(?=a)', 'no lookaround'],
  ['(a)\\1', 'no backreferences'],
  ['(?<x>a)\\k<x>', 'no backreferences'],
  ['a{1000}b{1000}c{1000}', 'too large'],
  ['.{0,1000}'.repeat(100), 'too large'],
  ['(?i)[B-\u{1e942}]', 'ignores case'],
  ['(?i)[B-\\uFFFF]', 'ignores case'],
  ['a'.repeat(1001), 'at most 1,000'],
])('pattern %# is a bad row', async (pattern, cause) => {
  expect((await refusalOf([row(pattern)])).errors[0].message).toContain(cause);
});

test('a schema has the pattern, in a syntax that takes the same texts, or else leaves it out', async () => {
  const inSchema = (options) => toJsonSchema(Everything, options).properties.text.pattern;
  expect(inSchema(await optionsFor(row('^\\d{4}\\s?[A-Z.]\\-.$')))).toBe('^\\d{4}[\\t\\n\\f\\r ]?[A-Z.]\\x2d[^\\n]$');
  expect(inSchema(await optionsFor(row('^[[:alpha:]]$')))).toBeUndefined();

  const tenants = await tenantsWith([]);
  const tokens = 'a . \\s \\S \\w \\b [ [^ ] - \\- ^ $ * ? | 😀 \\. \\z \\pL'.split(' ');
  const texts = ['', 'a', 'aa', '-', '.', ']', ' ', '\u00a0', '\r', '\n', 'a\n', '😀', 'a😀a', 'é', '\v', '#'];
  let compared = 0;
  for (const parts of fc.sample(fc.array(fc.constantFrom(...tokens), { minLength: 1, maxLength: 5 }), {
    seed: 7,
    numRuns: 600,
  })) {
    if (!(await tenants.check(documentOf(row(parts.join(''))))).isValid) continue;
    const options = await optionsFor(row(parts.join('')));
    const pattern = inSchema(options);
    if (pattern === undefined) continue;
    compared++;
    expect([parts, texts.filter((text) => new RegExp(pattern, 'u').test(text))]).toEqual([
      parts,
      texts.filter((text) => parse(Everything, { text }, options).isValid),
    ]);
  }
  expect(compared).toBeGreaterThan(100);
});
