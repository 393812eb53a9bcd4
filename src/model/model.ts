// The model is a closed tree: a class has members, a member has a value, and a value has operations, which hold values
// in turn. A reader tells operations apart by `kind`.
import type { Label } from '../locales/label.js';
import type { MessageText, Wording } from '../locales/locale.js';
import type { Params } from '../result/message.js';
import type { Class, RuleOptions } from './rule-types.js';
import type { Coerce, ParseOptions, RuleSet, Runner, WireCase } from './runtime.js';

/** JSON Schema keywords, in draft 2020-12. `pattern` may be a RegExp. */
export type Keywords = Record<string, unknown>;

/** A way for a rule to fail, and all that is needed to word it. */
export interface Failure {
  readonly code: string;
  readonly text: Wording | { readonly custom: MessageText };
  /** As they were given; a message holds them as JSON. */
  readonly params?: Params;
  readonly options?: RuleOptions;
  readonly label: Label;
}

/** An ordering for text of one format, such as decimals. The rule for that format supplies it. */
export interface Scale {
  /** A rule may list this name in `accepts`. */
  readonly name: string;
  /** -1 when `a` comes first, 0 when they are equal, else 1; NaN when either is not on the scale. */
  compare(a: unknown, b: unknown): number;
  /** The check that a value lies within limits; with `open`, the limits themselves fail. */
  within(
    limits: { readonly min?: unknown; readonly max?: unknown },
    open: boolean | undefined,
    failure: Failure,
  ): Operation;
}

/** What a value is, before any rule looks at it. Types are told apart by name. */
export interface ValueType {
  readonly name: string;
  /** Says that a value is not of this type. */
  readonly text: Wording;
  /** Checks the value, not a container's items. Null and undefined pass only where the operations judge presence. */
  is(value: unknown): boolean;
  /** Converts input that `is` refused. Gives the value, or else a text that says why not, or nothing. */
  read?(input: unknown, coerce: Coerce, options?: ParseOptions): unknown;
  /** Gives a function that coerced input passes through before its presence is checked. */
  preparer?(value: Value, coerce: Coerce): ((input: unknown) => unknown) | undefined;
  /** For a type with parts: whether every part of an input is blank. */
  isBlank?(input: unknown): boolean;
  /** The input that a form means by sending nothing for this value, if it means any. */
  unsent?(value: Value, scope: Scope): unknown;
  /** The real type, where `is` accepts every value so that the operations can judge it. */
  readonly strict?: ValueType;
  /** A blank string is a value of this type, not a sign of absence. */
  readonly takesText?: boolean;
  readonly scale?: Scale;
  readonly schema?: Keywords;
}

/** A kind that the back ends do not write out themselves brings its runner, so a bundle holds only the kinds it uses. */
interface Bound {
  bind(engine: Engine): Runner;
  /** True for a value that the runner would leave as it is, with no message. Generated code then skips the call. */
  passes?(value: unknown): boolean;
  /** Writes code that does what the runner does. The engine's `Emit` gives the arguments. */
  emit?(...context: never[]): string;
}

/** An operation that gives a value its structure. Checks that look inside the value run after it. */
type Node =
  | { readonly kind: 'object'; readonly target: Class }
  /** Data that no rule looks into. Only the depth and cycle limits apply. */
  | { readonly kind: 'opaque' }
  /** With `separator`, one text in a query or a form may hold several items. */
  | (Bound & { readonly kind: 'list'; readonly item: Value; readonly separator?: string })
  | (Bound & { readonly kind: 'set'; readonly item: Value })
  | (Bound & { readonly kind: 'record'; readonly key: Value; readonly item: Value; readonly hasKeyRules: boolean })
  | (Bound & { readonly kind: 'tuple'; readonly items: readonly Value[] })
  | (Bound & { readonly kind: 'union'; readonly tag: string; readonly cases: ReadonlyMap<string, Class> })
  /** class-validator's `each`: the items of any collection, or with `orOne` also a lone item. */
  | (Bound & { readonly kind: 'each'; readonly item: Value; readonly orOne: boolean })
  | (Bound & { readonly kind: 'enum' });

