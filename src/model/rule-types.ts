import type { MessageText } from '../locales/locale.js';
import type { Kind, Severity } from '../result/message.js';
import type { HasRoom, NoSibling, Objection } from './objections.js';

/**
 * The options that every checking rule takes last.
 *
 * @example
 * Range(1, 100, { severity: 'warning', message: '{label} is unusual.', code: 'unusualQuantity' });
 */
export interface RuleOptions {
  readonly severity?: Severity | undefined;
  readonly message?: MessageText | undefined;
  readonly code?: string | undefined;
  readonly kind?: Kind | undefined;
  /** The rule runs only in a call that names one of these groups. */
  readonly groups?: readonly string[] | undefined;
}

/**
 * The options of presence and type rules, whose failures are always errors.
 *
 * @example
 * Required({ message: 'Please fill in {label}.' });
 */
export interface TypeOptions extends Omit<RuleOptions, 'severity'> {
  readonly severity?: undefined;
}

/** Any class, whatever its constructor takes. */
export type Class<T = object> = abstract new (...args: never[]) => T;

/**
 * How a rule's output type combines with its neighbours': a `firm` one is intersected with them, a `weak` one counts
 * only where no other is firm, and a `convert` one replaces all before it. Left open, it counts as firm.
 */
type Strength = 'firm' | 'weak' | 'convert';

type Nothing = null | undefined;

/**
 * What the compiler knows of a rule; none of this exists at run time. The members' variance lets `Rule<T>` take every
 * rule that gives a `T` and fits a member of that type.
 */
interface RuleTypes<Out = unknown, Fits = never, Lets = unknown, S = Strength, Needs = string, Gives = unknown> {
  /** The type that comes out of a value that is present. */
  readonly out: Out;
  /** The same, with null and undefined where the rule lets those in. */
  readonly gives: Gives;
  /** A member's type must lie within this. */
  readonly fits: (member: Fits) => void;
  /** A member's type must have room for this. */
  lets(value: Lets): void;
  readonly strength: S;
  /** The names of the siblings that the rule reads. */
  readonly needs: Needs;
}

/** What a member's type must lie within for this rule. */
export type FitsOf<R extends AnyRule> = Parameters<R['~rule']['fits']>[0];

/** What a member's type must have room for under this rule. */
export type LetsOf<R extends AnyRule> = Parameters<R['~rule']['lets']>[0];

/** The siblings that this rule reads. */
export type NeedsOf<R extends AnyRule> = R['~rule']['needs'];

/**
 * Any rule at all, for a function that takes or passes on rules.
 *
 * @example
 * const list = <R extends AnyRule>(item: R) => AllOf(MaxItems(100), ArrayOf(item));
 */
export interface AnyRule {
  readonly '~rule': RuleTypes;
}

/** A type that no argument has, so that the compiler's complaint spells out the reason. */
export type Misfit<Why> = { readonly 'This rule does not fit': Why };

/** `unknown` where there is no objection, and else a type that no argument has. */
export type Unless<Why> = [Why] extends [never] ? unknown : Misfit<Why>;

/** Why any of these rules cannot stand on a member of this type; `never` when all can. */
export type Objections<R, Owner, Member> = R extends AnyRule
  ? AnyRule extends R
    ? never
    : Objection<Owner, Member, R['~rule']['out'], FitsOf<R>, LetsOf<R>, NeedsOf<R>>
  : never;

/** What a decorator returns. The compiler refuses all but `void`, and quotes the objection in a one-line error. */
type Verdict<Why> = [Why] extends [never] ? void : Why extends string ? { fix: Why } : Why;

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
export interface Rule<
  Out = unknown,
  Fits = Exclude<Out, Nothing>,
  Lets = Extract<Out, Nothing>,
  S extends Strength = Strength,
  Needs = never,
  // A parameter of its own, so that `Lets` does not decide whether one rule can stand for another.
  Gives = Out | Extract<Lets, Nothing>,
