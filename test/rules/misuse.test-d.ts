// Each mistake that types can see fails to compile.
import {
  AllOf,
  AnyOf,
  ArrayOf,
  AtLeastOneOf,
  Check,
  Compare,
  Convert,
  Email,
  Enum,
  Equals,
  Fix,
  InPast,
  Integer,
  Is,
  MapOf,
  Max,
  Message,
  Min,
  MinItems,
  MinLength,
  Must,
  Nested,
  NonEmpty,
  Not,
  Nullable,
  OmitOf,
  OneOf,
  Optional,
  PickOf,
  Positive,
  Range,
  RecordOf,
  Required,
  RequiredWhen,
  SameAs,
  SetOf,
  Trim,
  TupleOf,
  Union,
  Unique,
  Uuid,
  When,
  WriteOnly,
  defineRule,
  defineRules,
  parse,
  validate,
} from 'verdict-dto';

enum Size {
  Small = 's',
  Large = 'l',
}
class Address {
  @NonEmpty() city!: string;
}
class Cat {
  @Integer() lives!: number;
}
class Dog {
  @Is(Boolean) barks!: boolean;
}

export class WrongType {
  // @ts-expect-error it applies to text
  @MinLength(3) m1!: number;
  // @ts-expect-error a list has items, not a length
  @MinLength(3) m2!: string[];
  // @ts-expect-error a member that may be a number
  @Email() m3!: string | number;
  // @ts-expect-error it applies to numbers
  @Positive() m4!: string;
  // @ts-expect-error numeric bounds
  @Range(1, 5) m5!: Date;
  // @ts-expect-error date bounds
  @Min(new Date()) m6!: number;
  // @ts-expect-error bigint bounds
  @Min(1n) m7!: number;
  // @ts-expect-error it applies to times
  @InPast() m8!: number;
  // @ts-expect-error a number cannot be empty
  @NonEmpty() m9!: number;
  // @ts-expect-error a date cannot be empty
  @NonEmpty() m10!: Date;
  // @ts-expect-error text has no items
  @MinItems(1) m11!: string;
  // @ts-expect-error another primitive
  @Is(Boolean) m12!: string;
  // @ts-expect-error a date is not text
  @Is(Date) m13!: string;
  // @ts-expect-error another class
  @Nested(() => Address) m14!: Cat;
  // @ts-expect-error a list of them
  @Nested(() => Address) m15!: Address[];
  // @ts-expect-error a list without a class
  @Nested() m16!: string;
  // @ts-expect-error no list
  @ArrayOf(Email()) m17!: string;
  // @ts-expect-error other items
  @ArrayOf(Email()) m18!: number[];
  // @ts-expect-error items of another class
  @ArrayOf(Nested(() => Address)) m19!: Cat[];
  // @ts-expect-error it gives a Set
  @SetOf(Email()) m20!: string[];
  // @ts-expect-error other items
  @SetOf(Email()) m21!: Set<number>;
  // @ts-expect-error other values
  @RecordOf(Email()) m22!: Record<string, number>;
  // @ts-expect-error other keys
  @MapOf(Email()) m23!: Map<number, string>;
  // @ts-expect-error another length
  @TupleOf(Email(), Integer()) m24!: [string];
  // @ts-expect-error another order
  @TupleOf(Email(), Integer()) m25!: [number, string];
  // @ts-expect-error another operand
  @Equals(1) m26!: string;
  // @ts-expect-error a rule inside does not fit
  @AllOf(Trim(), MinLength(1)) m27!: number;
  // @ts-expect-error no alternative fits
  @AnyOf(Email(), Uuid()) m28!: number;
  // @ts-expect-error an alternative gives text
  @AnyOf(Email(), Integer()) m29!: number;
  // @ts-expect-error the rule inside does not fit
  @Not(Email()) m30!: number;
  // @ts-expect-error the rule inside does not fit
  @When(() => true, Email()) m31!: number;
  // @ts-expect-error the rule inside does not fit
  @Fix(Max(1), () => 1) m32!: string;
  // @ts-expect-error it gives a number
  @Convert(Is(String), (text) => text.length) m33!: string;
  // @ts-expect-error the callback takes text
  @Must((text: string) => text !== '') m34!: number;
  // @ts-expect-error the items have no such member
  @Unique('town') m35!: Address[];
}

export class TooNarrow {
  // @ts-expect-error no room for absence
  @Optional() m1!: string;
  // @ts-expect-error no room for null
  @Nullable() m2!: string;
  // @ts-expect-error absence is not null
  @Nullable() m3?: string;
  // @ts-expect-error null is not absence
  @Optional() m4!: string | null;
  // @ts-expect-error no room for absence
  @RequiredWhen(() => true) m5!: string;
  // @ts-expect-error no room for 'b'
  @OneOf(['a', 'b']) m6!: 'a';
  // @ts-expect-error a warning lets any text in
  @OneOf(['a', 'b'], { severity: 'warning' }) m7!: 'a' | 'b';
  // @ts-expect-error outside its group any text gets in
  @OneOf(['a', 'b'], { groups: ['x'] }) m8!: 'a' | 'b';
  // @ts-expect-error no room for Large
  @Enum(Size) m9!: Size.Small;
  // @ts-expect-error no room for a dog
  @Union('kind', { cat: () => Cat, dog: () => Dog }) m10!: Cat;
  // @ts-expect-error no room for null among the items
  @ArrayOf(Nullable(), Email()) m11!: string[];
  // @ts-expect-error no room for null among the items
  @SetOf(Nullable(), Email()) m12!: Set<string>;
  // @ts-expect-error no room for null among the values
  @MapOf(Nullable(), Email()) m13!: Map<string, string>;
  // @ts-expect-error no room for null among the values
  @RecordOf(Nullable(), Email()) m14!: Record<string, string>;
  // @ts-expect-error no room for null
  @AllOf(Nullable(), Email()) m15!: string;
}

