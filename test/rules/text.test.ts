import {
  AllOf,
  ArrayOf,
  Contains,
  Empty,
  EndsWith,
  Integer,
  Is,
  Length,
  LowerCase,
  MapOf,
  MaxLength,
  MinLength,
  NonEmpty,
  Normalize,
  Pattern,
  RecordOf,
  SetOf,
  StartsWith,
  StripControl,
  Trim,
  UpperCase,
  validate,
} from 'verdict-dto';
import { describe, expect, test } from 'vitest';
import { accepts, codes, dto, instance, mistakeIn, refuses, run } from '../support.js';

const FAMILY = '👩‍👩‍👧‍👦';

describe('length', () => {
  test('MinLength', () => {
    accepts(MinLength(3), 'abc', 'abcde', 'abcdef', '   ', '😀😀😀');
    refuses(MinLength(3), ['', 'ab', '😀😀', '😀a'], 'minLength', 'Value must have at least 3 characters.', { min: 3 });
    refuses(MinLength(1), [''], 'minLength', 'Value must have at least 1 character.');
    accepts(MinLength(0), '');
  });

  test('MaxLength', () => {
    accepts(MaxLength(2), '', 'ab', '😀😀', '\uffff\ud800');
    const tooLong = ['abc', '😀😀a', '\uffff\uffff\uffff', '\ud800\ud800\ud800'];
    refuses(MaxLength(2), tooLong, 'maxLength', 'Value must have at most 2 characters.', { max: 2 });
  });

  test('Length', () => {
    accepts(Length(2, 4), 'ab', 'abcd', '😀😀😀😀');
    const between = 'Value must have between 2 and 4 characters.';
    refuses(Length(2, 4), ['a', '😀', 'abcde'], 'length', between, { min: 2, max: 4 });
    accepts(Length(2), 'ab');
    refuses(Length(2), ['a', 'abc'], 'length', 'Value must have exactly 2 characters.', { min: 2, max: 2 });
  });

  test.each([
    ['\x7f', 1],
    ['\x80', 2],
    ['\u07ff', 2],
    ['\u0800', 3],
    ['\uffff', 3],
    ['\u{10000}', 4],
    ['aé€😀', 10],
  ])('%j takes %i bytes', (text, size) => {
    accepts(Length(size, { unit: 'bytes' }), text);
  });

  test('a length in bytes says so', () => {
    const unit = 'bytes';
    refuses(MinLength(3, { unit }), ['é'], 'minLength', 'Value must take at least 3 bytes.', { min: 3, unit });
    refuses(MaxLength(1, { unit }), ['é'], 'maxLength', 'Value must take at most 1 byte.', { max: 1, unit });
    refuses(Length(3, 4, { unit }), ['é'], 'length', 'Value must take between 3 and 4 bytes.');
    refuses(Length(3, { unit }), ['é'], 'length', 'Value must take exactly 3 bytes.');
  });

  test.each([
    ['', 0],
    [`${FAMILY}${FAMILY}a`, 3],
    ['🇳🇱🇧🇪🇫🇷🇩🇪🇯🇵', 5],
    ['a\r\nb', 3],
    [`e${'\u0301'.repeat(70)}x`, 2],
    [`e${'\u0301'.repeat(14)}\u{1f3fb}x`, 2],
  ])('%j is %i graphemes', (text, size) => {
    accepts(Length(size, { unit: 'graphemes' }), text);
    refuses(Length(size, { unit: 'graphemes' }), [`${text}z`], 'length');
  });

  test.each([-1, 1.5, NaN, Infinity, '3', undefined])('%o is no length', (length) => {
    expect(mistakeIn(MinLength(length))).toBe('Dto.value: MinLength: Give it a whole number from 0 up.');
  });

  test('impossible lengths and unknown units are mistakes', () => {
    expect(mistakeIn(Length(3, 2))).toMatch(/min is above its max/);
    for (const unit of ['words', 'kilobytes', 'bytes2']) expect(mistakeIn(MaxLength(1, { unit }))).toMatch(/a unit of/);
  });
});

describe('emptiness', () => {
  const blanks = ['', ' ', '\t\r\n', '\u00a0\u2003\ufeff'];
  const filled = ['a', '!', ' a ', '\x7f', 'é', '0'];

  test('on text', () => {
    accepts(NonEmpty(), ...filled);
    refuses(NonEmpty(), blanks, 'nonEmpty', 'Value must not be empty.', {});
    accepts(Empty(), ...blanks);
    refuses(Empty(), filled, 'empty', 'Value must be empty.', {});
  });

  test.each([
    [ArrayOf, [], [1]],
    [SetOf, new Set(), new Set([1])],
    [RecordOf, {}, { a: 1 }],
    [MapOf, new Map(), new Map([['a', 1]])],
  ])('on a container (%#)', (Container, none, some) => {
    accepts(AllOf(NonEmpty(), Container(Integer())), some);
    refuses(AllOf(NonEmpty(), Container(Integer())), [none], 'nonEmpty');
    accepts(AllOf(Empty(), Container(Integer())), none);
    refuses(AllOf(Empty(), Container(Integer())), [some], 'empty');
  });

  test('the size of a container is judged even when its items are bad', () => {
    expect(codes(run(AllOf(ArrayOf(Integer()), Empty()), ['x']))).toEqual(['type@[0]', 'empty']);
  });
});

