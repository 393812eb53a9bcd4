import type { MessageText } from '../locales/locale.js';
import type { Kind, Severity } from '../result/message.js';

/**
 * The options that every checking rule takes last.
 *
 * @example
 * Range(1, 100, { severity: 'warning', message: '{label} is unusual.', code: 'unusualQuantity' });
 */
export interface RuleOptions {
  readonly severity?: Severity;
  readonly message?: MessageText;
  readonly code?: string;
  readonly kind?: Kind;
  /** The rule runs only in a call that names one of these groups. */
  readonly groups?: readonly string[];
}

/**
 * The options of presence and type rules, whose failures are always errors.
 *
 * @example
 * Required({ message: 'Please fill in {label}.' });
 */
export interface TypeOptions extends Omit<RuleOptions, 'severity'> {
  readonly severity?: never;
}

/** Any class, whatever its constructor takes. */
export type Class<T = object> = abstract new (...args: never[]) => T;

/**
 * How a rule's output type combines with its neighbours': a `firm` one is intersected with them, a `weak` one counts
 * only where no other is firm, and a `convert` one replaces all before it.
 */
export type Strength = 'firm' | 'weak' | 'convert';

/** What the compiler knows of a rule. It has no run-time counterpart. */
export interface RuleTypes<Out = unknown, Fits = unknown, Lets = unknown, S = Strength, Needs = string> {
  /** The type that comes out. */
  readonly out: Out;
  /** A member's type must lie within this. */
  readonly fits: Fits;
  /** A member's type must have room for this. */
  readonly lets: Lets;
  readonly strength: S;
  /** The names of the siblings that the rule reads. */
  readonly needs: Needs;
}

/**
 * Any rule at all, for a function that takes or passes on rules.
 *
 * @example
 * const list = <R extends AnyRule>(item: R) => AllOf(MaxItems(100), ArrayOf(item));
 */
export interface AnyRule {
  readonly '~rule': RuleTypes;
}

type Misfit<Why> = { readonly 'This rule does not fit': Why };

type Suits<Member, Fits, Lets> = unknown extends Member
  ? unknown
  : [NonNullable<Member>] extends [Fits]
    ? [Lets] extends [Member]
      ? unknown
      : Misfit<['the member has no room for', Lets]>
    : Misfit<['it applies to', Fits]>;

type HasSiblings<Owner, Needs> = [Needs] extends [keyof Owner]
  ? unknown
  : string extends Needs
    ? unknown
    : Misfit<['the class has no member', Exclude<Needs, keyof Owner>]>;

type MemberContext<Owner, Member> =
  | ClassFieldDecoratorContext<Owner, Member>
  | ClassGetterDecoratorContext<Owner, Member>
  | ClassAccessorDecoratorContext<Owner, Member>;

/**
 * One value with three uses: a decorator, an argument to a combinator, and a target of `parse`. `Out` is the type that
 * it gives; the other parameters let the compiler refuse it on the wrong member.
 *
 * @example
 * const Username: Rule<string> = AllOf(Trim(), MinLength(3));
 */
export interface Rule<Out = unknown, Fits = Out, Lets = never, S extends Strength = 'firm', Needs = never> {
  readonly '~rule': RuleTypes<Out, Fits, Lets, S, Needs> & { readonly takes?: (member: Fits) => void };
  /** As a standard decorator. */
  <Owner, Member>(
    target: unknown,
    context: MemberContext<Owner, Member> & Suits<Member, Fits, Lets> & HasSiblings<Owner, Needs>,
  ): void;
  /** Under `experimentalDecorators`. */
  <Owner extends object, Key extends string>(
    target: Owner,
    key: Key & (Key extends keyof Owner ? Suits<Owner[Key], Fits, Lets> : unknown) & HasSiblings<Owner, Needs>,
    descriptor?: unknown,
  ): void;
}

/** A rule that may also stand on a class whose instances are `Fits`. */
export interface ClassRule<Fits = unknown, Needs = never, Out = unknown> extends Rule<Out, Fits, never, 'weak', Needs> {
  <C extends Class<Fits>>(target: C & HasSiblings<InstanceType<C>, Needs>, context?: ClassDecoratorContext): void;
}

/** A rule that says nothing of the type, such as a label. */
export type NeutralRule<Lets = never, Needs = never> = Rule<unknown, unknown, Lets, 'weak', Needs>;

/**
 * What `parse` takes: a DTO class or a rule.
 *
 * @example
 * const read = <T extends Target>(target: T, text: string) => parseJson(target, text);
 */
export type Target = AnyRule | (new (...args: never[]) => object);

/**
 * The type that `parse` gives for a class or a rule.
 *
 * @example
 * const Tags = ArrayOf(NonEmpty());
 * type Tags = Infer<typeof Tags>; // string[]
 */
export type Infer<T> = T extends AnyRule
  ? T['~rule']['out'] | Extract<T['~rule']['lets'], null | undefined>
  : T extends Class<infer Instance>
    ? Instance
    : never;

type Both<A, B> = [A] extends [B] ? A : [B] extends [A] ? B : A & B;
type Prefer<A, B> = unknown extends A ? B : A;

type Fold<Rules, Firm, Weak, Fits, Lets, S extends Strength, Needs> = Rules extends readonly [
  { readonly '~rule': RuleTypes<infer O, infer F, infer L, infer RS, infer N> },
  ...infer Rest,
]
  ? RS extends 'convert'
    ? Fold<Rest, O, unknown, F, Extract<Lets, null | undefined> | L, 'convert', Needs | N>
    : RS extends 'firm'
      ? Fold<Rest, Both<Firm, O>, Weak, Both<Fits, F>, Lets | L, S extends 'weak' ? 'firm' : S, Needs | N>
      : Fold<Rest, Firm, Prefer<Weak, O>, Both<Fits, F>, Lets | L, S, Needs | N>
  : RuleTypes<Prefer<Firm, Weak>, Fits, Lets, S, Needs>;

/** The types of rules that apply to one value, one after the other. */
export type Sequence<Rules extends readonly AnyRule[]> = Fold<Rules, unknown, unknown, unknown, never, 'weak', never>;

/** The rule that has these types. One that says nothing firm of the type may stand on a class too. */
export type RuleOf<T> =
  T extends RuleTypes<infer O, infer F, infer L, infer S extends Strength, infer N>
    ? [S, L] extends ['weak', never]
      ? ClassRule<F, N, O>
      : Rule<O, F, L, S, N>
    : never;

/** The output type of rules in sequence, with null and undefined where they allow those. */
export type OutputOf<Rules extends readonly AnyRule[]> = Infer<RuleOf<Sequence<Rules>>>;
