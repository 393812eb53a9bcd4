// Every right use of a rule as a decorator compiles.
import {
  AllOf,
  AnyOf,
  Anything,
  ArrayOf,
  AtLeastOneOf,
  Check,
  CheckAsync,
  Compare,
  Contains,
  Convert,
  ConvertAsync,
  Describe,
  Email,
  Empty,
  EndsWith,
  Enum,
  Equals,
  ExactlyOneOf,
  Fix,
  Flags,
  GreaterThan,
  InFuture,
  InOrder,
  InPast,
  Integer,
  Is,
  Label,
  Length,
  LessThan,
  LowerCase,
  MapOf,
  Max,
  MaxDecimals,
  MaxItems,
  MaxLength,
  Message,
  Min,
  MinItems,
  MinLength,
  MultipleOf,
  Must,
  MustAsync,
  Negative,
  Nested,
  NonEmpty,
  NonNegative,
  NonPositive,
  NoneOf,
  Normalize,
  Not,
  NotEquals,
  NotInFuture,
  NotInPast,
  Nullable,
  OneOf,
  Optional,
  Override,
  Pattern,
  Positive,
  Range,
  RecordOf,
  Required,
  RequiredWhen,
  Result,
  type RuleContext,
  SameAs,
  SetOf,
  SomeItem,
  StartsWith,
  StripControl,
  Trim,
  TupleOf,
  Union,
  Unique,
  UpperCase,
  Uuid,
  When,
  WireName,
  WriteOnly,
  defineRule,
} from 'verdict-dto';

enum Size {
  Small = 's',
  Large = 'l',
}
enum Access {
  Read = 1,
  Write = 2,
}
const Colour = { Red: 'red', Blue: 'blue' } as const;
type Sku = string & { readonly brand: 'Sku' };
type Cents = number & { readonly brand: 'Cents' };
interface Users {
  isFree(email: string): Promise<boolean>;
}

class Address {
  @NonEmpty() city!: string;
}
class Cat {
  @OneOf(['cat']) kind!: 'cat';
  @Integer() lives!: number;
}
class Dog {
  readonly kind = 'dog';
  @Is(Boolean) barks!: boolean;
}
class Money {
  constructor(readonly cents: number) {}
}
const byCents = (a: Money, b: Money) => a.cents - b.cents;

export class Types {
  @Is(String) text!: string;
  @Is(Number) amount!: number;
  @Is(Boolean) flag = false;
  @Is(BigInt) big = 0n;
  @Is(Date) at = new Date();
  @Is(File) upload!: File;
  @Anything() payload!: unknown;
  @Anything() data!: Record<string, unknown>;
  @Nested(() => Address) address!: Address;
  @Nested(() => Address) shape!: { readonly city: string };
  @Nested() inferred!: Address;
  @Enum(Size) size = Size.Small;
  @Enum(Size) loose!: string;
  @Enum(Access) access!: Access;
  @Enum(Colour) colour!: 'red' | 'blue';
  @Flags(Access) rights!: Access;
  @Union('kind', { cat: () => Cat, dog: () => Dog }) pet!: Cat | Dog;
}

export class Members {
  @NonEmpty() @MinLength(3) sku!: Sku;
  @Integer() @Range(0, 100) price!: Cents;
  @MinLength(1) @OneOf(['open', 'paid']) status: 'open' | 'paid' = 'open';
  @OneOf([1, 2, 'many']) count!: 1 | 2 | 'many';
  @OneOf(['a', 'b'], { severity: 'warning' }) hint!: string;
  @OneOf([Size.Small]) small!: Size;
  @OneOf([true]) agreed!: true;
  @Email() readonly email!: string;
  @Optional() @Email() backup?: string;
  @Nullable() @Email() previous!: string | null;
  @Optional() @Nullable() @Nested(() => Address) address?: Address | null;
  @Optional() @Anything() extra?: unknown;
  @Required({ message: 'Say something.' }) @NonEmpty() remark!: string;
  @Label('VAT') @WireName('vat_no') @Describe('The number.', { example: 'NL1' }) @WriteOnly() @NonEmpty() vat!: string;
  @NonEmpty() private secret = '';
  @NonEmpty() protected kept = '';
  @NonEmpty() accessor tracked = '';
  @Positive() get total(): number {
    return this.secret.length;
  }
}

