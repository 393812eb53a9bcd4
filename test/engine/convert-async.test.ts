import { setImmediate as tick } from 'node:timers/promises';
import {
  AllOf,
  ArrayOf,
  Check,
  CheckAsync,
  Convert,
  ConvertAsync,
  InOrder,
  Integer,
  Label,
  MaxItems,
  Message,
  Must,
  MustAsync,
  Nested,
  Optional,
  Positive,
  Result,
  SameAs,
  Trim,
  Unique,
  When,
  parseAsync,
  validate,
} from 'verdict-dto';
import { expect, test, vi } from 'vitest';
import { codes, dto, texts } from '../support.js';

const account = ConvertAsync(Positive(), async (id) => {
  await tick();
  if (id === 500) throw new Error('password=1');
  return id === 404 ? Result.fail(Message.notFound('No account.')) : { id };
});
const Transfer = dto({ from: [account, Label('Source')] });
const transfer = Nested(() => Transfer);
const show = (value) => Message.info(JSON.stringify(value));

test('converts a member or a whole input, and validate takes the output', async () => {
  const { value } = await parseAsync(Transfer, { from: 1 });
  expect(value.from).toEqual({ id: 1 });
  expect(validate(value).messages).toEqual([]);
  expect((await parseAsync(account, 2)).value).toEqual({ id: 2 });
});

test.each([
  [0, 'positive'],
  ['x', 'type'],
  [404, 'notFound'],
  [500, 'convert'],
])('%j is a %s error', async (from, code) => {
  expect(codes(await parseAsync(Transfer, { from }))).toEqual([`${code}@from`]);
});

test('a look-up that finds nothing is held to the presence of the member', async () => {
  const found = (answer, ...presence) =>
    parseAsync(dto({ a: [...presence, ConvertAsync(Integer(), async () => answer)] }), { a: 1 });
  expect([codes(await found(undefined)), codes(await found(null))]).toEqual([['required@a'], ['notNull@a']]);
  expect({ ...(await found(undefined, Optional())).value }).toStrictEqual({});
});

test('rules on the class wait for it, and are skipped when it fails', async () => {
  const Form = dto({ from: [account] }, [Check(show), CheckAsync(show)]);
  expect(texts(await parseAsync(Form, { from: 1 }))).toEqual(['{"from":{"id":1}}', '{"from":{"id":1}}']);
  expect(codes(await parseAsync(Form, { from: 404 }))).toEqual(['notFound@from']);
});

test.each([Check, CheckAsync])('a sibling that reads it waits for it, above or below (%#)', async (Rule) => {
  const reader = [Integer(), Rule((_, { parent }) => show(parent.from), { uses: ['from'] })];
  const Form = dto({ above: reader, from: [account], below: reader });
  expect(texts(await parseAsync(Form, { above: 1, from: 1, below: 1 }))).toEqual(['{"id":1}', '{"id":1}']);
  expect(codes(await parseAsync(Form, { above: 1, from: 404, below: 1 }))).toEqual(['notFound@from']);
});

test('an async rule that waited is still held back by sync errors', async () => {
  const asked = vi.fn(async () => true);
  const Form = dto({ from: [account], n: [Positive(), MustAsync(asked)] }, [MustAsync(asked)]);
  expect(codes(await parseAsync(Form, { from: 1, n: 0 }))).toEqual(['positive@n']);
  expect(asked).not.toHaveBeenCalled();
});

test('so is one whose sync rules had to wait too', async () => {
  const asked = vi.fn(async () => true);
  const own = MustAsync((value) => asked(value));
  const Form = dto({ from: [account], a: [Integer()], b: [own, SameAs('a')] }, [MustAsync(asked)]);
  expect(codes(await parseAsync(Form, { from: 1, a: 1, b: 2 }))).toEqual(['sameAs@b']);
  expect(asked).not.toHaveBeenCalled();
  await parseAsync(Form, { from: 1, a: 1, b: 1 });
  expect(asked).toHaveBeenCalledTimes(2);
});

test('the rules of members that wait for it then run side by side', async () => {
  const order = [];
  const slow = [Integer(), CheckAsync(async (n, _) => void (order.push(n), await tick(), order.push(-n)))];
  await parseAsync(dto({ from: [account], a: slow, b: slow }), { from: 1, a: 1, b: 2 });
  expect(order).toEqual([1, 2, -1, -2]);
});

test('a conversion without uses waits for no sibling, and no rule changes a value that holds an async conversion', async () => {
  const Peeks = dto({ from: [account], seen: [Convert(Integer(), (_, { parent }) => typeof parent.from)] });
  expect((await parseAsync(Peeks, { from: 1, seen: 1 })).value).toMatchObject({ from: { id: 1 }, seen: 'undefined' });
  const Names = dto({ from: [account], note: [When(() => true, Trim(), { uses: ['from'] })] });
  expect((await parseAsync(Names, { from: 1, note: ' a ' })).value.note).toBe('a');
  const Changes = dto({ a: [transfer, Convert(Must(Boolean), String)] });
  await expect(parseAsync(Changes, {})).rejects.toThrow(/no later rule can change it/);
});

test('a rule on a member that holds such a class sees it converted', async () => {
  const Batch = dto({ one: [transfer, Check(show)], many: [Unique((item) => item.from.id), ArrayOf(transfer)] });
  expect(texts(await parseAsync(Batch, { one: { from: 1 }, many: [{ from: 1 }, { from: 1 }] }))).toEqual([
    '{"from":{"id":1}}',
    'Many must not contain duplicates.',
  ]);
});

test.each([
  ['a whole input', (rule) => rule, (input) => input],
  ['an item', (rule) => ArrayOf(rule), (input) => [input]],
  ['a member with a message', (rule) => dto({ a: [AllOf(rule, { kind: 'conflict' })] }), (a) => ({ a })],
])('so does a rule on %s, and none sees a conversion that failed', async (_, target, wrap) => {
  const rule = target(AllOf(transfer, Check(show), CheckAsync(show)));
  expect(texts(await parseAsync(rule, wrap({ from: 1 })))).toEqual(['{"from":{"id":1}}', '{"from":{"id":1}}']);
  expect(texts(await parseAsync(rule, wrap({ from: 404 })))).toEqual(['No account.']);
});

test('a rule on an outer class does not see a conversion that failed inside', async () => {
  const Outer = dto({ inner: [transfer] }, [Check(show), CheckAsync(show)]);
  expect(texts(await parseAsync(Outer, { inner: { from: 1 } }))).toEqual(Array(2).fill('{"inner":{"from":{"id":1}}}'));
  expect(texts(await parseAsync(Outer, { inner: { from: 404 } }))).toEqual(['No account.']);
});

test('no rule sees a member whose conversion was held back', async () => {
  const Batch = dto({ many: [MaxItems(0), ArrayOf(transfer)] }, [Check(show)]);
  expect(codes(await parseAsync(Batch, { many: [{ from: 1 }] }))).toEqual(['maxItems@many']);
});

test('a failed conversion cannot be softened into a valid value', async () => {
  expect(codes(await parseAsync(AllOf(transfer, { severity: 'warning' }), { from: 404 }))).toEqual(['notFound@from']);
});

test.each([[[account, Must(Boolean)]], [[ArrayOf(account)]], [[InOrder(account)]]])(
  "it must be a member's last rule (%#)",
  async (rules) => {
    await expect(parseAsync(dto({ a: rules }), {})).rejects.toThrow(/member's last rule/);
  },
);
