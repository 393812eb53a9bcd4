import {
  ArrayOf,
  Convert,
  Email,
  type Infer,
  Integer,
  Is,
  Message,
  OneOf,
  Optional,
  parse,
  Pattern,
  Positive,
  Result,
  StartsWith,
  Trim,
} from 'verdict-dto';
import {
  columnTransformer,
  defineErrors,
  EmailAddress,
  EnumByName,
  enumName,
  enumValues,
  type ErrorCode,
  Interval,
  IntervalSet,
  match,
  must,
  type NonNegativeNumber,
  parseCommand,
  parseEnum,
  PositiveNumber,
  splitFlags,
  valueType,
  Within,
} from 'verdict-dto/domain';
import type { ValueTransformer } from 'typeorm';
import { describe, expectTypeOf } from 'vitest';
// So that the sample is type-checked too.
import '../../samples/order-aggregate/main.js';

const Sku = valueType('Sku', Trim(), Pattern(/^\w+$/));
type Sku = Infer<typeof Sku>;
const Promo = Sku.refine('Promo', StartsWith('P'));
type Promo = Infer<typeof Promo>;
enum Size {
  Small,
  Large,
}
enum Colour {
  Red = 'r',
}

describe('value types', () => {
  const reserve = (sku: Sku): string => sku;
  const promote = (sku: Promo) => reserve(sku);
  reserve(Sku.unchecked('a'));
  expectTypeOf(Sku.parse('').unwrap()).toEqualTypeOf<Sku>();
  expectTypeOf(Sku.tryCreate('')).toEqualTypeOf<Sku | undefined>();
  expectTypeOf(['a', 1].filter(Sku.is)).toEqualTypeOf<Sku[]>();
  expectTypeOf(parse(ArrayOf(Is(Sku)), []).unwrap()).toEqualTypeOf<Sku[]>();
  expectTypeOf(valueType('Fit', OneOf(['slim', 'wide'])).create('')).toExtend<'slim' | 'wide'>();
  expectTypeOf<PositiveNumber>().toExtend<NonNegativeNumber>();
  expectTypeOf(columnTransformer(Sku)).toExtend<ValueTransformer>();

  // @ts-expect-error a plain string has not been checked
  reserve('a');
  // @ts-expect-error another value type is no better
  reserve(EmailAddress.create(''));
  // @ts-expect-error the base is not the refinement
  promote(Sku.create(''));
  // @ts-expect-error arithmetic loses the proof
  const less: PositiveNumber = PositiveNumber.create(1) - 1;
  // @ts-expect-error unchecked still takes the primitive
  Sku.unchecked(less);
  // @ts-expect-error a list is no primitive
  valueType('List', ArrayOf(Email()));
  // @ts-expect-error absence belongs to the member
  valueType('Maybe', Optional(), Email());
  // @ts-expect-error text has no sign
  Sku.refine('Up', Positive());
  // @ts-expect-error a plain rule is no value type
  columnTransformer(Email());

  class Line {
    @Is(Sku) sku!: Sku;
    @Is(Promo) wider!: Sku;
    @Sku plain!: string;
    @Optional() @Is(PositiveNumber) @Integer() count?: PositiveNumber;
    @ArrayOf(Is(Sku)) others!: Sku[];
    @EnumByName(Size) size!: Size;
    @Within(Interval.closed(1, 5)) stars!: number;
    // @ts-expect-error the member promises another brand
    @Is(Sku) email!: EmailAddress;
    // @ts-expect-error the member promises more than is checked
    @Is(Sku) promo!: Promo;
    // @ts-expect-error the member is a number
    @Is(Sku) amount!: number;
    // @ts-expect-error the member is of another enum
    @EnumByName(Size) colour!: Colour;
    // @ts-expect-error the interval is of numbers
    @Within(Interval.closed(1, 5)) day!: Date;
  }
  expectTypeOf(parseCommand(Line, { route: { sku: 'a' }, body: {} }).unwrap()).toEqualTypeOf<Line>();
  // @ts-expect-error the part is called route
  parseCommand(Line, { params: {} });
});

describe('factories in commands', () => {
  const priceOf = (cents: number) => Result.ok({ cents });
  expectTypeOf(parse(Convert(Is(Number), priceOf), 1).unwrap()).toEqualTypeOf<{ cents: number }>();
  // @ts-expect-error the factory takes a number
  Convert(Is(String), priceOf);
});

