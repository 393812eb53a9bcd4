import { isBlocked } from '../../engine/frame.js';
import { reporter } from '../../engine/report.js';
import { FAILED } from '../../engine/run.js';
import { release, releaseUndecided, trial } from '../../engine/trial.js';
import { fix } from '../../locales/english.js';
import type { AnyRule, Infer, RuleOf, RuleOptions, Sequence } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { demandFunction, syncAt } from '../arguments.js';
import { demandSync, enclosed, readBranch } from '../combining/branch.js';
import { guarded, type RuleContext, waitsOf } from '../custom/callback.js';

/**
 * Repairs a value that has its type but fails the rule, and reports an info. The repaired value must pass the rule.
 *
 * @example
 * class Page {
 *   @Fix(Max(100), () => 100) size = 20;
 * }
 */
export const Fix: <R extends AnyRule, Context = unknown>(
  rule: R,
  repair: (value: Infer<R>, context: RuleContext<Context>) => Infer<R>,
  options?: RuleOptions,
) => RuleOf<Sequence<[R]>> = /* @__PURE__ */ ruleFactory('Fix', (rule, repair, options) => (reader) => {
  demandFunction(repair);
  // `validate` repairs nothing, so there the rule only sets the type.
  const scoped = reader.scope.mode === 'validate' ? reader.adjusted((spec) => ({ ...spec, inactive: true })) : reader;
  const inner = readBranch(scoped, [rule], options);
  if (reader.scope.mode === 'validate') return inner;
  return {
    options,
    inner,
    structural: true,
    operation(site) {
      const model = site.sequence(inner);
      const failure = { ...site.failure({ fix }), options: { severity: 'info' as const, ...options } };
      const waitsFor = waitsOf(site, repair);
      const attemptRepair = guarded(site, repair);
      return {
        kind: 'fix',
        inner: enclosed(model),
        waitsFor,
        bind(engine) {
          demandSync(site, model.operations, engine);
          const runner = engine.with({ stopInMember: false }).value(model);
          // The repaired value comes from the program, and has had no type check yet.
          const recheck = engine.with({ mode: 'validate' }).value({ ...model, admitted: false });
          const notice = reporter(failure);
          return (value, run, depth) => {
            const outcome = trial(runner, value, run, depth);
            if (outcome.passed || outcome.output === FAILED) {
              release(outcome.messages, run);
              return outcome.output;
            }
            if (releaseUndecided(outcome, run)) return outcome.output;
            if (isBlocked(run, waitsFor)) return (release(outcome.messages, run), outcome.output);
            const repaired = syncAt(site, attemptRepair(outcome.output, run, depth), 'ConvertAsync');
            if (repaired === FAILED) return outcome.output;
            const { errors } = run;
            const output = recheck(repaired, run, depth);
            if (run.errors === errors) notice(run, depth);
            return output;
          };
        },
      };
    },
  };
});
