import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  Anything,
  ArrayOf,
  Integer,
  Is,
  MapOf,
  Nested,
  Nullable,
  Optional,
  RecordOf,
  SetOf,
  TupleOf,
  Union,
  Equals,
  WireName,
} from 'verdict-dto';
import { parseRequest, statusOf } from 'verdict-dto/http';
import { codes, FORM, get, multipart, post } from './requests.js';

const asForm = (target, text, options?) => parseRequest(target, post(text, FORM), options);
const asMultipart = (target, text, options?) => parseRequest(target, multipart(new URLSearchParams(text)), options);
const asQuery = (target, text, options?) => parseRequest(target, get(text), { ...options, from: 'query' });

const forms = [
  ['a URL-encoded body', asForm],
  ['a multipart body', asMultipart],
];

class Line {
  @Is(String) sku!: string;
  @Optional() @Integer() quantity?: number;
}
class Card {
  @Equals('card') kind!: 'card';
  @ArrayOf(Integer()) digits!: number[];
}
class Paging {
  @Optional() @WireName('page[size]') @Integer() size?: number;
  @Optional() @WireName('ids[]') @ArrayOf(Integer()) ids?: number[];
}
class Basket {
  @Optional() @Nested(() => Line) line?: Line;
  @Optional() @ArrayOf(Nested(() => Line)) lines?: Line[];
  @Optional() @ArrayOf(Is(String)) tags?: string[];
  @Optional() @SetOf(Integer()) sizes?: Set<number>;
  @Optional() @TupleOf(Integer(), Is(Boolean)) pair?: [number, boolean];
  @Optional() @RecordOf(Integer()) stock?: Record<string, number>;
  @Optional() @MapOf(Integer()) prices?: Map<string, number>;
  @Optional() @Union('kind', { card: () => Card }) payment?: Card;
  @Optional() @WireName('hub.mode') @Is(String) mode?: string;
}

describe.each(forms)('%s', (_, read) => {
  class Profile {
    @Is(String) name!: string;
    @Optional() @Is(String) nickname?: string;
    @Nullable() @Is(String) bio!: string | null;
    @Nullable() @Integer() age!: number | null;
    @Is(Boolean) newsletter!: boolean;
    @ArrayOf(Is(String)) topics!: string[];
  }

  test('reads blanks and missing controls as a form means them', async () => {
    const { value } = await read(Profile, 'name=&nickname=&bio=&age=');
    expect({ ...value }).toStrictEqual({ name: '', bio: null, age: null, newsletter: false, topics: [] });
  });

  test('coerces what is filled in', async () => {
    const { value } = await read(Profile, 'name=7&nickname=Z&bio=a%0D%0Ab&age=+30&newsletter=on&topics=tea');
    expect(value).toEqual({ name: '7', nickname: 'Z', bio: 'a\r\nb', age: 30, newsletter: true, topics: ['tea'] });
  });

  test('refuses a name that asks for too many objects', async () => {
    const names = Array.from({ length: 1000 }, (_, at) => `k${at}${'.a'.repeat(60)}=1`);
    expect(statusOf(await read(Anything(), names.join('&')))).toBe(413);
  });
});

test('a query is no form: what is missing is required, and a blank text stays', async () => {
  class Filter {
    @Optional() @Is(String) text?: string;
    @Optional() @Integer() page?: number;
    @Is(Boolean) open!: boolean;
  }
  expect(codes(await asQuery(Filter, ''))).toEqual(['required open']);
  expect({ ...(await asQuery(Filter, 'text=&page=&open=0')).value }).toStrictEqual({ text: '', open: false });
});

