/** What each case may use, beside the package's exports. */
export const shared = `
  import { AllOf, type AnyRule, ArrayOf, defineRule, Integer, MaxItems, MinLength, NonEmpty, Optional, Trim, type Rule } from 'verdict-dto';
  export enum Size { Small, Large }
  export class Seat { @Integer() row!: number; @Optional() @NonEmpty() note?: string; }
  export class Money { cents = 0; }
  export const Username: Rule<string> = AllOf(Trim(), MinLength(3));
  export const Remark = AllOf(Optional(), NonEmpty());
  export const Text = (min: number) => AllOf(Trim(), MinLength(min));
  export const Maybe = <R extends AnyRule>(rule: R) => AllOf(Optional(), rule);
  export function Few<R extends AnyRule[]>(...rules: R) { const max = 9; return AllOf(MaxItems(max), ArrayOf(...rules)); }
  export class Kit { static readonly title = AllOf(Trim(), NonEmpty()); }
  export class Row { id!: string; version = 1; }
  export const Even = defineRule({ code: 'even', type: Number, test: (n: number) => n % 2 === 0 });
  export const lenient = (text: string, context: unknown = {}) => text !== context;
  export declare const Compiled: Rule<string>;
  export declare const more: AnyRule[];
  export declare function Wrapped(): (...args: unknown[]) => void;`;

