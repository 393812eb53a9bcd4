import {
  ArrayOf,
  Compare,
  Convert,
  ConvertAsync,
  DefinitionError,
  type Infer,
  Integer,
  Is,
  Message,
  MustAsync,
  Nested,
  Optional,
  Pattern,
  Result,
  WireName,
} from 'verdict-dto';
import {
  defineErrors,
  EnumByName,
  parseCommand,
  parseCommandAsync,
  PositiveNumber,
  valueType,
} from 'verdict-dto/domain';
import nl from 'verdict-dto/locales/nl';
import { matchers } from 'verdict-dto/testing';
import { describe, expect, test } from 'vitest';

expect.extend(matchers);

const Sku = valueType('Sku', Pattern(/^[A-Z]-\d$/));
const Errors = defineErrors('Money', { Negative: { message: 'Too little.' } });
enum Speed {
  Slow,
  Fast,
}

class Money {
  constructor(readonly cents: number) {}
  static of(euros: number) {
    if (euros > 1000) return Result.fail(Message.error('Too much.', { code: 'tooMuch' }));
    return euros < 0 ? Result.fail(Errors.Negative()) : Result.ok(new Money(euros * 100));
  }
}
class Box {
  @Integer() width!: number;
}
class AddLine {
  @WireName('order_id') @Is(PositiveNumber) orderId!: PositiveNumber;
  @Is(Sku) sku!: Infer<typeof Sku>;
  @Integer() quantity: number = 1;
  @Optional() @Convert(Is(Number), Money.of) price?: Money;
  @Optional() @EnumByName(Speed, { ignoreCase: true }) speed?: Speed;
  @Optional() @ArrayOf(Integer()) shelves?: number[];
  @Optional() @Nested(() => Box) box?: Box;
}

const route = { orderId: '7' };
const body = { sku: 'A-1' };
const plain = { orderId: 7, sku: 'A-1', quantity: 1 };

test('the three parts make one instance, with defaults and without absent members', () => {
  const query = { speed: 'fast', shelves: ['1', '2'], box: { width: '3' } };
  const command = parseCommand(AddLine, { route, query, body: { ...body, price: 2 } }).unwrap();
  expect(command).toEqual({ ...plain, price: new Money(200), speed: Speed.Fast, shelves: [1, 2], box: { width: 3 } });
  expect([command.constructor, command.box.constructor]).toEqual([AddLine, Box]);
  expect(Object.keys(parseCommand(AddLine, { route, body }).unwrap())).toEqual(Object.keys(plain));
});

test('a body is strict at every depth, unless coerce says that it is text', () => {
  const sources = { route, body: { ...body, quantity: '2', shelves: ['1'], box: { width: '3' } } };
  expect(parseCommand(AddLine, sources).errors.map((error) => error.property)).toEqual([
    'quantity',
    'shelves[0]',
    'box.width',
  ]);
  expect(parseCommand(AddLine, sources, { coerce: 'form' })).toBeValid({
    ...plain,
    quantity: 2,
    shelves: [1],
    box: { width: 3 },
  });
});

test('URLSearchParams give lists, and a repeated single value is refused', () => {
  const read = (text) => parseCommand(AddLine, { route, body, query: new URLSearchParams(text) });
  expect(read('shelves=1&shelves=2&shelves=3')).toBeValid({ ...plain, shelves: [1, 2, 3] });
  expect(read('shelves=1')).toBeValid({ ...plain, shelves: [1] });
  expect(read('quantity=1&quantity=2')).toHaveMessages([{ code: 'type', property: 'quantity' }]);
});

test('every failure is gathered at its path, under the prefix', () => {
  const sources = { route: { orderId: 'x' }, query: { speed: 'warp', shelves: ['1', 'y'] }, body: { price: 5000 } };
  expect(parseCommand(AddLine, sources, { codePrefix: 'AddLine', locale: nl })).toHaveMessages([
    { code: 'AddLine.type', property: 'order_id' },
    { code: 'AddLine.required', property: 'sku', message: /verplicht/ },
    { code: 'AddLine.tooMuch', property: 'price' },
    { code: 'AddLine.enumByName', property: 'speed' },
    { code: 'AddLine.type', path: ['shelves', 1] },
  ]);
  expect(parseCommand(AddLine, { route, body: { ...body, price: -1 } }, { codePrefix: 'AddLine' })).toHaveMessages([
    { code: 'Money.Negative' },
  ]);
});

