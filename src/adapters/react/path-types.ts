type Scalar = string | number | boolean | bigint | symbol | Date | Blob | URL;
type Method = (...args: never[]) => unknown;
type List<Item = unknown> = readonly Item[] | ReadonlySet<Item>;

type Members<T> = { [K in keyof T & string]-?: NonNullable<T[K]> extends Method ? never : K }[keyof T & string];

type Same<A, B> = [A] extends [B] ? ([B] extends [A] ? true : never) : never;

/** Whether a type already occurs higher up the path, as in a recursive class. */
type Repeats<T, Trail extends unknown[]> = true extends { [I in keyof Trail]: Same<T, Trail[I]> }[number]
  ? true
  : false;

/** What may follow the path of a value. Inside a class that contains itself, only the run-time check applies. */
type Suffix<T, Trail extends unknown[]> = unknown extends T
  ? '' | `.${string}` | `[${string}`
  : T extends Scalar | null | undefined
    ? ''
    : T extends List<infer Item>
      ? '' | `${`[${number}]` | `.${number}`}${Suffix<Item, Trail>}`
      : T extends ReadonlyMap<unknown, infer Item>
        ? '' | `.${string}${Suffix<Item, Trail>}`
        : Repeats<T, Trail> extends true
          ? '' | `.${Members<T>}${'' | `.${string}` | `[${string}`}`
          : '' | `.${Paths<T, [...Trail, T]>}`;

type Paths<T, Trail extends unknown[]> = Trail['length'] extends 8
  ? string
  : string extends keyof T
    ? string
    : { [K in Members<T>]: `${K}${Suffix<T[K], Trail>}` }[Members<T>];

/**
 * The paths of a class's fields, by member name: `address.city`, `lines[0].sku` or `lines.0.sku`.
 *
 * @example
 * function Text({ form, path }: { form: Form<SignUp>; path: FieldPath<SignUp> }) {
 *   return <input {...form.field(path)} />;
 * }
 */
export type FieldPath<T> = Paths<T, [T]> & string;

type Dotted<P extends string> = P extends `${infer Head}[${infer Index}]${infer Rest}`
  ? `${Head}.${Index}${Dotted<Rest>}`
  : P;

type Part<T, Key extends string> = unknown extends T
  ? unknown
  : T extends List<infer Item> | ReadonlyMap<unknown, infer Item>
    ? Key extends keyof T
      ? T[Key]
      : Item
    : Key extends keyof T
      ? T[Key]
      : never;

type Walk<T, P extends string> = P extends `${infer Key}.${infer Rest}` ? Walk<Part<T, Key>, Rest> : Part<T, P>;

/** The declared type at a path. */
export type TypeAt<T, P extends string> = P extends '' ? T : Walk<T, Dotted<P>>;

/** The type of a list's items. */
export type ItemOf<T> = T extends List<infer Item> ? Item : never;

/** The paths among `P` that lead to a list. */
export type ListPath<T, P extends string = FieldPath<T>> = P extends unknown
  ? [ItemOf<TypeAt<T, P>>] extends [never]
    ? unknown extends TypeAt<T, P>
      ? P
      : never
    : P
  : never;

/** What a radio button or one checkbox of a group may stand for. */
export type OptionOf<T> = T extends List<infer Item> ? Item : T;

/**
 * What a form holds before it is valid: any member may be missing, and a number or date may still be text.
 *
 * @example
 * const draft: FormValues<PlaceOrder> = { lines: [{ quantity: '2' }] };
 */
export type FormValues<T> = unknown extends T
  ? unknown
  : T extends null | undefined
    ? T
    : T extends string
      ? string
      : T extends Scalar
        ? T | string
        : T extends List<infer Item>
          ? readonly FormValues<Item>[]
          : T extends ReadonlyMap<unknown, infer Item>
            ? Readonly<Record<string, FormValues<Item>>>
            : string extends keyof T
              ? { readonly [K in keyof T]?: FormValues<T[K]> | undefined }
              : { readonly [K in Members<T>]?: FormValues<T[K]> | undefined };

/** Keys that are spelled as wire names are, which a class's type does not know. */
type WireKeys = { readonly [name: `${string}${'_' | '-'}${string}`]: unknown };

type InitialMembers<T> = { readonly [K in Members<T>]?: InitialValues<T[K]> | undefined };

/** What a form can start from: its own values, or an API's JSON with null and wire names. */
export type InitialValues<T> =
  | null
  | (unknown extends T
      ? unknown
      : T extends Scalar | null | undefined
        ? FormValues<T>
        : T extends List<infer Item>
          ? readonly InitialValues<Item>[]
          : T extends ReadonlyMap<unknown, infer Item>
            ? Readonly<Record<string, InitialValues<Item>>>
            : InitialMembers<T> | (InitialMembers<T> & WireKeys));
