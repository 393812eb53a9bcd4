import { builtInType, instanceType } from '../../engine/types/of-value.js';
import type { AnyRule, Class, Rule, RuleOf, Sequence, TypeOptions } from '../../model/rule-types.js';
import { bodyOf, ruleFactory } from '../../model/rule.js';
import { demand } from '../../result/errors.js';

interface IsFactory {
  (type: StringConstructor, options?: TypeOptions): Rule<string>;
  (type: NumberConstructor, options?: TypeOptions): Rule<number>;
  (type: BooleanConstructor, options?: TypeOptions): Rule<boolean>;
  (type: BigIntConstructor, options?: TypeOptions): Rule<bigint>;
  <R extends AnyRule>(valueType: R, options?: TypeOptions): RuleOf<Sequence<[R]>>;
  <T extends object>(type: Class<T>, options?: TypeOptions): Rule<T, object, T>;
}

const CONTAINER_CLASSES: unknown[] = [Object, Array, Set, Map];

/**
 * Gives a value its type: `String`, `Number`, `Boolean`, `Date`, `BigInt` or a value type. With another class, such as
 * `File`, it takes instances as they are. NaN and the infinities are not numbers.
 *
 * @example
 * class Event {
 *   @Is(Date) startsAt!: Date;
 *   @Is(Boolean) isPublic = false;
 * }
 */
export const Is: IsFactory = /* @__PURE__ */ ruleFactory('Is', (type, options) => (reader) => {
  if (bodyOf(type)) {
    demand(!options?.severity, 'Presence and type failures are always errors. Remove the severity.');
    const inner = reader.read([type], options);
    // The options apply to every failure of the value type, and those failures stay errors.
    return [
      ...inner.map((spec) => ({ ...spec, options: { ...spec.options, ...options } })),
      { name: 'Is', options, declaresType: true },
    ];
  }
  demand(
    typeof type === 'function' && type.prototype && !CONTAINER_CLASSES.includes(type),
    'Give it String, Number, Boolean, Date, BigInt or a value type; else use Nested, ArrayOf, RecordOf or Anything.',
  );
  return { options, declaresType: true, type: builtInType(type) ?? instanceType(type) };
});
