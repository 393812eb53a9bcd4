import { describe, expect, test } from 'vitest';
import { AllOf, Anything, DefinitionError, Integer, Is, MustAsync, Nested, Optional, Result } from 'verdict-dto';
import { parseRequest, statusOf } from 'verdict-dto/http';
import nl from 'verdict-dto/locales/nl';
import { codes, FORM, get, post } from './requests.js';

const JSON_TYPE = 'application/json';

class Guest {
  @Is(String) name!: string;
  @Integer() age!: number;
}

const guest = { name: 'Zoë €', age: 30 };
const text = JSON.stringify(guest);
const utf16 = (source) => Buffer.from(source, 'utf16le');
const windows1252 = (source) => Buffer.from(source.replace('€', '\x80'), 'latin1');

describe('a JSON body', () => {
  test.each([
    JSON_TYPE,
    'application/vnd.api+json',
    'application/ld+json; profile="a;charset=x"',
    'APPLICATION/JSON ; CHARSET="utf-8"',
    'application/json;charset=',
  ])('is read as %s', async (type) => {
    const { value } = await parseRequest(Guest, post(text, type));
    expect(value).toBeInstanceOf(Guest);
    expect(value).toEqual(guest);
  });

  test.each([
    ['a byte-order mark', `\uFEFF${text}`, ''],
    ['CRLF', JSON.stringify(guest, null, 2).replaceAll('\n', '\r\n'), ''],
    ['UTF-16LE', utf16(text), ''],
    ['marked UTF-16BE', utf16(`\uFEFF${text}`).swap16(), ''],
    ['UTF-16 without a byte order', utf16(text).swap16(), '; charset=utf-16'],
    ['a mark that contradicts the header', utf16(`\uFEFF${text}`), '; charset=utf-8'],
    ['windows-1252', windows1252(text), '; charset=windows-1252'],
  ])('is the same with %s', async (_, body, charset) => {
    expect((await parseRequest(Guest, post(body, JSON_TYPE + charset))).value).toEqual(guest);
  });

  test('keeps a replacement character that was sent, and never makes one', async () => {
    expect((await parseRequest(Is(String), post('"\uFFFD"', JSON_TYPE))).value).toBe('\uFFFD');
    const { errors } = await parseRequest(Guest, post(windows1252(text), JSON_TYPE));
    expect(errors).toMatchObject([{ code: 'json', params: { encoding: 'UTF-8' } }]);
  });

  test('says where its syntax breaks, without quoting it', async () => {
    const { errors } = await parseRequest(Guest, post('{\n"name": hunter2}', JSON_TYPE));
    expect(errors).toMatchObject([{ code: 'json', params: { line: 2, column: 9 } }]);
    expect(JSON.stringify(errors)).not.toContain('hunter2');
  });

  test('is coerced only when asked', async () => {
    const request = () => post('{"name":"a","age":"30"}', JSON_TYPE);
    expect(codes(await parseRequest(Guest, request()))).toEqual(['type age']);
    expect((await parseRequest(Guest, request(), { coerce: true })).value.age).toBe(30);
  });

  test('may be nested 100,000 levels deep', async () => {
    const deep = `{"age":1,"name":${'['.repeat(100_000)}${']'.repeat(100_000)}}`;
    expect(codes(await parseRequest(Guest, post(deep, JSON_TYPE)))).toEqual(['type name']);
  });
});

describe('the media type', () => {
  test.each([undefined, 'text/plain', 'application/xml', 'application/jsonp', 'json', '+json', 'constructor'])(
    '%s is refused with those that would do',
    async (type) => {
      const result = await parseRequest(Guest, post(text, type));
      expect(statusOf(result)).toBe(415);
      expect(result.errors[0].params).toEqual({ mediaTypes: [JSON_TYPE, FORM, 'multipart/form-data'] });
    },
  );

  test('must be among bodyTypes', async () => {
    const options = { bodyTypes: ['json'] };
    const { errors } = await parseRequest(Guest, post('name=a&age=1', FORM), options);
    expect(errors).toMatchObject([{ kind: 'unsupportedMediaType', params: { mediaTypes: [JSON_TYPE] } }]);
    expect((await parseRequest(Guest, post(text, JSON_TYPE), options)).value).toEqual(guest);
  });

  test.each([
    ['unsupportedCharset', `${JSON_TYPE}; charset=utf-7`, {}],
    ['unsupportedCharset', `${FORM}; charset=replacement`, {}],
    ['unsupportedEncoding', JSON_TYPE, { 'content-encoding': 'gzip' }],
  ])('gives %s for %s with %j', async (code, type, headers) => {
    const result = await parseRequest(Guest, post(text, type, headers));
    expect([statusOf(result), ...codes(result)]).toEqual([415, code]);
  });

  test.each([undefined, JSON_TYPE, 'text/plain'])('%s without bytes is an absent value', async (type) => {
    expect(codes(await parseRequest(Guest, post('', type)))).toEqual(['required']);
    const maybe = AllOf(
      Optional(),
      Nested(() => Guest),
    );
    expect(await parseRequest(maybe, post(undefined, type))).toEqual(Result.ok());
  });
});

