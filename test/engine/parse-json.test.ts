import { Anything, Integer, MustAsync, NonEmpty, Range, parseJson } from 'verdict-dto';
import { expect, test } from 'vitest';
import { codes, dto, mistake } from '../support.js';

const City = dto({ name: [NonEmpty()], size: [Integer()] });
const text = '{\r\n"name": "Zoë 😀", "size": 1}';
const utf16 = (source) => Buffer.from(source, 'utf16le');

test.each([
  ['text', text],
  ['text with a mark', `\ufeff${text}`],
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', utf16(text)],
  ['UTF-16LE with a mark', utf16(`\ufeff${text}`)],
  ['UTF-16BE', utf16(text).swap16()],
  ['UTF-16BE with a mark', utf16(`\ufeff${text}`).swap16()],
  ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
  [
    'a view on part of a buffer',
    new DataView(new TextEncoder().encode(`xx${text}x`).buffer, 2, Buffer.byteLength(text)),
  ],
])('reads %s', (_, source) => {
  expect({ ...parseJson(City, source).value }).toEqual({ name: 'Zoë 😀', size: 1 });
});

test('runs the rules with the options of parse', () => {
  expect(codes(parseJson(City, '{"name":"","size":"1","x":1}', { coerce: true, unknownKeys: 'reject' }))).toEqual([
    'nonEmpty@name',
    'unknownKey@x',
  ]);
});

// The caret stands where the text stops being JSON.
test.each([
  '^',
  '  ^',
  '^secret',
  '{^',
  '{^a:1}',
  '{"a"^1}',
  '{"a": ^}',
  '{"a":1,^}',
  '{"a":1 ^"b":2}',
  '{"a":1^]',
  '[1,^]',
  '[1^}',
  '[1 ^2]',
  '[[], {}, ^x]',
  '{"a":{"b":[]},"c":^}',
  '1 ^2',
  '[[1], {"a":[2]}, ^x]',
  '{} ^,',
  '0^1',
  '1^.',
  '1^e',
  '^-',
  '^+1',
  '[-10.25e+10, 2E5, 0, true, false, null, ^nul]',
  '"a^',
  '"a^\\x"',
  '"\\n\\"\\u00e9^\\u12"',
  '"a^\tb"',
  "^'a'",
  '[1, ^// no',
])('%j has a json error at its column', (marked) => {
  const params = { line: 1, column: marked.indexOf('^') + 1 };
  expect(parseJson(Anything(), marked.replace('^', '')).errors).toMatchObject([
    { code: 'json', path: [], params, message: `The text is not valid JSON: see line 1, column ${params.column}.` },
  ]);
});

test.each(['\n', '\r\n', '\r'])('lines that end in %j are counted as an editor does', (end) => {
  expect(parseJson(Anything(), `\ufeff[${end}1,${end}\t x${end}]`).errors[0].params).toEqual({ line: 3, column: 3 });
});

test.each([
  [[0x22, 0xe9, 0x22], 'UTF-8'],
  [[0xff, 0xfe, 0x22, 0, 0, 0xd8, 0x22, 0], 'UTF-16LE'],
  [[0xfe, 0xff, 0, 0x31, 0], 'UTF-16BE'],
])('bytes that are not valid in their encoding say so (%#)', (bytes, encoding) => {
  expect(parseJson(Anything(), Uint8Array.from(bytes)).errors).toMatchObject([
    { code: 'json', params: { encoding }, message: expect.stringContaining(`not valid ${encoding}`) },
  ]);
});

test.each([undefined, null, 1, {}])('%j for a source is a json error', (source) => {
  expect(codes(parseJson(Anything(), source))).toEqual(['json']);
});

test('a mistake in the target shows even when the text is bad', () => {
  expect(mistake(() => parseJson(Range(5, 1), '{'))).toMatch(/min is above/);
  expect(
    mistake(() =>
      parseJson(
        MustAsync(async () => true),
        '{',
      ),
    ),
  ).toMatch(/async rules/);
});

test('bytes that only begin like a byte-order mark are not taken for one', () => {
  const encodingOf = (bytes) => parseJson(Anything(), Uint8Array.from(bytes)).errors[0].params.encoding;
  const unmarked = [
    [0xfe, 0x31],
    [0x31, 0xff],
    [0xff, 0x31],
    [0x31, 0xfe],
    [0xff, 0xfe, 0, 0],
  ];
  expect(unmarked.map(encodingOf)).toEqual(unmarked.map(() => 'UTF-8'));
  for (const letter of ['¿', '뮿', 'Ā']) expect(parseJson(Anything(), utf16(`"${letter}"`)).value).toBe(letter);
  expect(parseJson(Anything(), utf16('\ufeff"a"').swap16()).value).toBe('a');
});
