import { objectOf, sectionType } from '../../engine/kinds/section.js';
import type { Class, Rule, TypeOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { demand } from '../../result/errors.js';
import { classFrom } from '../arguments.js';

interface NestedFactory {
  (options?: TypeOptions): Rule<object>;
  <T extends object>(target: () => Class<T>, options?: TypeOptions): Rule<T, object, T>;
  (target: undefined, options?: TypeOptions): Rule<object>;
}

/**
 * Takes an object by the rules of another class, and gives an instance of it. The class may be left out where
 * `design:type` was emitted.
 *
 * @example
 * class Order {
 *   @Nested(() => Address) address!: Address;
 * }
 */
export const Nested: NestedFactory = /* @__PURE__ */ ruleFactory('Nested', (first: unknown, second) => {
  const [thunk, options] = typeof first === 'object' ? [undefined, first as TypeOptions] : [first, second];
  return {
    options,
    declaresType: true,
    structural: true,
    type: sectionType,
    targets: thunk === undefined ? [] : [() => classFrom(thunk)],
    operation({ specs, spec, hint, standIn }) {
      // A subclass may narrow the member, and then its class takes the place of the inherited one.
      const all = specs.filter((other) => other.targets);
      if (all.at(-1) !== spec) return undefined;
      const classes = all.flatMap((other) => other.targets!.map((target) => target()));
      const target = classes.at(-1) ?? hint?.target;
      demand(target, 'Its class cannot be known. Write Nested(() => Class).');
      demand(
        classes.every((other) => other === target || target.prototype instanceof other),
        `${target.name} does not extend the class that it replaces. Add Override().`,
      );
      return objectOf(standIn?.(target) ?? target);
    },
  };
});
