import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ArrayOf, defineLocale, DefinitionError, Email, Is, Message, MinLength, parse, Result } from 'verdict-dto';
import { statusOf, toProblem } from 'verdict-dto/http';
import nl from 'verdict-dto/locales/nl';

const ORDER = [
  ['unexpected', 500, 'Internal Server Error'],
  ['unauthorized', 401, 'Unauthorized'],
  ['forbidden', 403, 'Forbidden'],
  ['rateLimited', 429, 'Too Many Requests'],
  ['tooLarge', 413, 'Content Too Large'],
  ['unsupportedMediaType', 415, 'Unsupported Media Type'],
  ['notFound', 404, 'Not Found'],
  ['validation', 400, 'Bad Request'],
  ['conflict', 409, 'Conflict'],
  ['unavailable', 503, 'Service Unavailable'],
];

const errorOf = (kind) => Message[kind === 'validation' ? 'error' : kind](`It is ${kind}.`);
const entryAt = (path) => toProblem(Result.fail(Message.error('No.', { path }))).errors[0];

describe('statusOf', () => {
  test('is 200 for a valid Result, whatever kind its warnings have', () => {
    expect(statusOf(Result.ok())).toBe(200);
    expect(statusOf(parse(MinLength(3, { severity: 'warning', kind: 'forbidden' }), 'a'))).toBe(200);
  });

  test.each(ORDER)('puts %s, %i, before every later kind', (kind, status, title) => {
    const errors = ORDER.slice(ORDER.findIndex(([name]) => name === kind)).map(([name]) => errorOf(name));
    expect(statusOf(Result.fail(...errors))).toBe(status);
    expect(toProblem(Result.fail(...errors.reverse()))).toMatchObject({ status, title });
  });

  test('lets statuses change one kind, and not the order', () => {
    const statuses = { validation: 422 };
    expect(statusOf(Result.fail(errorOf('conflict'), errorOf('validation')), { statuses })).toBe(422);
    expect(statusOf(Result.fail(errorOf('validation'), errorOf('notFound')), { statuses })).toBe(404);
  });

  test.each([{ validation: 200 }, { validation: '422' }, { validation: 600 }, { invalid: 422 }, { toString: 422 }])(
    'refuses the statuses %j at once',
    (statuses) => expect(() => statusOf(Result.ok(), { statuses })).toThrow(DefinitionError),
  );

  test.each([undefined, { isValid: true }, Promise.resolve(Result.ok())])('refuses %o, which is no Result', (value) => {
    expect(() => statusOf(value)).toThrow(/Expected a Result/);
  });
});

describe('toProblem', () => {
  test('lists errors, warnings and infos with their places', () => {
    const result = parse(MinLength(3), 'a')
      .at('lines', 0, 'sku')
      .with(Message.info('Noted.', { code: 'noted' }), Message.warning('Odd.', { code: 'odd', path: ['note'] }));
    const entry = { kind: 'validation', params: {} };
    expect(toProblem(result)).toStrictEqual({
      type: 'about:blank',
      title: 'Bad Request',
      status: 400,
      errors: [
        {
          kind: 'validation',
          code: 'minLength',
          detail: 'Value must have at least 3 characters.',
          pointer: '#/lines/0/sku',
          property: 'lines[0].sku',
          params: { min: 3 },
        },
      ],
      warnings: [{ ...entry, code: 'odd', detail: 'Odd.', pointer: '#/note', property: 'note' }],
      infos: [{ ...entry, code: 'noted', detail: 'Noted.', pointer: '#', property: '' }],
    });
  });

  test('has a title for any status', () => {
    const titleAt = (validation) => toProblem(parse(Email(), ''), { statuses: { validation } }).title;
    expect([422, 499, 599].map(titleAt)).toEqual(['Unprocessable Content', 'Client Error', 'Server Error']);
  });

  test('refuses a valid Result', () => {
    expect(() => toProblem(Result.ok())).toThrow(DefinitionError);
  });

  test.each([
    ['unauthorized', {}],
    ['forbidden', {}],
    ['unexpected', {}],
    ['forbidden', { forbidden: 404 }],
    ['notFound', { notFound: 403 }],
  ])('tells nothing beside %s under the statuses %j', (kind, statuses) => {
    const result = Result.fail(errorOf('conflict'), errorOf(kind), Message.warning('Low.'), Message.info('Exists.'));
    expect(toProblem(result, { statuses })).toMatchObject({ errors: [{ kind }], warnings: [], infos: [] });
  });

  test.each([
    ['unexpected', {}],
    ['unexpected', { unexpected: 502 }],
    ['unavailable', { unavailable: 500 }],
  ])('fixes the text and drops the params of %s under the statuses %j', (kind, statuses) => {
    const result = Result.fail(Message[kind]('Login as root failed.', { params: { user: 'root' } }));
    const problem = toProblem(result, { statuses });
    expect(problem.errors[0].detail).toBe('Something went wrong.');
    expect(JSON.stringify(problem)).not.toContain('root');
  });

  test("words a program's message by its code, where the locale has a text for it", () => {
    const locale = defineLocale(nl, { messages: { soldOut: '{sku} is uitverkocht.' } });
    const soldOut = Message.conflict('Sold out.', { code: 'soldOut', params: { sku: 'TEA' } });
    const { errors } = toProblem(Result.fail(soldOut, Message.conflict('Closed.')), { locale });
    expect(errors.map(({ detail }) => detail)).toEqual(['TEA is uitverkocht.', 'Closed.']);
  });
});