/** For each lint rule: code that it reports once, and that code after its first suggestion, if it has one. */
export const wrong: Record<string, [code: string, fixed?: string][]> = {
  'require-rule': [
    ['@Email() a!: string; b!: string;', '@Is(String) b!'],
    ['@Email() a!: string; b?: Date | null;', '@Optional() @Nullable() @Is(Date) b?'],
    ['@Email() a!: string; page = 1;', '@Is(Number) page'],
    ['@Email() a!: string; readonly b!: boolean;', '@Is(Boolean) readonly b'],
    ['@Email() a!: string; b!: (Seat | null)[];', '@ArrayOf(Nullable(), Nested(() => Seat)) b'],
    ['@Email() a!: string; b!: Map<string, [Size, bigint]>;', '@MapOf(TupleOf(Enum(Size), Is(BigInt))) b'],
    ['@Email() a!: string; b!: string | number;'],
    ['@Email() a!: string; b!: File;', '@Upload() b'],
    ['@Email() a!: string; b!: `${number}`;', '@Decimal() b'],
    ["@Email() a!: string; accessor b = '';", '@Is(String) accessor b'],
    ["@Email() a!: string; constructor(public b = '') {}"],
    ['class A { constructor(readonly a: string) {} } defineRules(A, {});', '{a: [Is(String)]}'],
    ['class A extends Row { @Email() a!: string }'],
    ['class A extends Seat { b!: unknown }', '@Anything() b'],
    ['class A extends PartialOf(Seat) { b!: string }', '@Is(String) b'],
    ['@Must(() => true) class A { b!: string }', '@Is(String) b'],
    ['class A { a!: string; b!: number } defineRules(A, { a: [Email()] });', '{ a: [Email()], b: [Is(Number)] }'],
  ],
  'match-presence': [
    ['@Email() a?: string;', '@Optional() @Email() a?'],
    ['@Username a!: string | undefined;', '@Optional() @Username a'],
    ['@Compiled a?: string;', '@Optional() @Compiled a'],
    ['@Email() a!: string | null;', '@Nullable() @Email() a'],
    ['@Remark a?: string | null;', '@Nullable() @Remark a'],
    ['@Email() a: string | null = null;', '@Nullable() @Email() a'],
    ['@Anything() a?: unknown;', '@Optional() @Anything() a'],
    ['@ArrayOf(Email()) a!: (string | null)[];', '@ArrayOf(Nullable(), Email())'],
    ['@Convert(Is(String), (text) => text || null) a!: string | null;', '@Nullable() @Convert'],
    ["@Upload() ['the file']?: File;", '@Optional() @Upload()'],
    ['@Email() get a(): string | null { return null; } set a(_) {}', '@Nullable() @Email() get a'],
    ['@Maybe(Email()) a?: string | null;', '@Nullable() @Maybe'],
    ['@Optional() @Email() private a!: string;', 'private a?: string'],
    ['@Nullable() @Email() private a!: string;', 'a!: string | null'],
    ['class A extends Seat { @Override() @Email() override note?: string = undefined }', '@Optional() @Override()'],
    ['class A { a?: string } defineRules(A, { a: [Email()] });', '[Optional(), Email()]'],
  ],
  'check-literals': [
    ["@MaxLength(9) a!: 'open' | 'paid';", "@MaxLength(9) @OneOf(['open', 'paid']) a"],
    ["@Username a!: 'open';", "@OneOf(['open'])"],
    ['@Integer() a!: Size;', '@Integer() @Enum(Size) a'],
    ['@Optional() @Is(Number) a?: Size.Large;', '@OneOf([Size.Large])'],
    ['@Integer() a = Size.Small;', '@Enum(Size)'],
    ['@Range(1, 2) a!: 1 | 2;', '@OneOf([1, 2])'],
    ['@Integer() @Range(1, 3) a!: 1 | 3;', '@OneOf([1, 3])'],
    ['@Integer() @Positive() a!: 1 | 2;', '@OneOf([1, 2])'],
    ['@Maybe(Integer()) a?: Size;', '@Enum(Size) a?'],
    ['@Few(Integer()) a!: Size[];'],
    ["@Kit.title a!: 'x';", "@OneOf(['x'])"],
    ["@AnyOf(Equals('a'), Email()) a!: 'a' | 'b';", "@OneOf(['a', 'b'])"],
    ['@Is(Boolean) a!: true;', '@OneOf([true])'],
    ["@ArrayOf(NonEmpty(), { code: 'x' }) a!: 'x'[];", "(NonEmpty(), OneOf(['x']), { code"],
  ],
  'check-items': [
    ['@MaxItems(9) a!: string[];', '@MaxItems(9) @ArrayOf(Is(String)) a'],
    ['@NonEmpty() a!: readonly Seat[];', '@ArrayOf(Nested(() => Seat))'],
    ['@Optional() @Unique() a?: Set<number>;', '@SetOf(Is(Number))'],
    ['@NonEmpty() a!: Record<string, number>;', '@RecordOf(Is(Number))'],
    ['@ArrayOf(MaxItems(2)) a!: number[][];', '@ArrayOf(MaxItems(2), ArrayOf(Is(Number)))'],
    ['@MaxItems(9) a!: File[];', '@ArrayOf(Upload())'],
    ['@ReadOnly() @MaxItems(9) a!: Seat[];', '@ArrayOf(Nested(() => Seat))'],
    ['@MaxItems(9) a!: Money[];'],
  ],
  'match-type': [
    ['@Positive() a!: bigint;', '@Is(BigInt) @Positive() a'],
    ['@Optional() @Integer() @Max(9) a?: bigint;', '@Is(BigInt) @Optional()'],
    ['@InFuture() a!: string;', '@IsoDateTime() @InFuture() a'],
    ["@Min('2020-01-01') a!: Date;", '@Is(Date) @Min'],
    ['@ArrayOf(Positive()) a!: bigint[];', '@ArrayOf(Is(BigInt), Positive())'],
    ['@MaxDecimals(2) a!: `${number}`;', '@Decimal() @MaxDecimals(2)'],
    ['@Optional() a?: string;', '@Optional() @Is(String) a'],
    ['@ReadOnly() a!: Size;', '@ReadOnly() @Enum(Size) a'],
    ["@Label('Seat') a!: Seat;", '@Nested(() => Seat) a'],
    ['@Email() private a!: number;'],
    ['@Nested(() => Seat) protected a!: Seat[];'],
  ],
  'no-is-dto': [
    ['@Is(Seat) a!: Seat;', '@Nested(() => Seat) a'],
    ["@ArrayOf(Is(Seat, { code: 'x' })) a!: Seat[];", "ArrayOf(Nested(() => Seat, { code: 'x' }))"],
    ['class A extends Seat {} const rule = Is(A);', 'Nested(() => A)'],
  ],
  'no-context-default': [
    ['@Is(String) @Must((a: string, context: unknown = {}) => a !== context) a!: string;', 'context: unknown) =>'],
    ['@Convert(Is(String), (a, { path } = null!) => a + path) a!: string;', '(a, { path }) =>'],
    ["const A = defineRule<string>({ code: 'a', test(a, b = null!) { return !b; } }); class B {}", 'test(a, b) {'],
    ['@Is(String) @Must(lenient) a!: string;'],
    ['@Is(String) @Must((a: string, ...rest) => !rest) a!: string;'],
  ],
  'clean-first': [
    ['@MinLength(3) @Trim() a!: string;', '@Trim() @MinLength(3) a'],
    [
      '@Trim()\n  @Email()\n  @MaxLength(9)\n  @LowerCase()\n  a!: string;',
      '@LowerCase()\n  @Email()\n  @MaxLength(9)\n  a',
    ],
    ['@NonEmpty() @Text(3) a!: string;', '@Text(3) @NonEmpty() a'],
    ['@AllOf(Email(), Trim()) a!: string;', 'AllOf(Trim(), Email())'],
    [
      '@ArrayOf(Must((a: string) => !a), Trim(), Email()) a!: string[];',
      'ArrayOf(Trim(), Must((a: string) => !a), Email())',
    ],
    ['class A { a!: string } defineRules(A, { a: [Email(), Trim()] });', '[Trim(), Email()]'],
    ['class A extends Seat { @Trim() override note?: string = undefined }'],
  ],
};