/** An operation that leaves its value as it is. */
type Check =
  /** `isExact`: its keywords refuse all that the test does, so they can be negated. */
  | {
      readonly kind: 'test';
      test(value: unknown): boolean;
      readonly failure: Failure;
      readonly isExact?: boolean;
      /** The keywords to negate, where `schema` has looser ones that more tools can read. */
      readonly exactSchema?: Keywords;
    }
  /** Gives any number of messages. */
  | (Bound & { readonly kind: 'report' })
  | (Bound & { readonly kind: 'not'; readonly inner: Value })
  | (Bound & { readonly kind: 'someItem'; readonly item: Value })
  /** On a class: at least one of the members in `keys` is given, or exactly one. */
  | (Bound & {
      readonly kind: 'count';
      readonly target: Class;
      readonly keys: readonly string[];
      readonly isOnlyOne: boolean;
    })
  /** Runs for an absent member, and only then. */
  | (Bound & { readonly kind: 'require' });

/** An operation that may give another value. */
type Change =
  /** `preservedKeywords`: those that hold of the input if they hold of the cleaned value. */
  | { readonly kind: 'clean'; map(value: unknown): unknown; readonly preservedKeywords: readonly string[] }
  /** Reads the value in a way that its type alone does not, and may refuse it. With `preservedKeywords` it cleans. */
  | (Bound & { readonly kind: 'read'; readonly preservedKeywords?: readonly string[] })
  | (Bound & { readonly kind: 'fix'; readonly inner: Value })
  | (Bound & { readonly kind: 'convert'; readonly input?: Value; readonly deferral?: Deferral })
  /** The rules below a conversion. It is the last operation to run on a present value. */
  | { readonly kind: 'output'; readonly value: Value };

/** An operation that runs other operations on the same value. */
type Combinator =
  | (Bound & { readonly kind: 'all'; readonly inner: Value })
  | (Bound & { readonly kind: 'anyOf'; readonly options: readonly Value[] })
  | (Bound & { readonly kind: 'when'; readonly inner: Value; readonly otherwise?: Value })
  /** Another library's constraints, which judge absent and mistyped values too. `inner` holds our own rules. */
  | (Bound & { readonly kind: 'foreign'; readonly inner?: Value; readonly skipsAbsent?: boolean; describe(): Value });

/** One thing that is done to a value. */
export type Operation = (Node | Check | Change | Combinator) & {
  /** The siblings that must be converted before this operation runs. With `[]` it may read them, but waits for none. */
  readonly waitsFor?: readonly string[] | 'all';
  /** Where the operation stands, as `Class.member`, if it is async. */
  readonly async?: string;
  /** The operation needs only the size of a container, so it runs even where an item lacks its type. */
  readonly shallow?: boolean;
  /** The operation stands above a conversion, so `validate` cannot repeat it. */
  readonly judgesInput?: boolean;
  /** Gives the operation that runs in the place of this one where input is coerced. */
  forText?(operation: Operation): Operation;
  /** The operation's failure, whose text a schema shows where it has no keyword for the rule. */
  readonly failure?: Failure;
  /** The JSON Schema keywords for this operation, if it has any. */
  readonly schema?: Keywords;
};

/** Puts sync operations off until the async conversions are done. `ConvertAsync` brings it. */
export interface Deferral {
  /** For the operations after `index`, where the one at `index` holds the conversion. */
  operations(value: Value, index: number): readonly Operation[];
  /** Defers a part of a member's operations, or without `key` the class's. `absent` runs if the value became absent. */
  stage(value: Value, key?: string, change?: { readonly absent?: Value }): Value;
}