export class Containers {
  @NonEmpty() @MinItems(1) @MaxItems(9) @Unique('city') @ArrayOf(Nested(() => Address)) list!: Address[];
  @Unique((address: Address) => address.city) @ArrayOf(Nested(() => Address)) frozen!: readonly Address[];
  @Unique() @Contains('a') @SomeItem(Equals('a')) @ArrayOf(Trim(), NonEmpty(), { code: 'tags' }) tags: string[] = [];
  @ArrayOf(NonEmpty()) skus!: Sku[];
  @ArrayOf(Nullable(), Positive()) gaps!: (number | null)[];
  @ArrayOf(ArrayOf(Integer())) grid!: number[][];
  @ArrayOf(Enum(Size)) sizes!: Size[];
  @ArrayOf(Anything()) things!: unknown[];
  @ArrayOf(Union('kind', { cat: () => Cat, dog: () => Dog })) pets!: (Cat | Dog)[];
  @ArrayOf(Convert(Integer(), (cents) => new Money(cents))) prices!: Money[];
  @Optional() @Nullable() @ArrayOf(Email()) copies?: string[] | null;
  @Contains(1) @SetOf(Integer()) ids!: Set<number>;
  @SetOf(OneOf(['read', 'write'])) rights!: ReadonlySet<'read' | 'write'>;
  @NonEmpty() @RecordOf(Nested(() => Address), { keys: MaxLength(9) }) places!: Record<string, Address>;
  @RecordOf(Positive(), { keys: Enum(Size) }) stock!: Partial<Record<Size, number>>;
  @MapOf(Positive()) byName!: Map<string, number>;
  @MapOf(Positive(), { keys: [Integer(), Positive()] }) byShelf!: ReadonlyMap<number, number>;
  @TupleOf(Range(-90, 90), Range(-180, 180)) position!: [number, number];
  @TupleOf(NonEmpty(), Nested(() => Address), { code: 'pair' }) pair!: readonly [string, Address];
}

export class Checks {
  @Length(2) @Length(1, 3, { unit: 'bytes' }) @Pattern(/a/) @StartsWith('a') @EndsWith('b') @Contains('c') a!: string;
  @Trim() @LowerCase() @UpperCase() @Normalize('NFKC') @StripControl({ singleLine: true }) @Empty() b!: string;
  @Positive() @Negative() @NonNegative() @NonPositive() @MultipleOf(0.5) @MaxDecimals(1) c!: number;
  @Is(BigInt) @Positive() @Min(1) @Range(1n, 9n) @MultipleOf(2n) d!: bigint;
  @Min(new Date(0)) @LessThan('2030-01-01') @InPast() @NotInFuture({ now: () => new Date() }) e!: Date;
  @Range('2020-01-01', '2030-01-01') @InFuture() @NotInPast() f!: string;
  @Range(new Money(1), new Money(9), { compare: byCents }) @Max(new Money(5), { compare: byCents }) g!: Money;
  @GreaterThan('a', { compare: (x, y) => x.localeCompare(y) }) h!: string;
  @Equals(true) i!: boolean;
  @Equals(true) j!: true;
  @NotEquals(0) @NoneOf([1, 2], { reveal: true }) k!: number;
  @Enum(Size) @NotEquals(Size.Small) l!: Size;
  @MinLength(3, { message: ({ label, min }) => `${label}: ${min}`, groups: ['a'], kind: 'conflict' }) m!: string;
}

const Username = AllOf(Trim(), MinLength(3), { message: 'Pick another.' });
const Even = defineRule({ code: 'even', type: Number, test: (value: number) => value % 2 === 0 });

