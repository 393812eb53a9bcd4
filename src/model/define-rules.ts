import { demand } from '../result/errors.js';
import type { AnyRule, Class, Misfit, Objections } from './rule-types.js';
import { rulesToExtend } from './store.js';

type Unless<Objection> = [Objection] extends [never] ? unknown : Objection;

/** Holds each list of rules to its member, as the decorators' own signatures do. Computed names cannot be checked. */
type Fitting<Owner, Members> = {
  readonly [Key in keyof Members]: Key extends keyof Owner
    ? Unless<Objections<Members[Key] extends readonly (infer R)[] ? R : never, Owner, Owner[Key]>>
    : string extends Key
      ? unknown
      : [keyof Owner] extends [never]
        ? unknown
        : Misfit<['the class has no member', Key]>;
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
