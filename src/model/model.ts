import type { Label } from '../locales/label.js';
import type { MessageText, Wording } from '../locales/locale.js';
import type { Params } from '../result/message.js';
import type { AnyRule, Class, RuleOptions } from './rule-types.js';
import type { Engine, MemberRunner, Runner } from './runtime.js';

/** JSON Schema keywords, in draft 2020-12. */
export type Keywords = Record<string, unknown>;

/** What a rule can ask of the schema writer while it gives its keywords. */
export interface SchemaWriter {
  value(model: ValueModel): Keywords;
  /** The same for what goes into a conversion, which says nothing of the output. */
  source(model: ValueModel): Keywords;
  /** The same for rules whose failures are repaired. */
  repaired(model: ValueModel): Keywords;
  /** What holds where these rules do not. */
  not(model: ValueModel): Keywords;
  /** One of these classes, picked by the tag under `wireName`. */
  union(wireName: string, classes: ReadonlyMap<string, Class>): Keywords;
  /** At least one of these members is given, or with `oneOf` exactly one. */
  presence(keyword: 'anyOf' | 'oneOf', target: Class, keys: readonly string[]): Keywords;
}

/** A way for a rule to fail, and all that is needed to word it. */
export interface Failure {
  readonly code: string;
  readonly text: Wording | { readonly custom: MessageText };
  /** As they were given; a message holds them as JSON. */
  readonly params?: Params;
  readonly options?: RuleOptions;
  readonly label: Label;
}

/** What a value is, before any rule looks at it. Types are told apart by name. */
export interface ValueType {
  readonly name: string;
  /** Says that a value is not of this type. */
  readonly text: Wording;
  /** True for null or undefined only where the steps judge presence too. For a container it does not look inside. */
  is(value: unknown): boolean;
  /** Converts input that `is` refused. It gives the value, or else a text that says why not, or nothing. */
  read?(input: unknown, coerce: boolean): unknown;
  /** Where `is` lets all values by for the steps to judge: the type of those that pass. */
  readonly strict?: ValueType;
  /** A blank string is a value of this type, not a sign of absence. */
  readonly takesText?: boolean;
  readonly schema?: Keywords;
}

/** One thing that is done to a value that has its type. It has one of `test`, `items`, `target` and `bind`. */
export interface Step {
  /** A plain check, which reports `failure` when false. */
  test?(value: unknown): boolean;
  /** Runs every item of a list. */
  readonly items?: ValueModel;
  /** Builds or checks an instance. */
  readonly target?: Class;
  /** Anything else, written once for both engines. */
  bind?(engine: Engine): Runner;
  readonly failure?: Failure;

  /** The values that `bind` runs. */
  readonly children?: readonly ValueModel[];
  /** It gives the inside of a container its types, so steps that look inside must wait for it. */
  readonly contents?: boolean;
  /** It may return another value, or fail the type; so the value is not whole without it. */
  readonly changes?: boolean;
  /** It reads only the size of a container, and so can run whatever is inside. */
  readonly shallow?: boolean;
  readonly async?: 'check' | 'convert';
  /** Where an async step stands, as `Class.member`. */
  readonly member?: string;
  /** Of an async conversion: makes the steps after `index` wait, on a value that holds it somewhere inside. */
  readonly defer?: (model: ValueModel, index: number) => ValueModel;
  /** It reads the object around the value. This runs that object so that it can. */
  readonly stager?: (model: ClassModel, engine: Engine) => Runner;
  /** It runs for an absent member, and only then. */
  readonly whenAbsent?: boolean;
  /** What follows a conversion. */
  readonly output?: ValueModel;
  /** It cleans or repairs the value. These are the keywords that held before it if they hold after it. */
  readonly keeps?: readonly string[];
  /** The keywords that say the same as this step; none where JSON Schema has no equal. `pattern` may be a RegExp. */
  readonly schema?: Keywords | ((writer: SchemaWriter) => Keywords);
}

/** What rules say of a value beside its checks. */
export interface Traits {
  readonly optional?: boolean;
  readonly nullable?: boolean;
  /** The options for a `required` failure. */
  readonly required?: RuleOptions;
  readonly label?: string;
  readonly wireName?: string;
  readonly writeOnly?: boolean;
  readonly description?: string;
  readonly example?: unknown;
  /** Reads text as `coerce` would, whatever the call asks. */
  readonly coerce?: boolean;
  readonly prepare?: Preparation;
}

/** Code of a program's own that changes a member's input before even its presence is checked. */
export interface Preparation {
  /** It runs for an absent member too, and so may fill it. */
  readonly always: boolean;
  /** Puts it in front of the runner of the member `key`. */
  wrap(runner: Runner, member: MemberModel, model: ClassModel, engine: Engine): MemberRunner;
}

/** A value: its presence, its type and its steps, in the order in which they run. */
export interface ValueModel {
  readonly traits: Traits;
  readonly label: Label;
  readonly type: ValueType;
  readonly typeOptions?: RuleOptions;
  /** Presence and type were checked by the value that these steps are part of. */
  readonly admitted?: boolean;
  /** An error skips the later steps. */
  readonly inOrder?: boolean;
  readonly steps: readonly Step[];
}

/** What a source other than our own decorators knows of a member's type. */
export interface TypeHint {
  readonly type: ValueType;
  /** The class for a `Nested()` that names none. */
  readonly target?: Class;
  /** Stands in when no rule gives the member a type. */
  readonly rule?: AnyRule;
}

export interface MemberModel {
  readonly key: string;
  /** The key in the input and in paths. */
  readonly wireName: string;
  readonly value: ValueModel;
}

/** A class, with inheritance, groups and every source of rules applied. */
export interface ClassModel {
  readonly target: Class;
  readonly members: readonly MemberModel[];
  /** The rules on the class itself. */
  readonly whole: ValueModel;
  /** Keys that name something which input must not fill, such as an excluded or omitted member. */
  readonly reserved: ReadonlySet<string>;
}
