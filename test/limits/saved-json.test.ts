import { ArrayOf, Is, parseJson } from 'verdict-dto';
import { describe, expect, test } from 'vitest';
import { dto } from './support.js';

const Menu = dto({ café: [Is(String)], prices: [ArrayOf(Is(Number))] });
const data = { café: 'Crème brûlée € 漢字 😀 \ufffd', prices: [1.5] };
const clean = JSON.stringify(data, null, 2);

const utf8 = (text) => Buffer.from(text);
const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();
const ENCODINGS = { text: String, utf8, utf16le, utf16be };

describe.each(Object.entries(ENCODINGS))('JSON as %s', (_, encode) => {
  describe.each([
    ['without', ''],
    ['with', '\ufeff'],
  ])('%s a byte-order mark', (_, mark) => {
    test.each(['\n', '\r\n', '\r'])(
      'and the line end %j gives the same value, and the same place for a fault',
      (end) => {
        const read = (text) => parseJson(Menu, encode(mark + text.replaceAll('\n', end)));
        expect(read(`\n${clean}\n`).unwrap()).toEqual(data);
        expect(read(clean.replace('1.5', '1.5,')).errors).toMatchObject([
          { code: 'json', params: { line: 5, column: 3 } },
        ]);
      },
    );

    test.each(['漢', 7])('may be only %j', (value) => {
      expect(parseJson(Is(value.constructor), encode(mark + JSON.stringify(value))).unwrap()).toBe(value);
    });
  });
});

const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);

test.each([
  ['Windows-1252', Buffer.from('"café"', 'latin1'), 'UTF-8'],
  ['Windows-1252 behind a mark of UTF-8', Buffer.concat([utf8('\ufeff'), Buffer.from('"é"', 'latin1')]), 'UTF-8'],
  ['UTF-8 that is cut short', utf8('"€').subarray(0, -1), 'UTF-8'],
  ['an overlong quote', Buffer.from([0x22, 0xc0, 0xa2, 0x22]), 'UTF-8'],
  ['a surrogate in UTF-8', Buffer.from([0x22, 0xed, 0xa0, 0x80, 0x22]), 'UTF-8'],
  ['half a pair in UTF-16', utf16le('"\ud83d"'), 'UTF-16LE'],
  ['UTF-16 that is cut short', utf16be('\ufeff"a"').subarray(0, -1), 'UTF-16BE'],
  ['UTF-32', utf32('\ufeff"a"'), 'UTF-8'],
])('%s gets a message about its encoding', (_, bytes, encoding) => {
  expect(parseJson(Is(String), bytes).errors).toMatchObject([
    { code: 'json', message: `The text is not valid ${encoding}. Save it as UTF-8.` },
  ]);
});