/** What rules say of a value beside its operations. */
export interface Traits {
  readonly optional?: boolean;
  readonly nullable?: boolean;
  /** The options for a `required` failure. */
  readonly required?: RuleOptions;
  readonly label?: string;
  readonly wireName?: string;
  readonly writeOnly?: boolean;
  readonly readOnly?: boolean;
  readonly description?: string;
  readonly example?: unknown;
  /** On a class: its name in schemas. */
  readonly schemaName?: string;
  /** Reads text as `coerce` would, whatever the call asks. */
  readonly coerce?: boolean;
  /** Gives the class that stands in for a nested one, as its partial does in a deep `PartialOf`. */
  readonly standIn?: (target: Class) => Class;
}

/** A value: its presence, its type and its operations, from top to bottom. */
export interface Value {
  readonly traits: Traits;
  readonly label: Label;
  readonly type: ValueType;
  readonly typeOptions?: RuleOptions;
  /** Presence and type were checked by the value that these operations are part of. */
  readonly admitted?: boolean;
  /** The value is what a conversion gave, and not what was sent. */
  readonly converted?: boolean;
  /** An error skips the later operations. */
  readonly inOrder?: boolean;
  /** The value is a member's input, and so may be absent wherever the field has an initial value. */
  readonly mayDefault?: boolean;
  readonly operations: readonly Operation[];
}

/** class-transformer's `@Transform`, which changes a member's input before even its presence is checked. */
export interface Transform {
  /** The transform runs for an absent member too, and so may fill it. */
  readonly always: boolean;
  /** Puts its operations in front of `parsed`. An instance that it gives goes to `validated` instead. */
  precede(parsed: Value, validated: () => Value, member: Member, scope: Scope): Value;
}

export interface Member {
  readonly key: string;
  /** The key in the input and in paths. */
  readonly wireName: string;
  readonly value: Value;
  readonly transform?: Transform;
}

/** A class, with inheritance, groups and every source of rules applied. */
export interface ClassModel {
  readonly target: Class;
  readonly members: readonly Member[];
  /** The members that `parse` never fills, and that only go out. Under `validate` they are among `members` instead. */
  readonly readOnly: readonly Member[];
  /** The rules on the class itself. */
  readonly whole: Value;
  /** Keys that name something which input must not fill, such as an excluded or omitted member. */
  readonly reserved: ReadonlySet<string>;
  /** The engine's `Staging`, set when a rule of the class waits for siblings. */
  readonly staging: object | undefined;
}

/** `validate` takes values as they are, so its models have no cleaning and no conversions. */
export type Mode = 'parse' | 'validate';

/** A target, ready to run. */
export interface Plan {
  readonly runner: Runner;
  /** Where its first async rule stands, if it has any. */
  readonly async: string | undefined;
}

/** The choices that give a class another model. */
export interface Scope {
  readonly mode: Mode;
  readonly groups: readonly string[];
  readonly rules: RuleSet | undefined;
  readonly wireCase: WireCase | undefined;
  readonly models: WeakMap<Class, ClassModel>;
  /** By target, and then by variant. */
  readonly plans: WeakMap<object, Plan[]>;
}

/** The choices that give a model another runner. */
export interface Variant {
  readonly coerce: Coerce;
  readonly unknownKeys: NonNullable<ParseOptions['unknownKeys']>;
  readonly stopInMember: boolean;
  /** Replaces each operation before it is run. */
  readonly rewrite?: (operation: Operation, value: Value, engine: Engine) => Operation;
}

/** Turns models into runners, for one scope and variant. */
export interface Engine extends Variant {
  readonly scope: Scope;
  value(value: Value): Runner;
  /** Runs a value that is known to be an object; with `exact`, known to be no instance of a subclass. */
  object(target: Class, exact?: boolean): Runner;
  /** The engine that differs from this one as given. */
  with(changes: Partial<Variant> & { readonly mode?: Mode }): Engine;
}
