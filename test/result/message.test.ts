import { Message, MinLength, Range, Result, parse } from 'verdict-dto';
import { expect, test } from 'vitest';
import { dto, mistake } from '../support.js';

const isDeeplyFrozen = (data) =>
  typeof data !== 'object' || !data || (Object.isFrozen(data) && Object.values(data).every(isDeeplyFrozen));

test('a rule gives a message with exactly the seven fields', () => {
  expect(parse(dto({ sku: [MinLength(3)] }), { sku: 'ab' }).messages).toStrictEqual([
    {
      severity: 'error',
      kind: 'validation',
      code: 'minLength',
      path: ['sku'],
      property: 'sku',
      message: 'Sku must have at least 3 characters.',
      params: { min: 3 },
    },
  ]);
});

test.each([
  ['error', 'error', 'validation', 'custom'],
  ['warning', 'warning', 'validation', 'custom'],
  ['info', 'info', 'validation', 'custom'],
  ...'unauthorized forbidden notFound conflict unavailable rateLimited tooLarge unsupportedMediaType unexpected'
    .split(' ')
    .map((kind) => [kind, 'error', kind, kind]),
])('Message.%s has severity %s, kind %s and code %s', (name, severity, kind, code) => {
  const expected = { severity, kind, code, path: [], property: '', message: 'Text.', params: {} };
  expect(Message[name]('Text.')).toStrictEqual(expected);
});

test.each([
  ['a factory', () => Message.conflict('No.', { code: 'taken', path: ['a', 0], params: { ids: [1, { n: 2n }] } })],
  ['a rule', () => parse(Range(new Date(0), new Date(1)), '2020-01-01').errors[0]],
  ['a rule with an open end', () => parse(Range(-0, Infinity), -1).errors[0]],
])('a message from %s is frozen, and survives JSON, spread and structuredClone', (_, make) => {
  const message = make();
  expect(isDeeplyFrozen(message)).toBe(true);
  expect(JSON.parse(JSON.stringify(message))).toStrictEqual(message);
  expect({ ...message }).toStrictEqual(message);
  expect(structuredClone(message)).toEqual(message);
});

test('params become JSON data', () => {
  const params = {
    big: 10n ** 20n,
    day: new Date('2024-05-01'),
    pattern: /^a+$/i,
    set: new Set([1n]),
    map: new Map([[1, 'a']]),
    list: [undefined, () => 1, null, -Infinity, NaN, 0.5],
    absent: undefined,
    symbol: Symbol('s'),
  };
  expect(Message.error('No.', { params }).params).toStrictEqual({
    big: '100000000000000000000',
    day: '2024-05-01T00:00:00.000Z',
    pattern: '^a+$',
    set: ['1'],
    map: { 1: 'a' },
    list: [null, null, null, '-Infinity', 'NaN', 0.5],
  });
});

test('a factory copies its path and params, and leaves those of the caller unfrozen', () => {
  const [path, params] = [['a'], { list: [1] }];
  const message = Message.error('No.', { path, params });
  path.push('b');
  params.list.push(2);
  expect(message).toMatchObject({ path: ['a'], params: { list: [1] } });
});

test.each([
  [[], ''],
  [['lines', 0, 'sku'], 'lines[0].sku'],
  [[0, 1], '[0][1]'],
  [['a', '0'], 'a.0'],
  [['a.b', 'c'], '["a.b"].c'],
  [['a', 'x[0'], 'a["x[0"]'],
  [['a', ''], 'a[""]'],
])('the path %j has the property %j', (path, property) => {
  expect(Message.error('No.', { path }).property).toBe(property);
});

test.each([
  ['as it is', (message) => message],
  ['frozen', Object.freeze],
])('a message that a program spread and changed, %s, is made whole again', (_, finish) => {
  const moved = finish({ ...Message.error('No.'), path: ['a', 1] });
  const given = finish({ ...Message.error('No.'), params: { id: 1n } });
  const { messages } = Result.fail(moved, given);
  expect(messages).toMatchObject([{ property: 'a[1]' }, { params: { id: '1' } }]);
  expect(isDeeplyFrozen(messages)).toBe(true);
});

test.each([
  { severity: 'fatal' },
  { kind: 'teapot' },
  { code: 1 },
  { message: undefined },
  { params: 'x' },
  { params: null },
  { path: 'a' },
  { path: ['a', null] },
])('an object with %o is no Message', (change) => {
  expect(mistake(() => Result.of(1, { ...Message.error('No.'), ...change }))).toMatch(/not a Message/);
});

test.each(['No.', null, undefined, new Error('No.')])('%o is no Message', (value) => {
  expect(mistake(() => Result.fail(value))).toMatch(/Message\.error\(text\)/);
});
