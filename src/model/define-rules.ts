import { demand } from '../result/errors.js';
import type { AnyRule, Class } from './rule-types.js';
import { rulesToExtend } from './store.js';

/** A rule that a member of this type can carry. */
type RuleFor<Member> = unknown extends Member
  ? AnyRule
  : { readonly '~rule': { readonly lets: Member; readonly takes?: (member: NonNullable<Member>) => void } } & AnyRule;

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
export function defineRules<C extends Class>(
  target: C,
  members: { readonly [Key in keyof InstanceType<C>]?: readonly RuleFor<InstanceType<C>[Key]>[] },
  classRules: readonly AnyRule[] = [],
): C {
  demand(typeof target === 'function' && target.prototype, 'defineRules takes a class first.');
  for (const [key, rules] of Object.entries(members)) {
    demand(Array.isArray(rules), `${target.name}.${key}: Give its rules as a list, such as [Email()].`);
    rulesToExtend(target, key).push(...(rules as unknown[]));
  }
  rulesToExtend(target).push(...classRules);
  return target;
}
