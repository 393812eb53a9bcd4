// Inputs on which validators are known to go wrong in silence.
import {
  ArrayOf,
  Email,
  Integer,
  Is,
  MaxLength,
  MinLength,
  MultipleOf,
  MustAsync,
  Nested,
  NonEmpty,
  Optional,
  PartialOf,
  Pattern,
  RecordOf,
  Required,
  Union,
  Url,
  WireName,
  defineRules,
  parse,
  parseAsync,
} from 'verdict-dto';
import { expect, test, vi } from 'vitest';
import { codes, dto, mistake, mistakeIn, texts } from '../support.js';

class Place {
  @NonEmpty() town;
}
const place = Nested(() => Place);
const text = { coerce: true };
const member = (rules, a, options?) => parse(dto({ a: rules }), { a }, options);

test.each([
  ['the word false is false', [Is(Boolean)], 'false', text, false],
  ['one query value is a list', [ArrayOf(Is(String))], 'a', text, ['a']],
  ['a price is a whole number of cents', [MultipleOf(0.01)], 19.99, {}, 19.99],
  ['a local address is a URL', [Url()], 'http://localhost:3000', {}, 'http://localhost:3000'],
])('%s', (_, rules, input, options, output) => {
  expect(member(rules, input, options).value.a).toEqual(output);
});

test.each([
  ['any other word is no boolean', [Is(Boolean)], 'banana', text, 'type@a'],
  ['a blank is not zero', [Integer()], '', text, 'required@a'],
  ['hexadecimal is not read', [Integer()], '0x10', text, 'type@a'],
  ['true is not one', [Integer()], true, text, 'type@a'],
  ['an object is not made text', [Is(String)], {}, text, 'type@a'],
  ['in JSON a lone text is no list', [ArrayOf(Is(String))], 'a', {}, 'type@a'],
  ['optional is not nullable', [Optional(), Is(String)], null, {}, 'notNull@a'],
  ['a list is no nested object', [place], [], {}, 'type@a'],
  ['a nested object is required', [place], undefined, {}, 'required@a'],
  ['a list is no item of a list of objects', [ArrayOf(place)], [[]], {}, 'type@a[0]'],
  ['the objects in a record are checked', [RecordOf(place)], { home: { town: 1 } }, {}, 'type@a.home.town'],
  ['30 February does not roll over', [Is(Date)], '2023-02-30', {}, 'type@a'],
  ['a digit is no date', [Is(Date)], '2', {}, 'type@a'],
  ['an e-mail address is no URL', [Url()], 'a@example.com', {}, 'url@a'],
  [
    'the first error of an absent member is its absence',
    [MaxLength(5), MinLength(2), Pattern(/a/)],
    undefined,
    { stopAtFirstError: true },
    'required@a',
  ],
])('%s', (_, rules, input, options, code) => {
  expect(codes(member(rules, input, options))).toEqual([code]);
});

test("a time is not read in the server's zone", () => {
  expect(texts(member([Is(Date)], '2024-03-10T09:00:00'))).toEqual([expect.stringContaining('offset')]);
});

test('an unknown tag is refused at the tag', () => {
  const { errors } = member([Union('kind', { town: () => Place })], { kind: 'moon' });
  expect(errors).toMatchObject([{ property: 'a.kind', params: { values: ['town'] } }]);
});

test('a nested object of an unknown class is not waved through', () => {
  expect(mistakeIn(Nested())).toMatch(/Nested\(\(\) => Class\)/);
});

test("a child's rules do not replace its parent's, and can require what was optional", () => {
  class Parent {
    @Optional() @Email() email;
  }
  class Child extends Parent {
    @Required() @MaxLength(50) email;
  }
  expect([{ email: 'nope' }, {}].map((input) => codes(parse(Child, input)))).toEqual([
    ['email@email'],
    ['required@email'],
  ]);
});

test('a patch brings no default, and an optional field no key', () => {
  class Settings {
    @NonEmpty() theme = 'light';
    @Optional() @NonEmpty() font;
  }
  expect(Reflect.ownKeys(parse(PartialOf(Settings), {}).value)).toEqual([]);
  expect(Reflect.ownKeys(parse(Settings, {}).value)).toEqual(['theme']);
});

test('the database is not asked about a number for an address, and a sync call does not skip it', async () => {
  const query = vi.fn(async () => true);
  const SignUp = dto({ email: [Email(), MustAsync(query)] });
  expect(codes(await parseAsync(SignUp, { email: 1 }))).toEqual(['type@email']);
  expect(mistake(() => parse(SignUp, { email: 'a@example.com' }))).toMatch(/parseAsync/);
  expect(query).not.toHaveBeenCalled();
});

test('a renamed member is reported under the name that was sent', () => {
  expect(codes(parse(dto({ firstName: [WireName('first_name'), NonEmpty()] }), { first_name: 1 }))).toEqual([
    'type@first_name',
  ]);
});

// The benchmark times this; here the cause is ruled out.
test('unrelated classes are never looked at, and declaring them does not resolve a model again', () => {
  const [own, unrelated] = [vi.fn(() => Place), vi.fn(() => Place)];
  const Trip = dto({ stops: [ArrayOf(Nested(own))] });
  parse(Trip, { stops: [] });
  own.mockClear();
  for (let count = 0; count < 1000; count++) defineRules(class {}, { a: [Nested(unrelated)] });
  expect(parse(Trip, { stops: Array(10_000).fill({ town: 'Delft' }) }).value.stops).toHaveLength(10_000);
  expect([own.mock.calls, unrelated.mock.calls]).toEqual([[], []]);
});