describe('maxBytes', () => {
  /** A body of spaces that never ends, and counts what is asked of it. */
  function endless() {
    const source = { pulls: 0, pull: (controller) => (source.pulls++, controller.enqueue(Buffer.alloc(100, ' '))) };
    return [new ReadableStream(source, { highWaterMark: 0 }), source];
  }

  test('is 1 MiB by default', async () => {
    const sized = (size) => parseRequest(Anything(), post('1'.padEnd(size), JSON_TYPE));
    expect((await sized(2 ** 20)).value).toBe(1);
    expect((await sized(2 ** 20 + 1)).errors).toMatchObject([{ kind: 'tooLarge', params: { maxBytes: 2 ** 20 } }]);
  });

  test('counts bytes, not characters', async () => {
    expect(statusOf(await parseRequest(Is(String), post('"€€"', JSON_TYPE), { maxBytes: 7 }))).toBe(413);
  });

  test.each([{}, { 'content-length': '10' }])('stops the reading, with the headers %j', async (headers) => {
    const [stream, source] = endless();
    const result = await parseRequest(Guest, post(stream, JSON_TYPE, headers), { maxBytes: 1000 });
    expect([statusOf(result), source.pulls]).toEqual([413, 11]);
  });

  test('reads nothing of a body that announces too much', async () => {
    const [stream, source] = endless();
    const result = await parseRequest(Guest, post(stream, JSON_TYPE, { 'content-length': '1001' }), { maxBytes: 1000 });
    expect([statusOf(result), source.pulls]).toEqual([413, 0]);
  });
});

describe('a stream', () => {
  test('may split a character', async () => {
    const bytes = Array.from(Buffer.from(text), (byte) => Uint8Array.of(byte));
    expect((await parseRequest(Guest, post(ReadableStream.from(bytes), JSON_TYPE))).value).toEqual(guest);
  });

  test('that breaks off is bad input', async () => {
    const stream = new ReadableStream({ pull: (controller) => controller.error(new Error('reset')) });
    const result = await parseRequest(Guest, post(stream, JSON_TYPE));
    expect([statusOf(result), ...codes(result)]).toEqual([400, 'unreadable']);
  });

  test('that stalls is given up when the signal aborts', async () => {
    const controller = new AbortController();
    const stream = new ReadableStream({ pull: () => controller.abort(new Error('late')) }, { highWaterMark: 0 });
    await expect(parseRequest(Guest, post(stream, JSON_TYPE), { signal: controller.signal })).rejects.toThrow('late');
  }, 2000);
});

describe('parseRequest', () => {
  test('reads the query, and leaves the body alone', async () => {
    const request = new Request('http://shop.test/?name=Zo%C3%AB+%E2%82%AC&age=30#age=1', {
      method: 'POST',
      body: 'x',
    });
    expect((await parseRequest(Guest, request, { from: 'query' })).value).toEqual(guest);
    expect(await request.text()).toBe('x');
  });

  test('passes on the options of parse, and runs async rules', async () => {
    const known = AllOf(
      Is(String),
      MustAsync(async (name, { context }) => context.includes(name)),
    );
    expect((await parseRequest(known, post('"a"', JSON_TYPE), { context: ['a'] })).isValid).toBe(true);
    expect((await parseRequest(known, post('"a"', JSON_TYPE), { context: [] })).isValid).toBe(false);
    const strict = { from: 'query', unknownKeys: 'reject' };
    expect(codes(await parseRequest(Guest, get('name=a&age=1&x'), strict))).toEqual(['unknownKey x']);
  });

  test('words a refusal in the locale', async () => {
    const { errors } = await parseRequest(Guest, post(text, `${JSON_TYPE}; charset=x`), { locale: nl });
    expect(errors[0].message).toBe(nl.texts.unsupportedCharset);
  });

  test('chains before it is awaited', async () => {
    expect((await parseRequest(Guest, post(text, JSON_TYPE)).map(({ age }) => age + 1)).value).toBe(31);
  });

  test.each([{ from: 'headers' }, { maxBytes: '1mb' }, { maxBytes: NaN }, { bodyTypes: [] }, { bodyTypes: ['xml'] }])(
    'rejects the options %o',
    (options) => expect(parseRequest(Guest, post(text, JSON_TYPE), options)).rejects.toThrow(DefinitionError),
  );

  test('rejects what is no unread Fetch request, and a bad target whatever the body', async () => {
    const request = post(text, JSON_TYPE);
    await request.text();
    await expect(parseRequest(Guest, request)).rejects.toThrow(/clone/);
    await expect(parseRequest(Guest, { url: '/', headers: {} })).rejects.toThrow(/adapter/);
    await expect(parseRequest(undefined, post('{', JSON_TYPE))).rejects.toThrow(DefinitionError);
  });
});
