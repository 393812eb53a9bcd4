// Why a rule cannot stand on a member, in words that the compiler quotes. `Out`, `Fits`, `Lets` and `Needs` are those of `Rule`.

/** `unknown` if the member can hold `Lets`. In a list, unlike in a tuple, a type parameter is compared at once. */
export type HasRoom<Member, Lets> = Lets[] extends Member[] ? unknown : never;

/** Names each of these members that the class lacks. Computed names cannot be checked. */
export type NoSibling<Owner, Needs> = string extends Needs
  ? never
  : `The class has no public member ${Exclude<Needs, keyof Owner> & (string | number)}.`;

type Suits<Member, Fits, Lets> = unknown extends Member
  ? true
  : [NonNullable<Member>, Lets] extends [Fits, Member]
    ? true
    : false;

/** The fix where the rule would suit the items of a container; else `Otherwise`. */
type ForItems<Member, Fits, Lets, Otherwise> = [Member] extends [readonly (infer Item)[]]
  ? Suits<Item, Fits, Lets> extends true
    ? 'The member is a list. To check its items, put this rule inside ArrayOf().'
    : Otherwise
  : [Member] extends [ReadonlyMap<unknown, infer Item>]
    ? Suits<Item, Fits, Lets> extends true
      ? 'The member is a Map. To check its values, put this rule inside MapOf().'
      : Otherwise
    : [Member] extends [ReadonlySet<infer Item>]
      ? Suits<Item, Fits, Lets> extends true
        ? 'The member is a Set. To check its items, put this rule inside SetOf().'
        : Otherwise
      : string extends keyof Member
        ? Suits<Member[string & keyof Member], Fits, Lets> extends true
          ? 'The member is a record. To check its values, put this rule inside RecordOf().'
          : Otherwise
        : Otherwise;

/** The fix where the rule gives one kind of container, and the member is another or none. */
type ForContainer<Member, Out, Otherwise> = [Out, Member] extends [readonly unknown[], ReadonlySet<unknown>]
  ? 'The member is a Set. Use SetOf().'
  : [Out, Member] extends [ReadonlySet<unknown>, readonly unknown[]]
    ? 'The member is a list. Use ArrayOf(), and Unique() against duplicates.'
    : [Out, Member] extends [Readonly<Record<string, unknown>>, ReadonlyMap<unknown, unknown>]
      ? 'The member is a Map. Use MapOf().'
      : Otherwise;

type Fix<Member, Out, Fits, Lets> = [Lets] extends [Member | null | undefined]
  ? [NonNullable<Member>] extends [Fits]
    ? [Lets] extends [Member | undefined]
      ? 'This rule lets the member be absent. Write ? after its name, or remove the rule if it has a default.'
      : 'This rule lets null in. Add | null to the type of the member.'
    : Mismatch<NonNullable<Member>, Out, Fits, Lets>
  : Mismatch<NonNullable<Member>, Out, Fits, Lets>;

type Mismatch<Member, Out, Fits, Lets> = ForItems<
  Member,
  Fits,
  NonNullable<Lets>,
  ForContainer<
    Member,
    Out,
    { fix: 'Use another rule, or give the member this type.'; type: unknown extends Out ? Fits : Out }
  >
>;

/** Why a rule cannot stand on this member of `Owner`; `never` when it can. */
export type Objection<Owner, Member, Out, Fits, Lets, Needs> =
  Suits<Member, Fits, Lets> extends true ? NoSibling<Owner, Needs> : Fix<Member, Out, Fits, Lets>;
