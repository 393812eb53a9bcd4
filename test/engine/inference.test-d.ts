import {
  AllOf,
  AnyOf,
  type AnyRule,
  Anything,
  ArrayOf,
  AtLeastOneOf,
  Check,
  Contains,
  Convert,
  ConvertAsync,
  Email,
  Enum,
  Equals,
  Fix,
  InOrder,
  InPast,
  type Infer,
  Integer,
  IntersectionOf,
  Is,
  MapOf,
  Max,
  MaxItems,
  MaxLength,
  Message,
  Min,
  MinLength,
  Must,
  Nested,
  NonEmpty,
  Not,
  Nullable,
  OmitOf,
  OneOf,
  Optional,
  PartialOf,
  PickOf,
  Positive,
  Range,
  RecordOf,
  Result,
  type Rule,
  SameAs,
  SetOf,
  type Target,
  Trim,
  TupleOf,
  Union,
  Uuid,
  When,
  defineRule,
  defineRules,
  parse,
  parseAsync,
  parseJson,
  validate,
  validateAsync,
} from 'verdict-dto';
import { expectTypeOf } from 'vitest';

enum Size {
  Small = 's',
  Large = 'l',
}
class Cat {
  @OneOf(['cat']) kind!: 'cat';
  @Integer() lives!: number;
  purr() {}
}
class Dog {
  @Is(Boolean) barks!: boolean;
}

const out = <T extends Target>(target: T) => expectTypeOf<Infer<T>>(parse(target, null).unwrap());

out(Cat).toEqualTypeOf<Cat>();
out(Email()).toEqualTypeOf<string>();
out(NonEmpty()).toEqualTypeOf<string>();
out(Positive()).toEqualTypeOf<number>();
out(Range(1, 2)).toEqualTypeOf<number>();
out(Range(1n, 2n)).toEqualTypeOf<bigint>();
out(Min(new Date())).toEqualTypeOf<Date>();
out(Min('2020-01-01')).toEqualTypeOf<string>();
out(InPast()).toEqualTypeOf<Date>();
out(Is(Date)).toEqualTypeOf<Date>();
out(Is(BigInt)).toEqualTypeOf<bigint>();
out(Is(Boolean)).toEqualTypeOf<boolean>();
out(Is(File)).toEqualTypeOf<File>();
out(Anything()).toEqualTypeOf<unknown>();
out(Enum(Size)).toEqualTypeOf<Size>();
out(OneOf(['a', 1])).toEqualTypeOf<'a' | 1>();
out(OneOf(['a'], { severity: 'warning' })).toEqualTypeOf<string>();
out(Equals('a')).toEqualTypeOf<string>();
out(Nested(() => Cat)).toEqualTypeOf<Cat>();

out(ArrayOf(Nested(() => Cat))).toEqualTypeOf<Cat[]>();
out(ArrayOf(Nullable(), NonEmpty(), { code: 'list' })).toEqualTypeOf<(string | null)[]>();
out(ArrayOf(ArrayOf(Integer()))).toEqualTypeOf<number[][]>();
out(SetOf(OneOf(['a', 'b']))).toEqualTypeOf<Set<'a' | 'b'>>();
out(RecordOf(Is(Date), { keys: MinLength(1) })).toEqualTypeOf<Record<string, Date>>();
out(MapOf(Email())).toEqualTypeOf<Map<string, string>>();
out(MapOf(Email(), { code: 'map' })).toEqualTypeOf<Map<string, string>>();
out(MapOf(Email(), { keys: Integer() })).toEqualTypeOf<Map<number, string>>();
out(MapOf(Email(), { keys: Must(() => true) })).toEqualTypeOf<Map<string, string>>();
out(TupleOf(Email(), AllOf(Nullable(), Integer()))).toEqualTypeOf<[string, number | null]>();

out(AllOf(Optional(), Nullable(), Email())).toEqualTypeOf<string | null | undefined>();
out(AllOf(NonEmpty(), ArrayOf(Email()), MaxItems(3))).toEqualTypeOf<string[]>();
out(AllOf(NonEmpty(), MaxItems(3))).toEqualTypeOf<unknown[]>();
out(AllOf(Positive(), Is(BigInt))).toEqualTypeOf<bigint>();
out(AllOf(MinLength(1), InPast())).toEqualTypeOf<string>();
out(AllOf(Trim(), OneOf(['a', 'b']))).toEqualTypeOf<'a' | 'b'>();
out(AllOf(Trim(), OneOf(['a', 'b']), { severity: 'warning' })).toEqualTypeOf<string>();
out(InOrder(OneOf(['a', 'b']), { groups: ['strict'] })).toEqualTypeOf<string>();
out(InOrder(MaxItems(3), ArrayOf(Integer()), { code: 'list' })).toEqualTypeOf<number[]>();
out(AnyOf(Email(), Integer())).toEqualTypeOf<string | number>();
out(AnyOf(OneOf(['a']), OneOf([1]), { severity: 'warning' })).toEqualTypeOf<string | number>();
out(
  AnyOf(
    Nested(() => Cat),
    ArrayOf(Nested(() => Dog)),
    { code: 'pets' },
  ),
).toEqualTypeOf<Cat | Dog[]>();
out(Not(Email())).toEqualTypeOf<string>();
out(Not(Contains(' '))).toEqualTypeOf<string>();
out(Not(OneOf(['a']))).toEqualTypeOf<string>();
out(When(() => true, Email())).toEqualTypeOf<string>();
out(When(() => true, OneOf(['a']))).toEqualTypeOf<string>();
out(Fix(Max(1), () => 1)).toEqualTypeOf<number>();
out(
  AllOf(
    Is(Number),
    Must((value) => value !== 1),
  ),
).toEqualTypeOf<number>();