describe.each([...forms, ['a query', asQuery]])('a name in %s', (_, read) => {
  test.each([
    ['line.sku=a&line[quantity]=2', { line: { sku: 'a', quantity: 2 } }],
    ['lines[1].sku=b&lines[0][sku]=a&lines.0.quantity=1', { lines: [{ sku: 'a', quantity: 1 }, { sku: 'b' }] }],
    ['tags=a&tags=b', { tags: ['a', 'b'] }],
    ['tags[]=a&tags[]=b', { tags: ['a', 'b'] }],
    ['tags[0]=a&tags[]=b', { tags: ['a', 'b'] }],
    ['sizes[0]=1&sizes[1]=2', { sizes: new Set([1, 2]) }],
    ['pair[0]=1&pair[1]=yes', { pair: [1, true] }],
    ['stock[0]=5&stock[2024]=6', { stock: { 0: 5, 2024: 6 } }],
    ['stock[a.b]=5', { stock: { 'a.b': 5 } }],
    ['prices[0]=5', { prices: new Map([['0', 5]]) }],
    ['payment.kind=card&payment.digits[0]=4', { payment: { kind: 'card', digits: [4] } }],
    ['hub.mode=subscribe', { mode: 'subscribe' }],
  ])('nests: %s', async (text, value) => expect((await read(Basket, text)).value).toEqual(value));

  test('is taken whole where it is a wire name', async () => {
    expect((await read(Paging, 'page[size]=5&ids[]=1&ids[]=2')).value).toEqual({ size: 5, ids: [1, 2] });
  });

  test('may start with an index for a list as the whole', async () => {
    expect((await read(ArrayOf(Nested(() => Line)), '[0].sku=a&1.sku=b')).value).toEqual([{ sku: 'a' }, { sku: 'b' }]);
  });

  test.each([
    ['lines[0].sku=a&lines[2].sku=c', 'required lines[1]'],
    ['tags[1001]=a', 'formIndex tags'],
    ['tags[4294967295]=a', 'formIndex tags'],
    [`tags[${'9'.repeat(400)}]=a`, 'formIndex tags'],
    ['tags[-1]=a', 'type tags[0]'],
    ['tags[length]=9', 'type tags[0]'],
    ['line=a&line.sku=b', 'type line'],
    ['line.sku=a&line[sku]=b', 'type line.sku'],
    [`line${'.a'.repeat(1000)}=1`, 'depth'],
  ])('is an error: %s', async (text, error) => expect(codes(await read(Basket, text))).toEqual([error]));

  test.each(['line[sku', 'line..sku', 'line.', '[line]', 'line]sku'])('is one unknown key: %s', async (name) => {
    const { errors } = await read(Basket, `${name}=a`, { unknownKeys: 'reject' });
    expect(errors).toMatchObject([{ code: 'unknownKey', path: [name] }]);
  });

  describe.each(['__proto__', 'constructor', 'prototype', 'toString', 'hasOwnProperty', 'size'])('%s', (key) => {
    test.each(['strip', 'warn', 'reject', 'keep'])('changes no prototype under %s', async (unknownKeys) => {
      const before = Object.getOwnPropertyDescriptors(Object.prototype);
      const text = `line.sku=a&${key}[mode]=x&${key}.prototype.mode=x&line[${key}][quantity]=9`;
      const result = await read(Basket, text, { unknownKeys });
      const isReported = unknownKeys === 'warn' || unknownKeys === 'reject';
      expect(result.messages.map(({ path }) => path)).toEqual(isReported ? [['line', key], [key]] : []);
      expect(Object.getOwnPropertyDescriptors(Object.prototype)).toEqual(before);
      if (!result.isValid) return;
      const { value } = result;
      expect(Object.getPrototypeOf(value)).toBe(Basket.prototype);
      expect(Object.getPrototypeOf(value.line)).toBe(Line.prototype);
      expect([value.mode, value.line.quantity, value.constructor, String(value)]).toEqual([
        undefined,
        undefined,
        Basket,
        '[object Object]',
      ]);
    });

    test('is a key like any other in a Map', async () => {
      const { prices } = (await read(Basket, `prices[${key}]=5`)).value;
      expect([prices.size, prices.get(key)]).toEqual([1, 5]);
    });

    test('gives a record no other prototype', async () => {
      const { value } = await read(RecordOf(RecordOf(Integer())), `${key}[mode]=5`);
      expect([value.mode, {}.mode]).toEqual([undefined, undefined]);
    });
  });
});

describe('URL-encoded text', () => {
  test('is split and unescaped as URLSearchParams does', async () => {
    const pieces = fc.constantFrom('a', 'b', '=', '&', '+', '%', '%2', '%41', '%26', '%2B', '%c3%a9', '%z', ';', ' ');
    const agrees = fc.asyncProperty(fc.array(pieces, { maxLength: 12 }), async (chosen) => {
      const params = new URLSearchParams(chosen.join(''));
      fc.pre(!params.toString().includes('%EF%BF%BD'));
      const expected = [...params.keys()].map((name) => [name, params.getAll(name)]);
      const { value } = await asForm(Anything(), chosen.join(''));
      const actual = Object.entries(value).map(([name, sent]) => [name, [sent].flat()]);
      expect(Object.fromEntries(actual)).toEqual(Object.fromEntries(expected));
    });
    await fc.assert(agrees, { seed: 3, numRuns: 500 });
  });

  test('gives a Result for any names', async () => {
    const pieces = fc.constantFrom(
      'lines',
      'tags',
      'stock',
      'pair',
      'sku',
      '[',
      ']',
      '[]',
      '.',
      '0',
      '7',
      '=',
      '&',
      '%FF',
    );
    const answers = fc.asyncProperty(fc.array(pieces, { maxLength: 20 }), async (chosen) => {
      expect([200, 400]).toContain(statusOf(await asForm(Basket, chosen.join(''), { unknownKeys: 'keep' })));
    });
    await fc.assert(answers, { seed: 4, numRuns: 1000 });
  });

  test.each([
    ['unescaped UTF-8', 'sku=é€', ''],
    ['a byte-order mark', '\uFEFFsku=é€', ''],
    ['windows-1252', 'sku=%E9%80', '; charset=windows-1252'],
    ['UTF-16', Buffer.from('\uFEFFsku=é%E2%82%AC', 'utf16le'), ''],
  ])('is read in %s', async (_, body, charset) => {
    expect((await parseRequest(Line, post(body, FORM + charset))).value).toEqual({ sku: 'é€' });
  });

  test('names the field whose bytes are not valid', async () => {
    expect(codes(await asForm(Basket, 'lines[0].sku=%E9'))).toEqual(['encoding lines[0].sku']);
    expect(codes(await asQuery(Basket, '%E9=1'))).toEqual(['encoding']);
  });

  test('may hold 100,000 values', async () => {
    expect((await asForm(Basket, 'tags[]=a&'.repeat(100_000))).value.tags).toHaveLength(100_000);
  });
});
