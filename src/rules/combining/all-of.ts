import type { AnyRule, RuleOf, RuleOptions, Sequence } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import type { NamedSpec, Spec } from '../../model/spec.js';
import { demand } from '../../result/errors.js';
import { splitOptions } from '../arguments.js';
import type { Lenient, StrictOptions } from '../values/value-set.js';
import { areShallow, demandSync, enclosed } from './branch.js';
import { rewordingRunner, rewords } from './reword.js';

interface SequenceFactory {
  <Rules extends readonly AnyRule[]>(...rules: Rules): RuleOf<Sequence<Rules>>;
  <Rules extends readonly AnyRule[]>(...rules: [...Rules, StrictOptions]): RuleOf<Sequence<Rules>>;
  <Rules extends readonly AnyRule[]>(...rules: [...Rules, RuleOptions]): Lenient<Sequence<Rules>>;
}

function sequenceSpec(inner: readonly NamedSpec[], inOrder: boolean, options?: RuleOptions): Spec {
  return {
    options,
    inner,
    structural: true,
    converts: inner.some((spec) => spec.converts),
    operation(site) {
      const model = { ...site.sequence(site.spec.inner!), inOrder };
      const { operations } = model;
      demand(
        !operations.some((operation) => operation.kind === 'convert' && operation.deferral),
        "ConvertAsync cannot go inside it. Make it the member's last rule.",
      );
      return {
        kind: 'all',
        inner: enclosed(model),
        shallow: areShallow([model]),
        failure: site.failure({}),
        bind(engine) {
          if (inOrder) demandSync(site, operations.slice(0, -1), engine);
          return rewordingRunner(model, site, engine);
        },
      };
    },
  };
}

/**
 * Runs all the rules and reports every failure. Also use it to name a set of rules for reuse.
 *
 * @example
 * const Username = AllOf(Trim(), MinLength(3), Pattern(/^\w+$/));
 * class SignUp {
 *   @Username username!: string;
 * }
 */
export const AllOf: SequenceFactory = /* @__PURE__ */ ruleFactory('AllOf', (...args) => (reader) => {
  const [rules, options] = splitOptions(args);
  const inner = reader.read(rules, options);
  return rewords(options) ? sequenceSpec(inner, false, options) : inner;
});

/**
 * Runs the rules one by one and stops at the first error, so that a costly rule can stand behind a cheap one.
 *
 * @example
 * class Import {
 *   @InOrder(MaxItems(1000), ArrayOf(Nested(() => Row))) rows!: Row[];
 * }
 */
export const InOrder: SequenceFactory = /* @__PURE__ */ ruleFactory('InOrder', (...args) => (reader) => {
  const [rules, options] = splitOptions(args);
  return sequenceSpec(reader.read(rules, options), true, options);
});