describe('a pointer', () => {
  test.each([
    ['a/b', '#/a~1b'],
    ['~1', '#/~01'],
    ['', '#/'],
    ['50% #1', '#/50%25%20%231'],
    ['é', '#/%C3%A9'],
    ['"<b>`${x}\r\n', '#/%22%3Cb%3E%60$%7Bx%7D%0D%0A'],
    ['a[0]', '#/a%5B0%5D'],
    ['\uD800', '#/%EF%BF%BD'],
  ])('writes the key %j as %s', (key, pointer) => expect(entryAt([key]).pointer).toBe(pointer));

  test('is a URI fragment that leads back to any path', () => {
    const key = fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.nat());
    const leadsBack = fc.property(fc.array(key, { maxLength: 5 }), (path) => {
      const { pointer } = entryAt(path);
      expect(pointer).toMatch(/^#([\w.~!$&'()*+,;=:@/?-]|%[\dA-F]{2})*$/);
      const tokens = decodeURIComponent(pointer).split('/').slice(1);
      expect(tokens.map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'))).toEqual(path.map(String));
    });
    fc.assert(leadsBack, { seed: 1, numRuns: 500 });
  });
});

describe('the size of a problem', () => {
  const sizeOf = (problem) => Buffer.byteLength(JSON.stringify(problem));
  const LIMIT = 320 * 1024;

  class Closed {
    @Is(String) name = '';
  }

  test('holds the 1000 messages that a call keeps', () => {
    const { errors } = toProblem(parse(ArrayOf(Email()), Array(1_000_000).fill('')));
    expect(errors).toHaveLength(1001);
    expect(errors.at(-1).code).toBe('tooManyMessages');
  });

  test.each(['x', '€', '\u0000', '😀'])('is bounded for long unknown keys of %j', (character) => {
    const input = Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [at + character.repeat(500), 1]));
    const errors = parse(Closed, input, { unknownKeys: 'reject' });
    const problem = toProblem(errors.with(...parse(Closed, input, { unknownKeys: 'warn' }).messages));
    expect(sizeOf(problem)).toBeLessThan(LIMIT);
    expect([problem.errors.at(-1).code, problem.warnings.at(-1).code]).toEqual(['tooManyMessages', 'tooManyMessages']);
  });

  test('is bounded in bytes for texts in any script', () => {
    const many = (make) => Array(1000).fill(make('語'.repeat(2000)));
    const result = Result.fail(...many(Message.error), ...many(Message.warning), ...many(Message.info));
    expect(sizeOf(toProblem(result))).toBeLessThan(LIMIT);
  });

  test('stops a path at the object that holds a huge key', () => {
    expect(entryAt(['prices', 'k'.repeat(1_000_000), 'net'])).toMatchObject({
      pointer: '#/prices',
      property: 'prices',
    });
  });

  test('cuts a huge text between characters, and drops huge params', () => {
    const huge = `a${'😀'.repeat(500_000)}`;
    const [entry] = toProblem(Result.fail(Message.error(huge, { params: { huge } }))).errors;
    expect(entry.detail).toBe(`a${'😀'.repeat(1023)}…`);
    expect(entry.params).toEqual({});
  });

  test('keeps the error that decides the status', () => {
    const many = Array(5000).fill(Message.error('x'.repeat(200)));
    const { status, errors } = toProblem(Result.fail(...many, Message.notFound('Gone.')));
    expect([status, ...errors.slice(-2).map(({ code }) => code)]).toEqual([404, 'notFound', 'tooManyMessages']);
  });
});
