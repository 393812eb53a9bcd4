import type { Label } from '../locales/label.js';
import type { Wording } from '../locales/locale.js';
import type { Params } from '../result/message.js';
import type { Failure, Step, Traits, TypeHint, ValueModel, ValueType } from './model.js';
import type { Class, RuleOptions } from './rule-types.js';
import type { Scope } from './scope.js';

/** What a rule says of itself. The model is resolved from the specs on each value. */
export interface Spec {
  readonly options?: RuleOptions;
  /** The type that the value must have. */
  readonly type?: ValueType;
  /** The type to assume when nothing else gives one. */
  readonly implies?: ValueType | ((place: Place) => ValueType | undefined);
  /** The names of the types that the rule applies to; without it, all. */
  readonly accepts?: readonly string[];
  readonly traits?: Traits;
  /** It is a type rule: it takes no severity, and its options word the type failure. */
  readonly declaresType?: boolean;
  /** The value's type depends on its step, which therefore runs in every group. */
  readonly structural?: boolean;
  /** What comes out has another type, to which the rules after it apply. */
  readonly converts?: boolean;
  /** It goes before the member's other rules, wherever it stands among them. */
  readonly leads?: boolean;
  /** It reads other members. */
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
  step?(site: Site): Step | undefined;
}

export interface NamedSpec extends Spec {
  /** The rule's name, such as `MinLength`. */
  readonly name: string;
  /** It belongs to a group that was not asked for: it gives its type, and checks nothing. */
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

/** The class whose members are being resolved. */
export interface Owner {
  readonly target: Class;
  /** Throws when there is no such member. */
  sibling(key: string): { readonly label: Label; readonly wireName: string; readonly type: ValueType | undefined };
}

/** Where a value stands. */
export interface Place {
  readonly scope: Scope;
  readonly label: Label;
  readonly role: 'root' | 'class' | 'member' | 'item';
  readonly owner?: Owner;
  /** The member's name. */
  readonly key?: string;
  readonly hint?: TypeHint;
}

/** What a rule knows when it makes its step. */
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
  sequence(specs: readonly NamedSpec[]): ValueModel;
  /** Resolves rules on a part of this value, such as its items. */
  part(specs: readonly NamedSpec[], label: Wording): ValueModel;
}
