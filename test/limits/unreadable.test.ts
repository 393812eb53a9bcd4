import {
  AllOf,
  AnyOf,
  Anything,
  ArrayOf,
  Convert,
  Fix,
  Is,
  MapOf,
  MinItems,
  Must,
  MustAsync,
  Nested,
  Not,
  Optional,
  parse,
  parseAsync,
  parseJson,
  RecordOf,
  SameAs,
  SetOf,
  SomeItem,
  TupleOf,
  Union,
  Unique,
  validate,
  validateAsync,
} from 'verdict-dto';
import { describe, expect, test } from 'vitest';
import { brief, dto, SHAPES } from './support.js';

function revoked(target = {}) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}
const thrower = (thrown) => () => {
  throw thrown;
};
const withGetter = (key, thrown, target = {}) =>
  Object.defineProperty(target, key, { enumerable: true, get: thrower(thrown) });

const Item = dto({ id: [Anything()] });

describe.each(
  [
    ['an error', new Error('secret')],
    ['text', 'secret'],
    ['nothing', undefined],
    ['a revoked proxy', revoked()],
    ['an error whose text throws', withGetter('message', 1, new Error())],
  ].map(([name, thrown]) => [name, () => thrown]),
)('a getter that throws %s', (_, thrown) => {
  const item = () => withGetter('id', thrown());
  const isUnreadable = (result) =>
    expect(result.messages).toMatchObject([{ code: 'type', message: 'The data could not be read.' }]);

  test.each([
    ['a class', Item, item],
    ['a class in stages', dto({ id: [Anything()], same: [Is(Number), SameAs('id')] }), item],
    ['a list', ArrayOf(Anything()), () => withGetter(0, thrown(), [])],
    ['a tuple', TupleOf(Nested(() => Item)), () => [item()]],
    ['a set', SetOf(Nested(() => Item)), () => [item()]],
    ['a record', RecordOf(Anything()), item],
    ['a map', MapOf(Anything()), item],
    ['a tag', Union('id', { a: () => Item }), item],
    ['Anything', Anything(), () => [item()]],
    ['a list without item rules', MinItems(1), () => [item()]],
    ['Unique', AllOf(ArrayOf(Is(Error)), Unique()), () => [withGetter('id', thrown(), new Error())]],
    ['Unique by a member', AllOf(ArrayOf(Is(Error)), Unique('id')), () => [withGetter('id', thrown(), new Error())]],
    ['SomeItem', SomeItem(Nested(() => Item)), () => [item()]],
    [
      'AnyOf',
      AnyOf(
        Nested(() => Item),
        Anything(),
      ),
      item,
    ],
    ['Not', Not(Nested(() => Item)), item],
    [
      'Fix',
      Fix(
        Nested(() => Item),
        () => new Item(),
      ),
      item,
    ],
    [
      'Convert',
      Convert(
        Nested(() => Item),
        String,
      ),
      item,
    ],
  ])('is an error in %s', async (_, target, input) => {
    isUnreadable(parse(target, input()));
    isUnreadable(await parseAsync(target, input()));
  });

  test('is an error under a key that is kept, and is not read under one that is stripped', () => {
    const input = withGetter('extra', thrown(), { id: 1 });
    isUnreadable(parse(Item, input, { unknownKeys: 'keep' }));
    expect(brief(parse(Item, input))).toEqual([]);
  });

  test('is an error on an instance', async () => {
    for (const key of ['id', 'constructor']) {
      const instance = withGetter(key, thrown(), Object.assign(new Item(), key === 'id' ? {} : { id: 1 }));
      isUnreadable(validate(instance));
      isUnreadable(await validateAsync(instance));
    }
  });
});

test('a revoked proxy is an error wherever it is given', async () => {
  const results = [
    parse(Item, revoked()),
    await parseAsync(Item, revoked()),
    parse(Item, { id: revoked() }),
    validate(revoked()),
    parseJson(Item, revoked()),
  ];
  expect(results.map((result) => result.isValid)).toEqual([false, false, false, false, false]);
});

test('bytes that were transferred away are an error', () => {
  const bytes = new TextEncoder().encode('1');
  structuredClone(bytes, { transfer: [bytes.buffer] });
  expect([bytes, bytes.buffer].map((source) => brief(parseJson(Is(Number), source)))).toEqual([[['json']], [['json']]]);
});

test.each(SHAPES)(
  'a member of a class that runs %s is read once, so it cannot change after its check',
  (_, classWith) => {
    const answers = [1, 'changed'];
    const input = {
      get id() {
        return answers.shift();
      },
    };
    expect(parse(classWith({ id: [Is(Number)] }), input, { unknownKeys: 'keep' }).unwrap().id).toBe(1);
  },
);

test("a rule's own exception is not blamed on the input, not even an overflow of the stack", async () => {
  const forever = () => forever() + 1;
  expect(() => parse(dto({ id: [Is(Number), Must(forever)] }), { id: 1 })).toThrow(RangeError);
  await expect(
    parseAsync(
      MustAsync(async () => forever()),
      1,
    ),
  ).rejects.toThrow(RangeError);
});

describe('a cycle', () => {
  const Node = dto({
    next: [Optional(), Nested(() => Node)],
    list: [Optional(), MinItems(0)],
    any: [Optional(), Anything()],
  });
  const looped = (close, node = {}) => Object.assign(node, close(node));

  test.each([
    [(node) => ({ next: node }), ['next']],
    [(node) => ({ any: node }), ['any', 'any']],
    [(node) => ({ list: [node] }), ['list', 0, 'list']],
    [(node) => ({ extra: node }), ['extra', 'extra']],
  ])('in input %# is reported where it closes', (close, path) => {
    expect(brief(parse(Node, looped(close), { unknownKeys: 'keep' }))).toEqual([['cycle', ...path]]);
  });

  test('among instances is visited once', () => {
    expect(brief(validate(looped((node) => ({ next: node, list: 'bad' }), new Node())))).toEqual([['type', 'list']]);
  });

  test('is not seen in an object that merely occurs twice', () => {
    const twice = { a: [] };
    expect(brief(parse(Node, { any: [twice, twice], extra: twice }, { unknownKeys: 'keep' }))).toEqual([]);
  });
});

test('data that no rule looks into counts towards maxDepth as any other', () => {
  const verdicts = (maxDepth) =>
    [{ id: [[]] }, { id: 1, extra: [[]] }].map((input) => brief(parse(Item, input, { maxDepth, unknownKeys: 'keep' })));
  expect(verdicts(3)).toEqual([[], []]);
  expect(verdicts(2)).toEqual([[['depth', 'id', 0]], [['depth', 'extra', 0]]]);
});
