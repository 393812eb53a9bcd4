import {
  AnyOf,
  ArrayOf,
  Check,
  defineLocale,
  Email,
  Is,
  Label,
  Message,
  MinLength,
  Nested,
  OneOf,
  Optional,
  parse,
  Pattern,
  RecordOf,
  SameAs,
  StartsWith,
  Union,
  validate,
  WireName,
} from 'verdict-dto';
import { toResponse } from 'verdict-dto/http';
import en from 'verdict-dto/locales/en';
import { afterEach, describe, expect, test } from 'vitest';
import { brief, dto, SHAPES } from './support.js';

const run = 'globalThis.ranAsCode=1';
const TEXTS = [
  `"+(${run})+"`,
  `'+(${run})+'`,
  `"];${run};v["`,
  `\`+(${run})+\``,
  `\${${run}}`,
  `*/${run}/*`,
  `\n${run}//`,
  `\u2028${run}//`,
  'a\r\nb',
  '\\',
  '\\u0022',
  '\0',
  '\ud800',
  '{min}',
  '{label}',
  '{min|one=a|other=b}',
  "$& $1 $' $$",
  '</script><b>',
  'a.b[0]',
  '0',
  '😀',
];
afterEach(() => expect(globalThis.ranAsCode).toBeUndefined());

const textsOf = (result) => result.messages.map(({ message }) => message);

describe.each(TEXTS)('%j stays text', (text) => {
  describe.each(SHAPES)('in a class that runs %s', (_, classWith) => {
    test('as the name of a member, optional, defaulted or neither', () => {
      const Dto = classWith({ [text]: [ArrayOf(MinLength(3))] });
      const instance = parse(Dto, { [text]: ['abc'] }).unwrap();
      expect([Object.entries(instance), validate(instance).isValid]).toEqual([[[text, ['abc']]], true]);
      expect(brief(parse(Dto, { [text]: ['a'] }))).toEqual([['minLength', text, 0]]);

      class Filled extends classWith({ [text]: [MinLength(3)], [`${text}?`]: [Optional(), Email()] }) {
        [text] = 'abc';
        [`${text}?`];
        [`${text}!`] = 'no member';
      }
      expect({ ...parse(Filled, {}).unwrap() }).toStrictEqual({ [text]: 'abc', [`${text}!`]: 'no member' });
    });

    test('as a wire name, and as the name of the class', async () => {
      const Dto = Object.defineProperty(classWith({ name: [WireName(text), MinLength(3)] }), 'name', { value: text });
      expect(brief(parse(Dto, { name: 'abc' }))).toEqual([['required', text]]);
      expect(await toResponse(parse(Dto, { [text]: 'abc' })).json()).toEqual({ [text]: 'abc' });
    });
  });

  test("as a label: a member's, its items', a sibling's and a locale's", () => {
    const Dto = dto({
      a: [Label(text), MinLength(3)],
      b: [Is(String), SameAs('a')],
      c: [Label(text), ArrayOf(MinLength(3))],
    });
    const expected = [
      `${text} must have at least 3 characters.`,
      `B must be the same as ${text}.`,
      `Each item of ${text} must have at least 3 characters.`,
    ];
    expect(textsOf(parse(Dto, { a: '', b: 'x', c: [''] }))).toEqual(expected);
    const locale = defineLocale(en, { labels: { name: text } });
    expect(textsOf(parse(dto({ name: [MinLength(3)] }), { name: '' }, { locale }))).toEqual([expected[0]]);
  });

  test("as a rule's argument, a tag and a code", () => {
    expect(textsOf(parse(StartsWith(text), 'x'))).toEqual([`Value must start with "${text}".`]);
    expect(textsOf(parse(OneOf([text]), 'x'))).toEqual([`Value must be ${text}.`]);
    expect(textsOf(parse(AnyOf(StartsWith(text), Pattern(/y/)), 'x'))[0]).toContain(`"${text}"`);
    const Cat = dto({ name: [MinLength(3, { code: text })] });
    const Owner = dto({ pet: [Union(text, { [text]: () => Cat })] });
    expect(brief(parse(Owner, { pet: { [text]: text, name: '' } }))).toEqual([[text, 'pet', 'name']]);
  });

  test("as a program's message, and as a param that a locale fills in", () => {
    const message = Message.error(text, { code: 'mine', params: { min: 1, given: text } });
    const Dto = dto({ name: [Is(String), Check(() => message)] });
    expect(textsOf(parse(Dto, { name: '' }))).toEqual([text]);
    const locale = defineLocale(en, { messages: { mine: '<{given}>' } });
    expect(textsOf(parse(Dto, { name: '' }, { locale }))).toEqual([`<${text}>`]);
  });

  test('as a key or a value of the input, which no built-in text repeats', () => {
    const Dto = dto({ all: [RecordOf(Nested(() => dtoOfEmail))] });
    const result = parse(Dto, { all: { [text]: { to: text, [text]: 1 } } }, { unknownKeys: 'reject' });
    expect(brief(result)).toEqual([
      ['email', 'all', text, 'to'],
      ['unknownKey', 'all', text, text],
    ]);
    expect(textsOf(result)).toEqual(['To must be an e-mail address.', 'This field is not recognised.']);
  });
});

const dtoOfEmail = dto({ to: [Email()] });

test.each(TEXTS.filter((text) => !/^\{(min|label)/.test(text)))('a template keeps %j as it is', (text) => {
  const Dto = dto({ name: [MinLength(3, { message: `{min} ${text}` })] });
  expect(textsOf(parse(Dto, { name: '' }))).toEqual([`3 ${text}`]);
});

test('no two paths have the same property', () => {
  const paths = [['a.b'], ['a', 'b'], ['a', 0], ['a', '0'], ['a[0]'], [''], [], ['a', ''], ['["a.b"]'], ['a', '"]["b']];
  expect(new Set(paths.map((path) => Message.error('', { path }).property)).size).toBe(paths.length);
});
