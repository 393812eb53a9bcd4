import { reporter } from '../../engine/report.js';
import { halting, releaseUndecided, trial } from '../../engine/trial.js';
import { not } from '../../locales/english.js';
import { inferType } from '../../model/infer-type.js';
import type { Operation } from '../../model/model.js';
import type { AnyRule, ClassRule, FitsOf, Infer, NeedsOf, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import type { NamedSpec } from '../../model/spec.js';
import type { Literal, Widen } from '../values/value-set.js';
import { demandSync, readBranch } from './branch.js';

const isIdle = (spec: NamedSpec): boolean => spec.inactive || !!(spec.inner ?? spec.branches)?.every(isIdle);

/** Only exact JSON Schema keywords can be negated: negating looser ones would refuse valid values. */
const withExactSchema = (operation: Operation): Operation =>
  operation.kind === 'test' && operation.exactSchema ? { ...operation, schema: operation.exactSchema } : operation;

/**
 * Takes a value for which the rule gives an error. The value must still have the type that the rule implies.
 *
 * @example
 * class SignUp {
 *   @Not(Contains(' '), { message: '{label} must not contain spaces.' }) username!: string;
 * }
 */
export const Not: <R extends AnyRule>(
  rule: R,
  options?: RuleOptions,
) => ClassRule<FitsOf<R>, NeedsOf<R>, Infer<R> extends Literal ? Widen<Infer<R>> : unknown> =
  /* @__PURE__ */ ruleFactory('Not', (rule, options) => (reader) => {
    const branches = readBranch(reader, [rule], options);
    return {
      options,
      branches,
      implies: (place) => inferType(branches, place),
      operation(site) {
        // A rule whose group is off passes every value, so its negation would refuse every value.
        if (branches.every(isIdle)) return undefined;
        const model = site.sequence(branches);
        const failure = site.failure({ not });
        return {
          failure,
          kind: 'not',
          inner: { ...model, operations: model.operations.map(withExactSchema) },
          bind(engine) {
            demandSync(site, model.operations, engine);
            const runner = engine.value(model);
            const refuse = reporter(failure);
            return (value, run, depth) => {
              const { count } = halting(run);
              const outcome = trial(runner, value, run, depth);
              // The errors that halted a trial may be ones that a combinator inside would have forgiven.
              if (outcome.passed || halting(run).count > count) refuse(run, depth);
              else releaseUndecided(outcome, run);
              return value;
            };
          },
        };
      },
    };
  });
