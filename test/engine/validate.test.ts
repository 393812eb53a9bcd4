import {
  AnyOf,
  Anything,
  ArrayOf,
  Email,
  Integer,
  Is,
  Must,
  Nested,
  NonEmpty,
  Optional,
  Positive,
  Trim,
  defineRules,
  parse,
  validate,
} from 'verdict-dto';
import { expect, test, vi } from 'vitest';
import { codes, dto, instance, mistake } from '../support.js';

class Line {
  @Trim() @NonEmpty() sku;
  @Positive() quantity = 1;
}
class Order {
  @ArrayOf(Nested(() => Line)) lines;
  @Optional() @Is(Date) placedAt;
  @Optional() @Is(BigInt) id;
}

test('gives the instance itself, and writes nothing to it', () => {
  const line = Object.freeze(instance(Line, { sku: ' a ', extra: 1 }));
  const order = Object.freeze(instance(Order, { lines: Object.freeze([line]) }));
  expect(validate(order, { unknownKeys: 'reject' }).value).toBe(order);
});

test('converts nothing and fills in no default', () => {
  const lines = [instance(Line, { sku: 'a', quantity: undefined }), instance(Line, { sku: 'a', quantity: '1' })];
  expect(codes(validate(instance(Order, { lines, placedAt: '2024-01-01', id: '1' }), { coerce: true }))).toEqual([
    'required@lines[0].quantity',
    'type@lines[1].quantity',
    'type@placedAt',
    'type@id',
  ]);
});

test('holds a nested object to its declared class, or to its own subclass', () => {
  class Gift extends Line {
    @Email() recipient;
  }
  const lines = [
    { sku: '', quantity: 1 },
    instance(Gift, { sku: 'a' }),
    instance(dto({ other: [Email()] }), { sku: 'a', quantity: 1 }),
  ];
  expect(codes(validate(instance(Order, { lines })))).toEqual(['nonEmpty@lines[0].sku', 'required@lines[1].recipient']);
});

test('reads getters, and needs no constructor without arguments', () => {
  class Total {
    constructor(parts) {
      this.parts = [...parts];
    }
    @Positive() get sum() {
      return this.parts.reduce((a, b) => a + b);
    }
  }
  expect([[1], [1, -1]].map((parts) => codes(validate(new Total(parts))))).toEqual([[], ['positive@sum']]);
});

test('takes an instance of a class that names its own kind of object', () => {
  class Money {
    @Integer() cents = 1;
    get [Symbol.toStringTag]() {
      return 'Money';
    }
  }
  class Euros extends Money {}
  class Failure extends Error {
    @Integer() status = 0.5;
  }
  expect(codes(validate(new Money()))).toEqual([]);
  expect(codes(validate(instance(dto({ a: [Nested(() => Money)] }), { a: new Euros() })))).toEqual([]);
  expect(codes(validate(new Failure()))).toEqual(['integer@status']);
});

test('finds the class of an instance that has data under the key constructor', () => {
  expect(codes(validate(instance(Line, { sku: '', constructor: 'x' })))).toEqual(['nonEmpty@sku']);
});

test.each([{}, Object.create(null), null, undefined, 'text', Line])('%o is no instance to validate', (value) => {
  expect(mistake(() => validate(value))).toMatch(/For plain data, use parse/);
});

test('an instance of a class without rules throws', () => {
  expect(mistake(() => validate(new (class Bare {})()))).toMatch(/^Bare has no rules/);
  expect(mistake(() => validate([]))).toMatch(/^Array has no rules/);
});

test('visits each object of a cyclic graph once', () => {
  const seen = vi.fn((name) => name !== 'bad');
  const Person = dto({ name: [Is(String), Must(seen)], friends: [ArrayOf(Nested(() => Person))] });
  const people = ['a', 'bad', 'c'].map((name) => instance(Person, { name }));
  for (const person of people) person.friends = people;
  expect(codes(validate(people[0]))).toEqual(['must@friends[1].name']);
  expect(seen).toHaveBeenCalledTimes(3);
});

test('a cycle that only a subclass closes ends too', () => {
  class Child extends Line {}
  defineRules(Child, { order: [Nested(() => Order)] });
  const order = new Order();
  order.lines = [instance(Child, { sku: '', order })];
  expect(codes(validate(order))).toEqual(['nonEmpty@lines[0].sku']);
});

test('an error that an alternative threw away is found again where it counts', () => {
  const Loose = dto({ n: [Integer()] });
  const Node = dto({
    n: [Positive()],
    maybe: [
      Optional(),
      AnyOf(
        Nested(() => Node),
        Nested(() => Loose),
      ),
    ],
    surely: [Optional(), Nested(() => Node)],
  });
  const bad = instance(Node, { n: 0 });
  expect(codes(validate(instance(Node, { n: 1, maybe: bad, surely: bad })))).toEqual(['positive@surely.n']);
});

test('takes groups and stopAtFirstError', () => {
  const form = instance(dto({ a: [Email({ groups: ['full'] })], b: [Email()] }), { a: '', b: '' });
  expect(codes(validate(form))).toEqual(['email@b']);
  expect(codes(validate(form, { groups: ['full'], stopAtFirstError: true }))).toEqual(['email@a']);
});

test('parse builds the declared class, whatever subclass its input is of', () => {
  class Gift extends Line {
    @Email() recipient;
  }
  const { lines } = parse(Order, { lines: [instance(Gift, { sku: 'a' })] }).value;
  expect(lines[0].constructor).toBe(Line);
});

test('parse gives up on a few objects that unfold into a huge tree', () => {
  const Pair = dto({ both: [ArrayOf(Nested(() => Pair))] });
  const tree = Array.from({ length: 19 }).reduce((next) => ({ both: [next, next] }), { both: [] });
  for (const target of [Pair, Anything()]) expect(parse(target, tree).errors).toMatchObject([{ code: 'cycle' }]);
});