/** Code that no rule reports. */
export const right = [
  'a!: string; b?: number;',
  '@Wrapped() a?: string; b!: number;',
  '@Integer() weight = 1; @Integer() size?: number = 1; @Is(Boolean) flag = false;',
  '@Username a!: string; @Remark b?: string; @Text(3) c!: string; @Even() d!: 2 | 4; @Compiled e!: string;',
  '@AllOf(...([Optional(), Email()] as const)) a?: string;',
  'class A { a?: Size[] | null } defineRules(A, { a: [MaxItems(9), ...more] });',
  '@Email() a!: string; @Wrapped() b?: Size[]; @Wrapped() @Email() c?: string;',
  '@Email() a!: string; static b = 1; #c = 1; private d = 1; e = () => this.#c; get f() { return this.d; }',
  "@Email() a!: string; readonly kind = 'x'; readonly at: Date; constructor() { this.at = new Date(); }",
  "class Cat { tag!: 'cat'; @Integer() lives!: number } const Pet = Union('tag', { cat: () => Cat });",
  '@Optional() @Nullable() @Email() a?: string | null; @RequiredWhen(() => true) @Email() b?: string;',
  '@Optional() @Anything() a!: unknown; @Convert(AllOf(Optional(), Is(String)), (text) => text.length) b?: number;',
  "@OneOf(['a', 'b']) a!: 'a' | 'b'; @Enum(Size) b!: Size; @Flags(Size) c!: Size; @Equals('x') d!: 'x';",
  "@Integer() @Range(1, 3) a!: 1 | 2 | 3; @Pattern(/^[ab]$/) b!: 'a' | 'b'; @Convert(Integer(), () => Size.Small) c!: Size;",
  '@MaxItems(9) @ArrayOf(Email()) a!: string[]; @MaxItems(9) b!: unknown[]; @Anything() c!: string[];',
  "@TupleOf(Integer(), OneOf(['a'])) a!: [number, 'a']; @Convert(Is(String), (text) => text.split(',')) @MaxItems(9) b!: string[];",
  '@Is(BigInt) @Positive() a!: bigint; @IsoDate() @InFuture() b!: string; @InPast() c!: Date; @Min(1n) @Positive() d!: bigint;',
  "@Positive() a!: number & { unit: 'cents' }; @Email() private b = ''; @Is(Money) c!: Money; @NonEmpty() @Contains('a') d!: string;",
  '@Is(String) @Must((a: string, context) => !context) @Must((a: string = "", b = null!) => !b) a!: string;',
  "@Optional() @Label('A') @Is(String) @Trim() @LowerCase() @Email() a?: string; @Email() @Convert(Is(String), (b) => b) @Trim() b!: string;",
  "@Fix(MaxLength(3), (a) => a.slice(0, 3)) @Trim() a!: string; @AnyOf(Equals('a'), OneOf(['b'])) b!: 'a' | 'b';",
  '@ReadOnly() @Uuid() a?: string; @ReadOnly() @MaxItems(9) b!: string[]; @Trim() @Decimal() @Positive() c!: `${number}`;',
  '@Maybe(Enum(Size)) a?: Size; @Few(Nullable(), Enum(Size)) b!: (Size | null)[]; @Kit.title c!: string;',
  '@Email() a!: string; get b() { return this.a; } set b(b) { this.a = b; } constructor(private c = 1, readonly d = 1) {}',
  'class A extends Row { @Uuid() override id: string = undefined! } class B extends Row {} defineRules(B, { id: [Uuid()] });',
  'class A extends Error { @Email() a!: string }',
  'class A extends Seat { override row = 1; @MaxLength(9) override note?: string = undefined }',
  'class A extends Seat { @Required() override note: string = undefined! }',
  'class A extends PartialOf(Seat) { @Max(9) override row?: number = undefined }',
  'class A { a!: string; b?: string } const rules = { a: [Email()] }; defineRules(A, rules); defineRules(A, { b: [Remark] });',
  "class A { a!: string; b?: string } defineRules(A, Object.fromEntries([['a', [Email()]]]));",
  'function Page<T extends object>(Item: new () => T) { class A { @Nested(() => Item) a!: T; @ArrayOf(Nested(() => Item)) private b!: T[] } }',
];
