import type { Label } from '../locales/label.js';
import type { Wording } from '../locales/locale.js';
import type { Params } from '../result/message.js';
import type { Failure, Operation, Scope, Traits, Transform, Value, ValueType } from './model.js';
import type { AnyRule, Class, RuleOptions } from './rule-types.js';

/** The description of one rule. A value is resolved from the specs of its rules. */
export interface Spec {
  readonly options?: RuleOptions;
  /** The type that the value must have. */
  readonly type?: ValueType;
  /** The type to assume when nothing else gives one. */
  readonly implies?: ValueType | ((place: Place) => ValueType | undefined);
  /** The names of the types that the rule applies to; without it, all. */
  readonly accepts?: readonly string[];
  readonly traits?: Traits;
  /** The rule's `optional` trait overrules that of every rule above it, grouped ones too. */
  readonly settlesPresence?: boolean;
  /** A type rule takes no severity, and its options word the type failure. */
  readonly declaresType?: boolean;
  /** The value's type depends on the rule's operation, so groups never switch that off. */
  readonly structural?: boolean;
  /** The rule gives a value of another type, to which the rules below it apply. */
  readonly converts?: boolean;
  /** The rule cleans its value and judges nothing. */
  readonly cleans?: boolean;
  /** The rule judges an absent member, and no other. */
  readonly requires?: boolean;
  /** The rule goes before the member's other rules, wherever it stands among them. */
  readonly leads?: boolean;
  /** The rule names other members. */
  readonly cross?: boolean;
  /** Rules on the same value that this one runs. Their types and traits count as the value's own. */
  readonly inner?: readonly NamedSpec[];
  /** Rules on the same value that may or may not hold. */
  readonly branches?: readonly NamedSpec[];
  /** Rules on the items of a container. */
  readonly items?: readonly NamedSpec[];
  /** The classes that the value may be an instance of. */
  readonly targets?: readonly (() => Class)[];
  /** Fields that go out with the value though it does not hold them, such as a tag. */
  sentWith?(value: object): object | undefined;
  operation?(site: Site): Operation | undefined;
}

export interface NamedSpec extends Spec {
  /** The rule's name, such as `MinLength`. */
  readonly name: string;
  /** The rule belongs to a group that was not asked for: it gives its type, and checks nothing. */
  readonly inactive?: boolean;
}

/** Turns rules into specs. */
export interface Reader {
  readonly scope: Scope;
  /** `options` are those of the rule that holds these rules: its groups are theirs too. */
  read(rules: readonly unknown[], options?: RuleOptions): NamedSpec[];
  /** A reader that passes every spec, at any depth, through `change` too. */
  adjusted(change: (spec: NamedSpec) => NamedSpec): Reader;
}

/** What a source other than our own decorators knows of a member's type. */
export interface TypeHint {
  readonly type: ValueType;
  /** The class for a `Nested()` that names none. */
  readonly target?: Class;
  /** Stands in when no rule gives the member a type. */
  readonly rule?: AnyRule;
}

/** What a member is resolved from. */
export interface Draft {
  readonly specs: NamedSpec[];
  readonly hint?: TypeHint;
  readonly transform?: Transform;
}

/** The class whose members are being resolved. */
export interface Owner {
  readonly target: Class;
  /** Set by a rule that waits for siblings. */
  staging?: object;
  /** Throws when there is no such member. */
  sibling(key: string): { readonly label: Label; readonly wireName: string; readonly type: ValueType | undefined };
}

/** The position of a value in the model: its class, member and label. */
export interface Place {
  readonly scope: Scope;
  readonly label: Label;
  readonly role: 'root' | 'class' | 'member' | 'item';
  readonly owner?: Owner;
  /** The member's name. */
  readonly key?: string;
  readonly hint?: TypeHint;
  /** The member's `standIn` trait. The items of a container do not inherit it. */
  readonly standIn?: Traits['standIn'];
}

/** What a rule knows when it makes its operation. */
export interface Site extends Place {
  readonly type: ValueType;
  /** Every spec on the value up to its first conversion, this one included. */
  readonly specs: readonly NamedSpec[];
  /** The specs after this one, also those past a conversion. */
  readonly later: readonly NamedSpec[];
  readonly spec: NamedSpec;
  /** A failure with the rule's code, options and label. */
  failure(text: Failure['text'], params?: Params): Failure;
  /** Resolves rules on this same value. */
  sequence(specs: readonly NamedSpec[]): Value;
  /** Resolves rules on a part of this value, such as its items. */
  part(specs: readonly NamedSpec[], label: Wording): Value;
}