export class Combined {
  @Username name!: string;
  @AllOf(Optional(), Username) alias?: string;
  @InOrder(MaxItems(9), ArrayOf(Email()), { code: 'list' }) list!: string[];
  @AnyOf(Email(), Uuid()) contact!: string;
  @AnyOf(NonEmpty(), Positive(), { message: 'No.' }) id!: string | number;
  @AnyOf(Nested(() => Cat), Nested(() => Address)) either!: Cat | Address;
  @AnyOf(OneOf(['all']), ArrayOf(Integer())) scope!: 'all' | number[];
  @Not(Contains(' ')) word!: string;
  @When((_, { parent }) => parent.name === 'a', MinLength(3)) code!: string;
  @When((text: string) => text !== '', Email(), { severity: 'warning' }) mail!: string;
  @Fix(Max(100), (size) => Math.min(size, 100)) size = 20;
  @Convert(Is(String), (text) => new URL(text)) link!: URL;
  @Convert(Is(String), (text) => Result.ok(text.length)) @Positive() length!: number;
  @Optional() @Convert(Integer(), (cents) => new Money(cents)) tip?: Money;
  @ConvertAsync(Uuid(), async (id) => (id ? Result.ok(new Money(1)) : Result.fail(Message.notFound('No.'))))
  sum!: Money;
  @Even() @Must((seats: number) => seats > 0) seats!: number;
  @Is(String) @Must((value) => value !== '') untyped!: string;
  @Email() @MustAsync((email: string, { context }: RuleContext<Users>) => context.isFree(email)) email!: string;
  @Is(Number)
  @Check((n: number) => {
    if (n > 9) return Message.warning('Many.');
  })
  n!: number;
  @Is(Number) @CheckAsync(async () => [Message.info('Seen.')]) o!: number;
}

@Check(
  (stay: Stay) => {
    if (stay.end <= stay.start) return Message.error('No.', { path: ['end'] });
  },
  { uses: ['start', 'end'] },
)
@Must((stay: Stay) => stay.start < stay.end)
@Must((stay) => stay !== null)
@CheckAsync(async (stay: Stay, { context }: RuleContext<Users>) => Result.ok(await context.isFree(stay.email ?? '')))
@When((stay: Stay) => stay.start > new Date(), AtLeastOneOf('email', 'phone'))
@AllOf(AtLeastOneOf('email', 'phone', { severity: 'warning' }), ExactlyOneOf(['email', 'phone'], { code: 'one' }))
@AnyOf(AtLeastOneOf('email'), Not(AtLeastOneOf('phone')))
@Describe('A stay.')
export class Stay {
  @Is(Date) start!: Date;
  @Compare('>', 'start') end!: Date;
  @Optional() @Email() email?: string;
  @Optional() @SameAs('email') again?: string;
  @RequiredWhen((stay: Stay) => !stay.email, { uses: ['email'] }) @NonEmpty() phone?: string;
  @RequiredWhen((stay) => stay.email === 'a') @NonEmpty() fax?: string;
  @Is(Number)
  @Must((_: number, { parent }: RuleContext<unknown, Stay>) => !!parent.start, { uses: ['start'] })
  n!: number;
}

export class Tree {
  @ArrayOf(Nested(() => Tree)) children!: Tree[];
  @Optional() @Nested(() => Forest) forest?: Forest;
  @AnyOf(Integer(), Nested(() => Tree)) leaf!: number | Tree;
  @Union('kind', { cat: () => Cat, tree: () => Tree }) next!: Cat | Tree;
}
export class Forest {
  @RecordOf(Nested(() => Tree)) trees!: Record<string, Tree>;
}

export class Town extends Address {
  @Override() @MaxLength(9) override city = 'Delft';
}

export abstract class Page<Item> {
  @Integer() @Optional() total?: number;
  @MinItems(1) items!: Item[];
}
