import {
  AnyOf,
  Anything,
  ArrayOf,
  Convert,
  DefinitionError,
  E164,
  Email,
  type Infer,
  Integer,
  Is,
  LowerCase,
  MapOf,
  MaxLength,
  MinLength,
  Must,
  Nullable,
  Optional,
  parse,
  Pattern,
  Positive,
  Range,
  StartsWith,
  Trim,
  validate,
  ValidationError,
} from 'verdict-dto';
import {
  EmailAddress,
  NegativeNumber,
  NonEmptyString,
  NonNegativeNumber,
  NonPositiveNumber,
  PositiveNumber,
  valueType,
} from 'verdict-dto/domain';
import nl from 'verdict-dto/locales/nl';
import { toJsonSchema } from 'verdict-dto/schema';
import { matchers } from 'verdict-dto/testing';
import { describe, expect, test, vi } from 'vitest';

expect.extend(matchers);

const Sku = valueType('Sku', Trim(), Pattern(/^[A-Z]+-\d+$/));
type Sku = Infer<typeof Sku>;

describe('a value type', () => {
  test('parse cleans, checks and names the type', () => {
    expect(Sku.parse(' A-1 ')).toBeValid('A-1');
    expect(Sku.parse('a')).toHaveMessages([{ code: 'pattern', message: 'Sku is not in the expected format.' }]);
    expect(Sku.parse(undefined, { locale: nl })).toHaveMessages([{ code: 'required', message: /^Sku is verplicht/ }]);
    expect(Sku.name).toBe('Sku');
  });

  test('create throws, tryCreate gives undefined, and both work detached', () => {
    expect(() => Sku.create('a')).toThrow(ValidationError);
    expect(['A-1 '].map(Sku.create)).toEqual(['A-1']);
    expect(['A-1', 'a', 1, null].map(Sku.tryCreate)).toEqual(['A-1', undefined, undefined, undefined]);
  });

  test('is takes only what needs no cleaning or reading', () => {
    expect(['A-1', ' A-1', 'a', 1, null, undefined, new String('A-1')].filter(Sku.is)).toEqual(['A-1']);
    expect([5n, '5', 5, 0n].filter(valueType('Big', Is(BigInt), Positive()).is)).toEqual([5n]);
  });

  test('unchecked looks at nothing', () => {
    expect(Sku.unchecked('nope')).toBe('nope');
  });

  test('a warning does not stand in its way', () => {
    const Age = valueType('Age', Integer(), Range(0, 120, { severity: 'warning' }));
    expect(Age.parse(130)).toHaveMessages([{ severity: 'warning' }]);
    expect([Age.create(130), Age.is(130)]).toEqual([130, true]);
  });

  test('with a conversion, is speaks of the output', () => {
    const Cents = valueType(
      'Cents',
      Convert(Pattern(/^\d+\.\d\d$/), (text) => Number(text.replace('.', ''))),
      Integer(),
    );
    expect(Cents.create('1.50')).toBe(150);
    expect([150, '1.50', 1.5].filter(Cents.is)).toEqual([150]);
    expect(Cents.refine('Price', Positive()).parse('0.00')).toHaveMessages([{ code: 'positive' }]);
    expect([150, 0, '1.50'].filter(Cents.refine('Price', Positive()).is)).toEqual([150]);
  });

  test('may have alternatives of one primitive', () => {
    const Contact = valueType('Contact', AnyOf(Email(), E164()));
    expect(['a@example.com', '+31201234567', 'x'].filter(Contact.is)).toHaveLength(2);
  });
});

describe('refine', () => {
  test('adds rules that all report, and leaves the base as it was', () => {
    const Promo = Sku.refine('PromoSku', StartsWith('P'), MinLength(5));
    expect(Promo.parse(' PRO-1')).toBeValid('PRO-1');
    expect(Promo.parse('A-1')).toHaveMessages([{ code: 'startsWith', message: /^Promo sku/ }, { code: 'minLength' }]);
    expect(Promo.refine('Short', MaxLength(5)).parse('PRO-12')).toHaveMessages([{ code: 'maxLength' }]);
    expect(Sku.parse('A-1')).toBeValid();
  });

  test('never shows its rules a value that the base refused', () => {
    const predicate = vi.fn((_: string) => true);
    expect(Sku.refine('Known', Must(predicate)).parse('a')).toHaveMessages([{ code: 'pattern' }]);
    expect(predicate).not.toHaveBeenCalled();
  });

  test('may clean, for as long as the value stays of the base type', () => {
    expect(EmailAddress.refine('Login', LowerCase()).parse('Ada@Example.com')).toBeValid('ada@example.com');
    expect(Sku.refine('QuietSku', LowerCase()).parse('A-1')).toHaveMessages([{ code: 'quietSku' }]);
  });
});

