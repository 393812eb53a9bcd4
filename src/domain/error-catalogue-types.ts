import type { Locale, MessageText } from '../locales/locale.js';
import type { Kind, Message, Severity } from '../result/message.js';
import type { Path } from '../result/path.js';

/** One error of a catalogue, as it is written down. */
export type ErrorDefinition = {
  /** A template, whose placeholders are the factory's params. */
  readonly message: string;
  /** `validation` by default. */
  readonly kind?: Kind | undefined;
  /** `error` by default. */
  readonly severity?: Severity | undefined;
};

/** One error of a catalogue, as the catalogue lists it. */
export type ErrorEntry<Code extends string = string> = Required<ErrorDefinition> & {
  readonly code: Code;
};

/** The methods of a catalogue, and of each group in it. */
export type CatalogueMethods<Code extends string> = {
  /** Every error at any depth, in the order of their definition. */
  list(): ErrorEntry<Code>[];
  /** Whether a message is one of these errors. Narrows `code`, for a `switch`. */
  has(message: Message | undefined): message is Message & { readonly code: Code };
  /** Checks that there is a text for each code, and gives them for the `messages` of `defineLocale`. */
  translate(texts: Readonly<Record<Code, MessageText>>): Readonly<Record<Code, MessageText>>;
};

/** Errors, groups of them and other catalogues, by name. */
export interface Definitions {
  readonly [name: string]: ErrorDefinition | Definitions | Pick<CatalogueMethods<string>, 'list'>;
}

/** Where a message goes, and in which language. */
export type PlacementOptions = {
  readonly path?: Path | undefined;
  readonly locale?: Locale | undefined;
};

type Scalar = string | number | bigint | boolean | Date;

type Placeholders<Template> = Template extends `${string}{${infer Inside}}${infer Rest}`
  ? Inside | Placeholders<Rest>
  : never;
type Counted<Inside> = Inside extends `${infer Name}|${string}` ? Name : never;
type Shown<Inside> = Inside extends `${string}${'|' | ' ' | '"'}${string}` | 'label' | '' ? never : Inside;

type ParamsOf<Template, Inside = Placeholders<Template>> = {
  readonly [Name in (Counted<Inside> | Shown<Inside>) & string]: Name extends Counted<Inside>
    ? number
    : Scalar | readonly Scalar[];
};

type Arguments<Template> = string extends Template
  ? [params?: Readonly<Record<string, Scalar | readonly Scalar[]>>, options?: PlacementOptions]
  : [keyof ParamsOf<Template>] extends [never]
    ? [params?: Readonly<Record<string, never>>, options?: PlacementOptions]
    : [params: ParamsOf<Template>, options?: PlacementOptions];

type ErrorFactory<Code extends string, Template> = ErrorEntry<Code> & {
  (...args: Arguments<Template>): Message & { readonly code: Code };
};

/**
 * The codes of a catalogue, as a union.
 *
 * @example
 * const advice: Record<ErrorCode<typeof OrderErrors>, string> = { 'Order.NotFound': 'Check the number.' };
 */
export type ErrorCode<Catalogue> = Catalogue extends { list(): ErrorEntry<infer Code>[] } ? Code : never;

type CodesOf<Prefix extends string, D> = {
  [Name in keyof D & string]: D[Name] extends { list(): unknown }
    ? ErrorCode<D[Name]>
    : D[Name] extends { readonly message: string }
      ? `${Prefix}.${Name}`
      : CodesOf<`${Prefix}.${Name}`, D[Name]>;
}[keyof D & string];

/**
 * What `defineErrors` gives: a factory for each error, under its name.
 *
 * @example
 * const Errors: Catalogue<'Order', { Gone: { message: 'It is gone.' } }> = defineErrors('Order', {
 *   Gone: { message: 'It is gone.' },
 * });
 */
export type Catalogue<Prefix extends string, D> = {
  readonly [Name in keyof D & string]: D[Name] extends { list(): unknown }
    ? D[Name]
    : D[Name] extends { readonly message: infer Template extends string }
      ? ErrorFactory<`${Prefix}.${Name}`, Template>
      : Catalogue<`${Prefix}.${Name}`, D[Name]>;
} & CatalogueMethods<CodesOf<Prefix, D> & string>;
