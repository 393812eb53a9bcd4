import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Anything, ArrayOf, Is, Optional } from 'verdict-dto';
import { parseRequest, statusOf } from 'verdict-dto/http';
import { codes, multipart, post } from './requests.js';

class Upload {
  @Optional() @Is(String) title?: string;
  @Optional() @Is(File) photo?: File;
  @Optional() @ArrayOf(Is(File)) pages?: File[];
}

const TYPE = 'multipart/form-data; boundary=edge';
const part = (disposition, content, ...headers) =>
  ['--edge', `Content-Disposition: form-data; ${disposition}`, ...headers, '', content, ''].join('\r\n');
const END = '--edge--\r\n';
/** Each character of `text` stands for one byte. */
const read = (text, type = TYPE) => parseRequest(Upload, post(Buffer.from(text, 'latin1'), type));

describe('an upload', () => {
  test('keeps its name, its type and every byte', async () => {
    const bytes = Uint8Array.from({ length: 1024 }, (_, at) => at);
    const file = new File([bytes], 'Zoë "1".png', { type: 'image/png' });
    const { photo } = (await parseRequest(Upload, multipart([['photo', file]]))).value;
    expect([photo.name, photo.type]).toEqual([file.name, 'image/png']);
    expect(new Uint8Array(await photo.arrayBuffer())).toEqual(bytes);
  });

  test('may be one of several, or a list of one', async () => {
    const namesOf = async (...names) => {
      const { value } = await parseRequest(Upload, multipart(names.map((name) => ['pages', new File(['x'], name)])));
      return value.pages.map(({ name }) => name);
    };
    expect([await namesOf('a'), await namesOf('a', 'b')]).toEqual([['a'], ['a', 'b']]);
  });

  test('is absent when the input was left empty, and present when the file is empty', async () => {
    const empty = (name) => part(`name="${name}"; filename=""`, '', 'Content-Type: application/octet-stream');
    expect((await read(empty('photo') + END)).value).toEqual({});
    expect((await read(empty('pages') + END)).value).toEqual({});
    expect((await read(part('name="photo"; filename="a"', '') + END)).value.photo.size).toBe(0);
  });

  test('is no text, and text is no upload', async () => {
    const request = multipart([
      ['title', new File(['x'], 'a')],
      ['photo', 'a.png'],
    ]);
    expect(codes(await parseRequest(Upload, request))).toEqual(['type title', 'type photo']);
  });

  test('takes its name from filename* where there is one', async () => {
    const { value } = await read(part(`name=photo; filename=x; filename*=utf-8''Zo%C3%AB.png`, 'x') + END);
    expect(value.photo.name).toBe('Zoë.png');
  });

  test('counts towards maxBytes', async () => {
    const request = multipart([['photo', new File([new Uint8Array(2000)], 'a')]]);
    expect(statusOf(await parseRequest(Upload, request, { maxBytes: 2000 }))).toBe(413);
  });
});

describe('a multipart body', () => {
  const title = part('name="title"', 'Tea');

  test('gives back the fields that the runtime wrote', async () => {
    const name = fc.string({ minLength: 1, unit: fc.constantFrom('a', 'é', '"', ';', '=', ' ', '\\', '語', '\r\n') });
    const value = fc.string({ unit: fc.constantFrom('a', '--', '\r\n', '😀', '\uFEFF', '"', '\0') });
    const returns = fc.asyncProperty(
      fc.dictionary(name, value, { minKeys: 1, noNullPrototype: true }),
      async (fields) => {
        expect((await parseRequest(Anything(), multipart(Object.entries(fields)))).value).toEqual(fields);
      },
    );
    await fc.assert(returns, { seed: 5, numRuns: 200 });
  });

  test.each([
    ['a preamble and an epilogue', `Hello\r\n${title}${END}Bye`, TYPE],
    ['a byte-order mark', `\xEF\xBB\xBF${title}${END}`, TYPE],
    ['no last line break', `${title}--edge--`, TYPE],
    ['padding after a boundary', title.replace('--edge', '--edge \t') + END, TYPE],
    ['a quoted boundary', title + END, 'Multipart/Form-Data; charset=utf-8; Boundary="edge"'],
    [
      'a bare name and other capitals',
      '--edge\r\ncontent-disposition:Form-Data;NAME=title\r\n\r\nTea\r\n--edge--',
      TYPE,
    ],
    ['a folded header', title.replace('; name', ';\r\n name') + END, TYPE],
  ])('may have %s', async (_, text, type) => expect((await read(text, type)).value).toEqual({ title: 'Tea' }));

  test.each([
    ['no boundary in its type', title + END, 'multipart/form-data'],
    ['another boundary', title + END, 'multipart/form-data; boundary=other'],
    ['two boundaries', title + END, 'multipart/form-data; boundary=other; boundary=edge'],
    ['no closing boundary', title, TYPE],
    ['bare line feeds', (title + END).replaceAll('\r', ''), TYPE],
    ['a space before the first boundary', ` ${title}${END}`, TYPE],
    ['a bare line feed before one boundary', title.replace(/\r\n$/, '\n') + title + END, TYPE],
    ['a part without a name', part('filename="a"', 'x') + END, TYPE],
    ['a line that is no header', part('name="title"', 'x', 'oops') + END, TYPE],
    ['a bare line feed between headers', part('name="title"\nContent-Transfer-Encoding: base64', 'eA==') + END, TYPE],
    ['a stray line break before a header', part('name="title"\r\r', 'x', '\nContent-Type: text/plain') + END, TYPE],
    ['endless headers', part('name="title"', 'x', `X: ${'x'.repeat(9000)}`) + END, TYPE],
    ['two names for a part', part('name="title"; name="photo"', 'x') + END, TYPE],
    ['two dispositions for a part', part('name="title"', 'x', 'Content-Disposition: form-data; name="a"') + END, TYPE],
    ['text that only starts like the closing boundary', part('name="title"', 'a\r\n--edge--b') + END, TYPE],
  ])('is refused with %s', async (_, text, type) => expect(codes(await read(text, type))).toEqual(['form']));

  test('is never taken for whole when it is cut short', async () => {
    const whole = `${title}${part('name="photo"; filename="a"', 'xyz')}--edge--`;
    for (let end = 1; end < whole.length; end++) expect(codes(await read(whole.slice(0, end)))).toEqual(['form']);
  });

  test.each([
    ['its type', part('name="title"', '\xE9\x80'), `${TYPE}; charset=windows-1252`],
    ['the part', part('name="title"', '\xE9\x80', 'Content-Type: text/plain; charset=windows-1252'), TYPE],
    ['the field _charset_', part('name="title"', '\xE9\x80') + part('name="_charset_"', 'windows-1252'), TYPE],
  ])('is read in the character set that %s declares', async (_, text, type) => {
    expect((await read(text + END, type)).value).toEqual({ title: 'é€' });
  });

  test.each([
    ['encoding title', part('name="title"', '\xE9')],
    ['encoding', part('name="photo"; filename="\xE9"', 'x')],
    ['unsupportedCharset', part('name="title"', 'x', 'Content-Type: text/plain; charset=x')],
    ['unsupportedEncoding', part('name="title"', 'VGVh', 'Content-Transfer-Encoding: base64')],
  ])('reports %s rather than guess', async (code, text) => expect(codes(await read(text + END))).toEqual([code]));
});