describe('in a DTO', () => {
  const Promo = Sku.refine('Promo', MaxLength(9));
  class Line {
    @Is(Sku) sku!: Sku;
    @Optional() @ArrayOf(Is(Promo)) promotions?: Infer<typeof Promo>[];
    @Optional() @Is(PositiveNumber, { message: 'Name a price.' }) price?: PositiveNumber;
  }

  test("failures have the member's path and label", () => {
    expect(parse(Line, { sku: ' A-1', price: '2' }, { coerce: true })).toBeValid({ sku: 'A-1', price: 2 });
    expect(parse(Line, { sku: 1, promotions: ['P-1', 'p'], price: 0 })).toHaveMessages([
      { code: 'type', property: 'sku' },
      { property: 'promotions[1]', message: 'Each item of Promotions is not in the expected format.' },
      { property: 'price', message: 'Name a price.' },
    ]);
  });

  test('validate finds a value that went round the check', () => {
    expect(validate(Object.assign(new Line(), { sku: Sku.unchecked('a') }))).toHaveMessages([{ code: 'pattern' }]);
  });

  test('it is a decorator and a key rule too', () => {
    class Stock {
      @Sku main!: Sku;
      @MapOf(Is(NonNegativeNumber), { keys: Sku }) bySku!: Map<Sku, NonNegativeNumber>;
    }
    expect(parse(Stock, { main: 'A-1', bySku: { 'B-2 ': 0 } })).toBeValid({
      main: 'A-1',
      bySku: new Map([['B-2', 0]]),
    });
  });

  test('JSON Schema has the rules of each layer', () => {
    const { properties } = toJsonSchema(Line, { io: 'output' });
    expect(properties).toMatchObject({
      sku: { type: 'string', pattern: '^[A-Z]+-\\d+$' },
      promotions: { items: { type: 'string', pattern: '^[A-Z]+-\\d+$', maxLength: 9 } },
      price: { type: 'number', exclusiveMinimum: 0 },
    });
  });
});

test.each([
  [NonEmptyString, ['a', ' a '], ['', ' \n', ['a'], 1]],
  [EmailAddress, ['ada@example.com'], ['ada', '']],
  [PositiveNumber, [Number.MIN_VALUE, 1], [0, -1, Infinity, NaN, '1', 1n]],
  [NonNegativeNumber, [0, -0, 1], [-1, NaN]],
  [NegativeNumber, [-1], [0, -0, -Infinity]],
  [NonPositiveNumber, [0, -1], [1, NaN]],
])('the ready type %# takes its values and no others', (type, good, bad) => {
  expect([...good, ...bad].filter(type.is)).toEqual(good);
});

test.each([
  ['no name', () => valueType('', Email()), /a name/],
  ['no rules', () => valueType('Id'), /at least one rule/],
  ['an uncalled rule', () => valueType('Id', Email).parse(''), /Id: Expected a rule/],
  ['a list', () => valueType('Ids', ArrayOf(Email())).parse([]), /Ids: A value type is one primitive/],
  ['a date', () => valueType('Day', Is(Date)).parse(''), /one primitive/],
  ['anything', () => valueType('It', Anything()).is(1), /one primitive/],
  ['a conversion to no known type', () => valueType('N', Convert(Is(String), Number)).is(1), /End it with Is/],
  ['Optional', () => valueType('Id', Optional(), Email()).parse(''), /never absent/],
  ['Nullable in a refinement', () => Sku.refine('Id', Nullable()).parse(''), /never absent/],
  ['a conversion in a refinement', () => Sku.refine('N', Convert(Is(String), Number)).parse(''), /stay a Sku/],
  ['a rule of another type', () => Sku.refine('N', Positive()).parse(''), /Positive cannot apply/],
])('%s is a DefinitionError', (_, mistake, text) => {
  expect(mistake).toThrow(DefinitionError);
  expect(mistake).toThrow(text);
});