describe('catalogues', () => {
  const Errors = defineErrors('Order', {
    NotFound: { kind: 'notFound', message: 'Order {id} does not exist.' },
    Line: { Late: { message: '{label}: {count} {count|one=day|other=days} late.' }, Gone: { message: 'Gone.' } },
  });
  type Code = 'Order.NotFound' | 'Order.Line.Late' | 'Order.Line.Gone';
  const Shop = defineErrors('Shop', { Order: Errors, Closed: { message: 'Closed.' } });
  expectTypeOf<ErrorCode<typeof Errors>>().toEqualTypeOf<Code>();
  expectTypeOf(Shop.list()[0]!.code).toEqualTypeOf<Code | 'Shop.Closed'>();
  expectTypeOf(Errors.NotFound({ id: Sku.create('') }).code).toEqualTypeOf<'Order.NotFound'>();
  Result.fail(Errors.Line.Gone(), Shop.Order.Line.Late({ count: 2 }, { path: ['a'] }));

  const message = Message.error('');
  if (Errors.Line.has(message)) {
    switch (message.code) {
      case 'Order.Line.Late':
        break;
      // @ts-expect-error it is not of this group
      case 'Order.NotFound':
        break;
      default:
        // @ts-expect-error a case is missing
        void (message.code satisfies never);
    }
    match(message, 'code', { 'Order.Line.Late': () => 1, 'Order.Line.Gone': () => 2 });
  }

  // @ts-expect-error id is needed
  Errors.NotFound();
  // @ts-expect-error the param is called id
  Errors.NotFound({ number: 7 });
  // @ts-expect-error a plural needs a number
  Errors.Line.Late({ count: 'two' });
  // @ts-expect-error it has no params
  Errors.Line.Gone({ id: 7 });
  // @ts-expect-error a text is missing
  Errors.Line.translate({ 'Order.Line.Late': '' });
  // @ts-expect-error there is no such kind
  defineErrors('A', { B: { kind: 'gone', message: '' } });
});

describe('guards', () => {
  const found = null as { total: number } | null | undefined;
  const result = must(found)
    .exist()
    .be(
      (order) => order.total > 0,
      (order) => `${order.total}`,
    );
  expectTypeOf(result).toExtend<Result<{ total: number }>>();
  if (result.isValid) expectTypeOf(result.value).toEqualTypeOf<{ total: number }>();
  expectTypeOf(Result.ok(found).act((order) => must(order).exist())).toEqualTypeOf<Result<{ total: number }>>();
  const generic = <T>(value: T | undefined): Result<T> => must(value).exist();
  generic(1);

  // @ts-expect-error it may be null until exist
  must(found).be((order) => order.total > 0, '');
  // @ts-expect-error it may be invalid
  void result.value;
  // @ts-expect-error a predicate cannot be async
  must(1).be(async () => true, '');
  // @ts-expect-error a condition needs its message
  must(1).notBe(() => true);
  // @ts-expect-error the await is missing
  must(Promise.resolve(found));
});

describe('intervals', () => {
  expectTypeOf(Interval.closed(1, 5)).toEqualTypeOf<Interval<number>>();
  expectTypeOf(IntervalSet.of([Interval.atLeast(1n)])).toEqualTypeOf<IntervalSet<bigint>>();
  expectTypeOf(Interval.open('a', 'm', { compare: (a, b) => a.localeCompare(b) })).toEqualTypeOf<Interval<string>>();
  expectTypeOf(parse(Within(Interval.atLeast(new Date())), '').unwrap()).toEqualTypeOf<Date>();

  // @ts-expect-error the bounds are of two types
  Interval.closed(1, new Date());
  // @ts-expect-error text has no order of its own
  Interval.closed('a', 'm');
  // @ts-expect-error the sets are of two types
  Interval.atLeast(1).union(Interval.atLeast(new Date()));
  // @ts-expect-error the set is of numbers
  Interval.atLeast(1).contains('1');
});

describe('enums and tags', () => {
  expectTypeOf(parseEnum(Size, '').unwrap()).toEqualTypeOf<Size>();
  expectTypeOf(enumValues(Size)).items.toEqualTypeOf<Size>();
  expectTypeOf(splitFlags(Size, 1)).items.toEqualTypeOf<Size>();
  expectTypeOf(enumName(Size, Size.Large)).toEqualTypeOf<'Small' | 'Large' | undefined>();
  // @ts-expect-error the value is of another enum
  enumName(Size, Colour.Red);
  // @ts-expect-error text is no flag
  splitFlags(Colour, 1);

  const payment = {} as { kind: 'card'; last4: string } | { kind: 'cash' | 'cheque'; amount: number };
  const answer = match(payment, 'kind', { card: (card) => card.last4, cash: (cash) => cash.amount, cheque: () => 0 });
  expectTypeOf(answer).toEqualTypeOf<string | number>();
  match({} as { size: Size }, 'size', { [Size.Small]: () => 1, [Size.Large]: () => 2 });
  // @ts-expect-error a case is missing
  match(payment, 'kind', { card: () => 1, cash: () => 2 });
  // @ts-expect-error a case is too many
  match(payment, 'kind', { card: () => 1, cash: () => 2, cheque: () => 3, gold: () => 4 });
  // @ts-expect-error a card has no amount
  match(payment, 'kind', { card: (card) => card.amount, cash: () => 2, cheque: () => 3 });
});
