import { ArrayOf, Is, Upload } from 'verdict-dto';
import { toJsonSchema } from 'verdict-dto/schema';
import { expect, test } from 'vitest';
import { accepts, codes, dto, mistakeIn, refuses, run, texts } from '../support.js';

const file = (type, content = 'abc') => new File([content], 'a', { type });

test('it takes a File, and nothing that only looks like one', () => {
  accepts(Upload(), file(''));
  refuses(Upload(), ['a.png', { name: 'a', size: 1, type: 'image/png' }], 'type', 'Value must be a file.');
});

test('the size is in bytes, and includes the limit', () => {
  accepts(Upload({ maxBytes: 3 }), file('', 'abc'), file('', ''));
  const text = 'Value must be a file of at most 3 bytes.';
  refuses(Upload({ maxBytes: 3 }), [file('', 'abé')], 'upload', text, { maxBytes: 3 });
  refuses(Upload({ maxBytes: 0 }), [file('')], 'upload');
});

test('a type may be a wildcard; case and parameters do not count', () => {
  const types = ['image/*', 'Text/CSV'];
  accepts(Upload({ types }), file('image/png'), file('IMAGE/svg+xml'), file('text/csv; charset=utf-8'));
  const others = [
    '',
    'text/csvx',
    'imagex/png',
    'image',
    'image/',
    'image/*',
    '*/*',
    'image/png,text/html',
    'a/b;image/png',
  ];
  const text = 'Value must be a file of type image/* or Text/CSV.';
  refuses(
    Upload({ types }),
    others.map((type) => file(type)),
    'upload',
    text,
    { types },
  );
  accepts(Upload({ types: ['*/*'] }), file(''), file('a/b'));
  accepts(Upload({ types: ['application/octet-stream'] }), file(''));
});

test('a file that is wrong twice is told its type, and takes the usual options', () => {
  const options = { maxBytes: 1, types: ['image/png'] };
  expect(texts(run(Upload(options), file('a/b')))).toEqual(['Value must be a file of type image/png.']);
  expect(codes(run(Upload({ ...options, severity: 'warning' }), file('image/png')))).toEqual(['warning:upload']);
  expect(codes(run(ArrayOf(Upload(options)), [file('image/png', 'a'), file('a/b')]))).toEqual(['upload@[1]']);
});

test('its schema is binary data of that length and type', () => {
  const schemaOf = (options) => toJsonSchema(dto({ a: [Upload(options)] })).properties.a;
  const binary = { type: 'string', format: 'binary' };
  expect(schemaOf()).toEqual(binary);
  expect(schemaOf({ maxBytes: 9, types: ['a/b'] })).toEqual({ ...binary, maxLength: 9, contentMediaType: 'a/b' });
  expect(schemaOf({ types: ['a/b', 'c/*'] }).anyOf).toMatchObject([
    { contentMediaType: 'a/b' },
    { contentMediaType: 'c/*' },
  ]);
});

test.each([
  { maxBytes: -1 },
  { maxBytes: '1mb' },
  { types: [] },
  { types: 'image/*' },
  { types: ['.png'] },
  { types: ['*/png'] },
])('%j is a mistake', (options) => {
  expect(mistakeIn(Upload(options))).toMatch(/Upload: Give (maxBytes|types)/);
});

test('it cannot stand on text', () => {
  expect(mistakeIn(Upload(), Is(String))).toMatch(/cannot apply/);
});
