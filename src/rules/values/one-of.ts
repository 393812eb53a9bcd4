import { reporter } from '../../engine/report.js';
import { oneOf } from '../../locales/english.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { type Literal, memberOperation, type StrictOptions, valueSetOf, type Widen } from './value-set.js';

interface OneOfFactory {
  <const V extends Literal>(values: readonly V[], options?: StrictOptions): Rule<V, Widen<V>, V>;
  <V extends Literal>(values: readonly V[], options: RuleOptions): Rule<Widen<V>, Widen<V>, Widen<V>>;
}

/**
 * Takes one of the listed values, whose type it implies.
 *
 * @example
 * class Order {
 *   @OneOf(['open', 'paid']) status!: 'open' | 'paid';
 * }
 */
export const OneOf: OneOfFactory = /* @__PURE__ */ ruleFactory('OneOf', (values, options) => {
  const set = valueSetOf(values);
  return {
    options,
    ...(set.reader ? { implies: set.type } : { type: set.type }),
    operation(site) {
      const failure = site.failure({ oneOf }, { values });
      const schema = { enum: values };
      if (!set.reader) return { kind: 'test', isExact: true, failure, schema, test: set.has };
      const refuse = reporter(failure);
      return {
        kind: 'read',
        failure,
        schema,
        ...memberOperation(set, (value, run, depth) => (refuse(run, depth), value)),
      };
    },
  };
});