describe('Pattern', () => {
  test('finds a match anywhere, with its flags', () => {
    accepts(Pattern(/b+/i), 'aBc');
    refuses(Pattern(/^b+$/), ['ab', 'B'], 'pattern', 'Value is not in the expected format.', { pattern: '^b+$' });
  });

  test.each([/a/g, /a/y, /a/gy])('%s keeps no state', (pattern) => {
    pattern.lastIndex = 5;
    accepts(ArrayOf(Pattern(pattern)), ['a', 'a', 'a']);
    expect(pattern.lastIndex).toBe(5);
  });

  test('a sticky pattern matches only at the start of the text', () => {
    refuses(Pattern(/a|b/my), ['xb', 'x\na'], 'pattern');
  });

  test('takes no text for a pattern', () => {
    expect(mistakeIn(Pattern('^a$'))).toMatch(/regular expression/);
  });
});

describe('parts of a text', () => {
  test('StartsWith, EndsWith and Contains take their part literally', () => {
    accepts(StartsWith('a.'), 'a.', 'a.b');
    refuses(StartsWith('a.'), ['ab', 'ba.', 'A.'], 'startsWith', 'Value must start with "a.".', { prefix: 'a.' });
    accepts(EndsWith('.b'), '.b', 'a.b');
    refuses(EndsWith('.b'), ['ab', '.ba'], 'endsWith', 'Value must end with ".b".', { suffix: '.b' });
    accepts(Contains('{x}'), '{x}', 'a{x}b');
    refuses(Contains('{x}'), ['x'], 'contains', 'Value must contain "{x}".', { part: '{x}' });
  });

  test('Contains looks for a whole item in a list or a set', () => {
    accepts(AllOf(Contains('en'), ArrayOf(Is(String))), ['nl', 'en']);
    refuses(AllOf(Contains('en'), ArrayOf(Is(String))), [[], ['en-GB']], 'contains');
    accepts(AllOf(Contains('en'), SetOf(Is(String))), new Set(['en']));
    accepts(AllOf(Contains(2), ArrayOf(Integer())), [1, 2]);
    accepts(AllOf(Contains(new Date(0)), SetOf(Is(Date))), new Set([new Date(0)]));
  });

  test('a part of another type is a mistake', () => {
    for (const rule of [StartsWith(1), EndsWith(/a/), Contains(null)])
      expect(mistakeIn(rule)).toMatch(/Give it a text/);
    expect(mistakeIn(Contains(1))).toMatch(/cannot apply to a value of type string/);
  });
});

describe('cleaning', () => {
  const cases = [
    ['Trim', Trim(), '\u00a0 a b\n', 'a b'],
    ['LowerCase', LowerCase(), 'ÉI', 'éi'],
    ['UpperCase', UpperCase(), 'éiß', 'ÉISS'],
    ['Normalize', Normalize(), 'e\u0301ﬁ', 'éﬁ'],
    ['Normalize to NFKD', Normalize('NFKD'), 'éﬁ', 'e\u0301fi'],
    ['StripControl', StripControl(), 'a\0\x1b\x85\u202eb\t\r\n\u200d', 'ab\t\r\n\u200d'],
    ['StripControl on one line', StripControl({ singleLine: true }), 'a\0\u202e\t\r\n\u2028b c', 'ab c'],
  ];

  test.each(cases)('%s cleans input without a message, and validate leaves it', (_, rule, dirty, clean) => {
    expect(run(rule, dirty)).toMatchObject({ value: clean, messages: [] });
    expect(validate(instance(dto({ value: [rule] }), { value: dirty })).value.value).toBe(dirty);
    refuses(rule, [1], 'type');
  });

  test('a rule sees what the rules above it made', () => {
    refuses(AllOf(Trim(), MinLength(2)), [' a '], 'minLength');
    expect(run(AllOf(MinLength(2), Trim()), ' a ').value).toBe('a');
  });

  test('it can belong to a group', () => {
    expect(run(Trim({ groups: ['web'] }), ' a').value).toBe(' a');
    expect(run(Trim({ groups: ['web'] }), ' a', { groups: ['web'] }).value).toBe('a');
  });

  test.each(['nfc', 'NFCX', 'XNFC'])('%s is no normal form', (form) => {
    expect(mistakeIn(Normalize(form))).toMatch(/NFC, NFD, NFKC or NFKD/);
  });
});

test.each([
  MinLength(0),
  MaxLength(9),
  Length(3),
  Pattern(/a/),
  StartsWith('a'),
  EndsWith('a'),
  Contains('a'),
  NonEmpty(),
  Empty(),
])('a text rule implies text (%#)', (rule) =>
  refuses(rule, [['a', 'b', 'c'], 123, {}], 'type', 'Value must be text.', { expected: 'string' }),
);

test('Normalize refuses more than 256 combining marks in a row', () => {
  expect([256, 257].map((count) => run(Normalize(), `e${'\u0301'.repeat(count)}`).isValid)).toEqual([true, false]);
});
