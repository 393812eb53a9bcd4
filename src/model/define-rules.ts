import { demand } from '../result/errors.js';
import type { HasRoom, NoSibling } from './objections.js';
import type { AnyRule, Class, LetsOf, NeedsOf, Objections, Unless } from './rule-types.js';
import { rulesToExtend } from './store.js';

/** Asks only for assignability, which the compiler can decide for a type parameter too. */
type Assignable<R extends AnyRule, Owner, Member> = {
  readonly [index: number]: { readonly '~rule': { readonly fits: (member: NonNullable<Member>) => void } };
} & HasRoom<Member, LetsOf<R>> &
  Unless<NoSibling<Owner, NeedsOf<R>>>;

/** Checks each list of rules against its member's type, as decorators do. Computed names cannot be checked. */
type Fitting<Owner, Members extends Readonly<Record<string, readonly AnyRule[]>>> = {
  readonly [Key in keyof Members]: Key extends keyof Owner
    ? Assignable<Members[Key][number], Owner, Owner[Key]> | Unless<Objections<Members[Key][number], Owner, Owner[Key]>>
    : [keyof Owner] extends [never]
      ? unknown
      : Unless<NoSibling<Owner, Key>>;
};

/**
 * Does what decorators do, without their syntax. Rules for the class itself come third.
 *
 * @example
 * class Line {
 *   sku!: string;
 *   quantity!: number;
 * }
 * defineRules(Line, { sku: [NonEmpty()], quantity: [Integer(), Positive()] });
 */
export function defineRules<
  C extends Class,
  const Members extends Readonly<Record<string, readonly AnyRule[]>>,
  OnClass extends AnyRule = never,
>(
  target: C,
  members: Members & NoInfer<Fitting<InstanceType<C>, Members>>,
  classRules?: readonly OnClass[] & NoInfer<Unless<Objections<OnClass, InstanceType<C>, InstanceType<C>>>>,
): C {
  demand(typeof target === 'function' && target.prototype, 'defineRules takes a class first.');
  for (const [key, rules] of Object.entries(members)) {
    demand(Array.isArray(rules), `${target.name}.${key}: Give its rules as a list, such as [Email()].`);
    rulesToExtend(target, key).push(...(rules as unknown[]));
  }
  rulesToExtend(target).push(...(classRules ?? []));
  return target;
}