export class NoSuchSibling {
  // @ts-expect-error misspelt
  @SameAs('nope') m1!: string;
  // @ts-expect-error misspelt
  @Compare('>', 'nope') m2!: number;
  // @ts-expect-error misspelt
  @Must(() => true, { uses: ['nope'] }) m3!: string;
  // @ts-expect-error misspelt
  @RequiredWhen(() => true, { uses: ['nope'] }) m4?: string;
  // @ts-expect-error misspelt
  @When(() => true, Email(), { uses: ['nope'] }) m5!: string;
  // @ts-expect-error misspelt inside a combinator
  @AllOf(Email(), SameAs('nope')) m6!: string;
  // @ts-expect-error misspelt inside a container
  @ArrayOf(Email(), SameAs('nope')) m7!: string[];
}

export class NoParentheses {
  // @ts-expect-error not called
  @Email m1!: string;
  // @ts-expect-error not called
  @Optional m2?: string;
  // @ts-expect-error not called
  @WriteOnly m3!: string;
  // @ts-expect-error not called
  @Nested m4!: Address;
}

// @ts-expect-error no such member
@AtLeastOneOf('email', 'fax')
// @ts-expect-error the callback takes another class
@Check((cat: Cat) => Message.info(`${cat.lives}`))
// @ts-expect-error no such member
@Must(() => true, { uses: ['fax'] })
// @ts-expect-error it goes on a member
@MinLength(3)
// @ts-expect-error it goes on a member
@Optional()
export class Contact {
  @Email() email!: string;
}

// @ts-expect-error a promise from a sync callback
Must(async () => true);
// @ts-expect-error a promise from a sync callback
Check(async () => Message.error('No.'));
// @ts-expect-error a promise from a sync callback
When(async () => true, Email());
// @ts-expect-error a promise from a sync callback
Convert(Is(String), async (text) => text);
// @ts-expect-error a promise from a sync callback
RequiredWhen(async () => true);
// @ts-expect-error a promise from a sync callback
Fix(Max(1), async () => 1);
// @ts-expect-error a promise from a sync callback
defineRule({ code: 'late', test: async () => true });
// @ts-expect-error a predicate gives no messages
Must(() => Message.error('No.'));
// @ts-expect-error a check gives no verdict
Check(() => false);
// @ts-expect-error a type failure is always an error
Is(String, { severity: 'warning' });
// @ts-expect-error a type failure is always an error
Nested(() => Cat, { severity: 'warning' });
// @ts-expect-error a type failure is always an error
ArrayOf(Email(), { severity: 'warning' });
// @ts-expect-error a type failure is always an error
Enum(Size, { severity: 'warning' });
// @ts-expect-error a presence failure is always an error
Required({ severity: 'warning' });
// @ts-expect-error no such severity
Email({ severity: 'fatal' });
// @ts-expect-error no such option
AllOf(Email(), { mesage: 'No.' });
// @ts-expect-error bounds of two types
Range(1, new Date());
// @ts-expect-error no order of its own
Min(new Cat());
// @ts-expect-error the class goes behind a function
Nested(Cat);
// @ts-expect-error a class is no rule
ArrayOf(Cat);
// @ts-expect-error not called
ArrayOf(Email);
// @ts-expect-error no such operator
Compare('=>', 'a');
// @ts-expect-error not called
parse(Email, '');
// @ts-expect-error no such mode
parse(Cat, {}, { unknownKeys: 'drop' });
// @ts-expect-error validate converts nothing
validate(new Cat(), { coerce: true });
// @ts-expect-error no such member
defineRules(Cat, { tails: [Integer()] });
// @ts-expect-error it applies to text
defineRules(Cat, { lives: [Email()] });
// @ts-expect-error no room for absence
defineRules(Cat, { lives: [Optional(), Integer()] });
// @ts-expect-error no such sibling
defineRules(Cat, { lives: [SameAs('tails')] });
// @ts-expect-error no such member
defineRules(Cat, {}, [AtLeastOneOf('tails')]);
// @ts-expect-error it goes on a member
defineRules(Cat, {}, [Email()]);
// @ts-expect-error no such member
PickOf(Cat, ['tails']);
// @ts-expect-error no such member
OmitOf(Cat, ['tails']);

const InCurrency = defineRule<string, { code: string }>({
  code: 'currency',
  test: (text, { params }) => text.endsWith(params.code),
});
InCurrency({ code: 'EUR' }, {});
// @ts-expect-error alone, these params would be read as options
InCurrency({ code: 'EUR' });
