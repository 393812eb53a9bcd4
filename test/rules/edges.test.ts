import { expect, test } from 'vitest';
import * as v from 'verdict-dto';
import { accepts, codes, dto, instance, refuses, run } from '../support.js';

test('an e-mail address may have letters after a dot in its name', () => {
  accepts(v.Email({ mode: 'rfc5321' }), 'first.last@example.com');
});

test('a duration may end at its months, and have just the longest length', () => {
  accepts(v.IsoDuration(), 'P1Y2M', `P${'1'.repeat(254)}D`);
  refuses(v.IsoDuration(), [`P${'1'.repeat(255)}D`], 'isoDuration');
});

test("a URL's scheme and a URI's future address start where their text starts", () => {
  refuses(v.Url(), ['_https://example.com'], 'url');
  refuses(v.Uri(), ['http://[xv1.a]/'], 'uri');
  refuses(v.Url(), ['http://0x7f000001'], 'url');
});

test('values that only look alike are no duplicates', () => {
  const long = 'a'.repeat(5000);
  accepts(v.Unique(), [{ a: 1 }, { a: '1' }], [{ a: `${long}b` }, { a: `${long}c` }]);
});

test.each([
  ['<=', [1, 2], [3]],
  ['!=', [1, 3], [2]],
])('Compare with %s holds on each side that it names', (operator, good, bad) => {
  const Pair = dto({ a: [v.Integer()], b: [v.Compare(operator, 'a')] });
  expect([...good, ...bad].filter((b) => v.parse(Pair, { a: 2, b }).isValid)).toEqual(good);
});

test('validate checks the items of a Set and leaves it as it is', () => {
  const value = instance(dto({ tags: [v.SetOf(v.Trim(), v.MinLength(2))] }), { tags: new Set([' a', 'b']) });
  expect(codes(v.validate(value))).toEqual(['minLength@tags[1]']);
  expect([...value.tags]).toEqual([' a', 'b']);
});

test('a form section is not blank with a text in one of its lists', () => {
  const Bill = dto({ firm: [v.NonEmpty()], notes: [v.ArrayOf(v.Is(String))] });
  const section = v.AllOf(
    v.Optional(),
    v.Nested(() => Bill),
  );
  expect(codes(run(section, { firm: '', notes: ['', 'a'] }, { coerce: 'form' }))).toEqual(['nonEmpty@firm']);
});

test("the error of parseEnv hides a short value where a rule's text quotes it, and keeps the other words", () => {
  const Settings = dto({ pin: [v.Is(String), v.Check((pin) => v.Message.error(`${pin} is weak, unlike 4711.`))] });
  expect(() => v.parseEnv(Settings, { PIN: '47' })).toThrow('*** is weak, unlike 4711.');
});

test('a mistake is named DefinitionError', () => {
  expect(() => v.parse(v.Range(5, 1), 3)).toThrow(expect.objectContaining({ name: 'DefinitionError' }));
});