out(Convert(Is(String), (text) => new URL(text))).toEqualTypeOf<URL>();
out(Convert(Integer(), (n) => (n ? Result.ok(`${n}`) : Result.fail(Message.error('Zero.'))))).toEqualTypeOf<string>();
out(Convert(Integer(), (n) => (n ? new Date(n) : Result.fail(Message.error('Zero.'))))).toEqualTypeOf<Date>();
out(Convert(Is(String), (text) => text || null)).toEqualTypeOf<string | null>();
out(Convert(AllOf(Optional(), Email()), (text) => text.length)).toEqualTypeOf<number | undefined>();
out(AllOf(Optional(), Trim(), Convert(Is(String), Number), Positive())).toEqualTypeOf<number | undefined>();
out(ConvertAsync(Uuid(), async () => Result.ok(new Dog()))).toEqualTypeOf<Dog>();

const pet = parse(Union('kind', { cat: () => Cat, dog: () => Dog }), null).unwrap();
if (pet.kind === 'cat') expectTypeOf(pet).toEqualTypeOf<Cat>();
else expectTypeOf(pet.barks).toEqualTypeOf<boolean>();

expectTypeOf(validate(new Cat())).toEqualTypeOf<Result<Cat>>();
expectTypeOf(parseJson(Cat, new Uint8Array())).toEqualTypeOf<Result<Cat>>();
expectTypeOf(await parseAsync(Cat, null)).toEqualTypeOf<Result<Cat>>();
expectTypeOf(await validateAsync(new Cat()).map((cat) => cat.lives)).toEqualTypeOf<Result<number>>();

// A rule can be named by its output alone, and passed on by a generic function.
export const Name: Rule<string> = AllOf(Trim(), MinLength(3));
export const Filled: Rule<string> = NonEmpty();
export const Quantity: Rule<number> = AllOf(Integer(), Range(1, 9), { code: 'quantity' });
export const Contact: Rule<string> = AnyOf(Email(), Uuid());
export const Names: Rule<string[]> = AllOf(NonEmpty(), ArrayOf(Name));
export const Pet: Rule<Cat> = Nested(() => Cat);
export const Sized: Rule<Size> = Enum(Size);
export const Link: Rule<URL> = Convert(Is(String), (text) => new URL(text));
export const Perhaps: Rule<string | undefined> = AllOf(Optional(), Email());
// @ts-expect-error it gives a number
export const Wrong: Rule<string> = Integer();
// @ts-expect-error it may give nothing
export const Unsure: Rule<string> = AllOf(Optional(), Email());

const list = <R extends AnyRule>(item: R) => AllOf(MaxItems(100), ArrayOf(item));
out(list(Email())).toEqualTypeOf<string[]>();
const several: Rule<string>[] = [Trim(), Email()];
out(AllOf(...several)).toEqualTypeOf<string>();
out(ArrayOf(...several)).toEqualTypeOf<string[]>();

const DivisibleBy = defineRule<number, { divisor: number }>({
  code: 'divisibleBy',
  type: Number,
  test: (value, { params }) => value % params.divisor === 0,
});
out(DivisibleBy({ divisor: 2 }, { severity: 'warning' })).toEqualTypeOf<number>();
out(defineRule<boolean>({ code: 'yes', type: Boolean, testAsync: async (value) => value })()).toEqualTypeOf<boolean>();
out(defineRule({ code: 'short', type: String, test: (text) => text.length < 9 })()).toEqualTypeOf<string>();
// @ts-expect-error it needs its params
DivisibleBy();

class Plain {
  sku!: string;
  again!: string;
  note?: string | null;
  size!: Size;
  cats!: readonly Cat[];
  price!: URL;
  extra: unknown;
}
expectTypeOf(
  defineRules(
    Plain,
    {
      sku: [Trim(), NonEmpty(), Must((sku: string) => sku !== '')],
      again: [SameAs('sku')],
      note: [Optional(), Nullable(), MaxLength(9)],
      size: [Enum(Size)],
      cats: [NonEmpty(), ArrayOf(Nested(() => Cat))],
      price: [Link],
      extra: [Anything()],
    },
    [AtLeastOneOf('sku', 'note'), Check((plain: Plain) => Message.info(plain.sku))],
  ),
).toEqualTypeOf<typeof Plain>();

out(PartialOf(Cat)).toEqualTypeOf<{ kind?: 'cat'; lives?: number }>();
out(PickOf(Cat, ['lives'])).toEqualTypeOf<{ lives: number }>();
class Lives extends PickOf(Cat, ['lives']) {}
expectTypeOf(new Lives().lives).toEqualTypeOf<number>();
out(OmitOf(Cat, ['lives'], { crossRules: 'drop' })).toEqualTypeOf<{ kind: 'cat' }>();
class Both extends IntersectionOf(Cat, Dog, { crossRules: 'keep' }) {
  @Email() owner!: string;
}
expectTypeOf<keyof Both>().toEqualTypeOf<'kind' | 'lives' | 'barks' | 'owner'>();

export const listOf = <T extends object>(Item: new () => T, input: unknown): Result<T[]> =>
  parse(ArrayOf(Nested(() => Item)), input);