describe.each(['strip', 'warn', 'keep'])('with unknownKeys %s, a route value', (unknownKeys) => {
  const theirs = { order_id: 8, orderId: 8 };

  test.each([route, { order_id: '7' }, { orderId: 7 }])('%j wins over the body and the query', (route) => {
    const result = parseCommand(AddLine, { route, query: theirs, body: { ...body, ...theirs } }, { unknownKeys });
    expect(result).toBeValid(plain);
    expect(result).toHaveMessage({ severity: 'warning', code: 'overridden', property: 'order_id' });
  });

  test.each([undefined, '', 'x'])('%j is not made up for by the body', (orderId) => {
    expect(parseCommand(AddLine, { route: { orderId }, body: { ...body, ...theirs } }, { unknownKeys })).toBeInvalid();
  });
});

test('the body wins over the query, and a value that agrees is no cause for a warning', () => {
  const result = parseCommand(AddLine, {
    route,
    query: { quantity: '9' },
    body: { ...body, order_id: 7, quantity: 2 },
  });
  expect(result).toBeValid({ ...plain, quantity: 2 });
  expect(result).toHaveMessages([{ code: 'overridden', property: 'quantity' }]);
});

test.each([[[]], ['text'], [null], [5], [new Map()]])('the body %j is no object', (body) => {
  expect(parseCommand(AddLine, { route, body })).toHaveMessages([{ code: 'type', path: [] }]);
});

test('odd keys stay data, and inherited or unreadable values do not count', () => {
  const sent = JSON.parse('{ "__proto__": { "sku": "A-1" }, "constructor": 1 }');
  expect(parseCommand(AddLine, { route, body: sent }, { unknownKeys: 'reject' })).toHaveMessages([
    { code: 'required', property: 'sku' },
    { code: 'unknownKey', path: ['__proto__'] },
    { code: 'unknownKey', path: ['constructor'] },
  ]);
  expect(parseCommand(AddLine, { route, body: Object.create(body) })).toHaveMessages([{ code: 'required' }]);
  const unreadable = {
    get sku() {
      throw new Error('No.');
    },
  };
  expect(parseCommand(AddLine, { route, body: unreadable })).toHaveMessages([{ code: 'type' }]);
});

test('rules across members see the values of all parts, converted', () => {
  class Move {
    @Integer() from!: number;
    @Compare('>', 'from') @Integer() to!: number;
  }
  expect(parseCommand(Move, { route: { from: '9' }, body: { to: 10 } })).toBeValid({ from: 9, to: 10 });
  expect(parseCommand(Move, { route: { from: '9' }, query: { to: '8' } })).toHaveMessages([{ code: 'compare' }]);
  expect(parseCommand(Move, { route: { from: '9' }, body: { to: '10' } })).toHaveMessages([{ code: 'type' }]);
});

test('async rules run in parseCommandAsync, and are never skipped', async () => {
  class Pay {
    @ConvertAsync(Is(Number), async (euros) => Money.of(euros)) amount!: Money;
    @Integer() @MustAsync(async (id: number) => id === 7) id!: number;
  }
  const pay = (id) => parseCommandAsync(Pay, { route: { id }, query: { amount: '2' } }, { codePrefix: 'Pay' });
  expect(await pay('7').map(({ amount }) => amount.cents)).toBeValid(200);
  expect(await pay('8')).toHaveMessages([{ code: 'Pay.mustAsync', property: 'id' }]);
  expect(() => parseCommand(Pay, {})).toThrow(/Pay\.\w+ has async rules/);
});

test.each([
  [() => parseCommand(AddLine, { route: { id: '7' }, body }), /no member for the route value "id"/],
  [() => parseCommand(AddLine, { params: route, body }), /\{ route, query, body \}/],
  [() => parseCommand(AddLine, { route: new Map([['orderId', '7']]), body }), /Give route as an object/],
  [() => parseCommand(Sku, { body }), /the class of the command/],
])('mistake %# is a DefinitionError', (mistake, text) => {
  expect(mistake).toThrow(DefinitionError);
  expect(mistake).toThrow(text);
});