> {
  readonly '~rule': RuleTypes<Out, Fits, Lets, S, Needs, Gives>;
  /** As a standard decorator. */
  <Owner, Member>(
    target: unknown,
    context: MemberContext<Owner, Member> & Unless<Objection<Owner, Member, Out, Fits, Lets, Needs>>,
  ): void;
  /** Under `experimentalDecorators`. Asks only for assignability, which the compiler can decide for a type parameter. */
  <
    Owner extends { readonly [K in Key]?: Fits | Lets | ('firm' extends S ? Out : never) | Nothing },
    Key extends string,
  >(
    target: Owner,
    key: Key & (HasRoom<Owner[Key], Lets> | HasRoom<Owner[Key], Gives>) & Unless<NoSibling<Owner, Needs>>,
    descriptor?: unknown,
  ): void;
  // The other signatures take a rule in the wrong place, so that the error names the fix and lists no overloads.
  <Owner, Member>(
    target: unknown,
    context: MemberContext<Owner, Member>,
  ): Verdict<Objection<Owner, Member, Out, Fits, Lets, Needs>>;
  <Owner extends object, Key extends string>(
    target: Owner,
    key: Key,
    descriptor?: unknown,
  ): Verdict<Objection<Owner, Key extends keyof Owner ? Owner[Key] : unknown, Out, Fits, Lets, Needs>>;
  (target: Class, context?: ClassDecoratorContext): { fix: 'Put this rule on a member, not on the class.' };
}

/**
 * A rule that may also stand on a class whose instances are `Fits`.
 *
 * @example
 * const InOrderOfDates: ClassRule<Stay> = Must((stay: Stay) => stay.start < stay.end);
 */
export interface ClassRule<Fits = unknown, Needs = never, Out = unknown> extends Rule<Out, Fits, never, 'weak', Needs> {
  <C extends Class<Fits>>(target: C & Unless<NoSibling<InstanceType<C>, Needs>>, context?: ClassDecoratorContext): void;
  <C extends Class>(
    target: C,
    context?: ClassDecoratorContext,
  ): C extends Class<Fits>
    ? Verdict<NoSibling<InstanceType<C>, Needs>>
    : { fix: 'Use another rule, or give the class this shape.'; type: Fits };
}

/**
 * A rule that says nothing of the type, such as a label.
 *
 * @example
 * const FirstName: NeutralRule = Label('First name');
 */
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
export type Infer<T> = T extends AnyRule ? T['~rule']['gives'] : T extends Class<infer Instance> ? Instance : never;

type Both<A, B> = [A] extends [B] ? A : [B] extends [A] ? B : A & B;
type Prefer<A, B> = unknown extends A ? B : A;
/** The earlier of two weak types holds for as long as the later rule fits it. */
type Assume<Earlier, R extends AnyRule> = [Earlier] extends [FitsOf<R>]
  ? Prefer<Earlier, R['~rule']['out']>
  : R['~rule']['out'];

/** A list of unknown length counts as one rule. */
type Listed<Rules extends readonly AnyRule[]> = number extends Rules['length'] ? [Rules[number]] : Rules;

type Fold<Rules, Firm, Weak, Fits, Lets, S extends Strength, Needs> = Rules extends readonly [
  infer R extends AnyRule,
  ...infer Rest,
]
  ? R['~rule']['strength'] extends 'convert'
    ? Fold<
        Rest,
        R['~rule']['out'],
        unknown,
        FitsOf<R>,
        Extract<Lets, Nothing> | LetsOf<R>,
        'convert',
        Needs | NeedsOf<R>
      >
    : R['~rule']['strength'] extends 'weak'
      ? Fold<Rest, Firm, Assume<Weak, R>, Both<Fits, FitsOf<R>>, Lets | LetsOf<R>, S, Needs | NeedsOf<R>>
      : Fold<
          Rest,
          Both<Firm, R['~rule']['out']>,
          Weak,
          Both<Fits, FitsOf<R>>,
          Lets | LetsOf<R>,
          S extends 'weak' ? 'firm' : S,
          Needs | NeedsOf<R>
        >
  : Rule<Prefer<Firm, Weak>, Fits, Lets, S, Needs>;

/** The rule that rules come to when they apply to one value, one after the other. */
export type Sequence<Rules extends readonly AnyRule[]> = Fold<
  Listed<Rules>,
  unknown,
  unknown,
  unknown,
  never,
  'weak',
  never
>;

/** A rule as its users get it, giving `Out`. One that says nothing firm of the type may stand on a class too. */
export type RuleOf<R extends AnyRule, Out = R['~rule']['out']> = [R['~rule']['strength'], LetsOf<R>][] extends [
  'weak',
  never,
][]
  ? ClassRule<FitsOf<R>, NeedsOf<R>, Out>
  : Rule<Out, FitsOf<R>, LetsOf<R>, R['~rule']['strength'], NeedsOf<R>>;

/**
 * The output type of rules in sequence, with null and undefined where they allow those. A lone rule skips the fold,
 * which the compiler cannot work out for a type parameter.
 */
export type OutputOf<Rules extends readonly AnyRule[]> = Infer<
  Rules extends readonly [infer Only] ? Only : Sequence<Rules>
>;
