import {
  AtLeastOneOf,
  Check,
  CheckAsync,
  Compare,
  Email,
  Integer,
  IntersectionOf,
  Is,
  Label,
  Max,
  Message,
  MinLength,
  Must,
  MustAsync,
  NonEmpty,
  OmitOf,
  Optional,
  PartialOf,
  PickOf,
  Positive,
  RequiredWhen,
  Result,
  SameAs,
  When,
  WireName,
  WriteOnly,
  parse,
  parseAsync,
} from 'verdict-dto';
import { describe, expect, test } from 'vitest';
import { codes, dto, instance, mistake } from '../support.js';

class User {
  @Email() email;
  @WireName('user_role') @NonEmpty() role = 'member';
  @WriteOnly() @MinLength(3) password;
  createdBy = 'system';
}
const input = { email: 'a@example.com', password: 'abc', user_role: 'admin', role: 'admin', createdBy: 'me', x: 1 };

test('PartialOf makes every member optional, keeps its rules and drops its default', () => {
  class Patch extends PartialOf(User) {
    @Integer() version;
  }
  expect({ ...parse(Patch, { version: 1 }).value }).toStrictEqual({ version: 1 });
  expect(codes(parse(Patch, { email: 'a', user_role: null }))).toEqual([
    'email@email',
    'notNull@user_role',
    'required@version',
  ]);
  expect(codes(parse(User, {}))).toEqual(['required@email', 'required@password']);
});

test('PickOf and OmitOf keep some members, with their defaults', () => {
  expect({ ...parse(PickOf(User, ['role']), {}).value }).toStrictEqual({ role: 'member' });
  expect(codes(parse(PickOf(User, ['email']), {}))).toEqual(['required@email']);
  expect({ ...parse(OmitOf(User, ['role', 'password']), input).value }).toStrictEqual({
    email: input.email,
    createdBy: 'system',
  });
});

test('what was left out cannot come in as an unknown key, under either name', () => {
  for (const Class of [PickOf(User, ['email']), PartialOf(OmitOf(User, ['role', 'password', 'createdBy']))]) {
    expect({ ...parse(Class, input, { unknownKeys: 'keep' }).value }).toStrictEqual({ email: input.email, x: 1 });
  }
});

test('a write-only member stays so', () => {
  expect(Result.ok(instance(PartialOf(User), { email: 'a', password: 'b' })).toJSON().value).toEqual({ email: 'a' });
});

test('IntersectionOf has the members of all, and the rules of each on one that they share', () => {
  const Both = IntersectionOf(dto({ a: [Positive()], n: [Integer()] }), dto({ b: [Email()], n: [Max(1)] }));
  expect(codes(parse(Both, { n: 1.5 }))).toEqual(['required@a', 'integer@n', 'max@n', 'required@b']);
});

test('a member that one source of an intersection requires is required', () => {
  const sources = [dto({ n: [Integer()] }), dto({ n: [Optional(), Integer()] })];
  for (const order of [sources, sources.toReversed()])
    expect(codes(parse(IntersectionOf(...order), {}))).toEqual(['required@n']);
  expect(codes(parse(IntersectionOf(sources[1], sources[1]), {}))).toEqual([]);
});

describe('rules across members', () => {
  const start = [Optional(), Is(Number)];
  const sources = [
    [dto({ start, end: [Compare('>', 'start')] }), { start: 2, end: 1 }, 'compare@end'],
    [dto({ start, end: [Integer(), SameAs('start')] }), { start: 2, end: 1 }, 'sameAs@end'],
    [dto({ start, end: [Integer(), RequiredWhen(() => true)] }), {}, 'required@end'],
    [dto({ start, end: [Integer(), Must(() => false, { uses: ['start'] })] }), { end: 1 }, 'must@end'],
    [
      dto({ start, end: [Integer(), Check(() => Message.error('No.'), { uses: ['start'] })] }),
      { end: 1 },
      'custom@end',
    ],
    [dto({ start, end: [When(() => true, Positive(), { uses: ['start'] })] }), { end: 0 }, 'positive@end'],
    [dto({ start, end: start }, [AtLeastOneOf('start')]), {}, 'atLeastOneOf'],
  ];

  test.each(sources)('must be kept or dropped in so many words (%#)', (Source, bad, code) => {
    for (const derive of [
      (options) => PartialOf(Source, options),
      (options) => OmitOf(Source, [], options),
      (options) => IntersectionOf(Source, options ?? {}),
    ]) {
      expect(mistake(() => parse(derive(), bad))).toMatch(/Dto has rules across members.*crossRules/);
      expect(codes(parse(derive({ crossRules: 'keep' }), bad))).toEqual([code]);
      expect(codes(parse(derive({ crossRules: 'drop' }), bad))).toEqual([]);
    }
  });

  test.each(sources)('once dropped they need no sibling, and still give their type (%#)', (Source) => {
    const End = PickOf(Source, ['end'], { crossRules: 'drop' });
    expect([1, 'x'].map((end) => codes(parse(End, { end })))).toEqual([[], ['type@end']]);
  });

  test('one that is kept needs its sibling', () => {
    expect(mistake(() => parse(PickOf(sources[0][0], ['end'], { crossRules: 'keep' }), {}))).toMatch(
      /no member "start"/,
    );
  });

  test('a custom rule that names no member needs no word', async () => {
    const end = [
      Integer(),
      Must(Boolean),
      Check(() => {}),
      MustAsync(Boolean),
      CheckAsync(() => {}),
      When(Boolean, Positive()),
    ];
    expect(codes(await parseAsync(PartialOf(dto({ end })), { end: 1 }))).toEqual([]);
    for (const Rule of [MustAsync, CheckAsync]) {
      const Source = dto({ start, end: [Integer(), Rule(() => {}, { uses: ['start'] })] });
      await expect(parseAsync(PartialOf(Source), {})).rejects.toThrow(/crossRules/);
    }
  });

  test('a label on the class, or a rule on a member that is left out, needs no word', () => {
    expect(parse(PartialOf(dto({ start }, [Label('Span')])), {}).isValid).toBe(true);
    expect(parse(PickOf(sources[0][0], ['start']), {}).isValid).toBe(true);
  });
});

test('mistakes', () => {
  expect(mistake(() => parse(OmitOf(User, ['pasword']), {}))).toBe(
    'OmitOf: User has no member "pasword". Correct the name.',
  );
  expect(mistake(() => PickOf(User, 'email'))).toMatch(/list of member names/);
  expect(mistake(() => PartialOf(undefined))).toMatch(/takes classes/);
});
