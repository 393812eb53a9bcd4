import { reporter } from '../../engine/report.js';
import { invalid } from '../../locales/english.js';
import type { ClassRule } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import type { Site } from '../../model/spec.js';
import { demand } from '../../result/errors.js';
import { isMessage } from '../../result/message.js';
import { isResult } from '../../result/result.js';
import { demandFunction, placeOf } from '../arguments.js';
import { asyncOperation, type CustomOptions, type Judge, type RuleContext, syncOperation } from './callback.js';

/** The signature of a rule that takes a callback which gives `Answer`. */
export type CustomFactory<Answer> = <
  T,
  Context = unknown,
  Parent = Readonly<Record<string, unknown>>,
  Uses extends string = never,
>(
  callback: (value: T, context: RuleContext<Context, Parent>) => Answer,
  options?: CustomOptions<Uses>,
) => ClassRule<T, NoInfer<Uses>, T>;

/** Reports `failure` for an answer that is false. */
export function predicateJudge(site: Site, failure = site.failure({ invalid })): Judge {
  const refuse = reporter(failure);
  const fix = `${placeOf(site)}: Its predicate returned messages. Use Check for that.`;
  return (answer, run, depth) => {
    if (answer === true) return;
    // A Result or a Message is truthy, so a predicate that returns one would always pass.
    demand(![answer].flat().some((part) => isResult(part) || isMessage(part)), fix);
    if (!answer) refuse(run, depth);
  };
}

/**
 * Takes a value, or on a class an instance, for which the predicate holds.
 *
 * @example
 * class Booking {
 *   @Integer() @Must((seats: number) => seats % 2 === 0, { message: '{label} must be even.' }) seats!: number;
 * }
 */
export const Must: CustomFactory<boolean> = /* @__PURE__ */ ruleFactory('Must', (predicate, options) => {
  demandFunction(predicate);
  return {
    options,
    cross: !!options?.uses,
    operation: (site) => syncOperation(site, predicate, predicateJudge(site)),
  };
});

/**
 * `Must` for a predicate that returns a promise. The predicate runs only when the value's sync rules passed.
 *
 * @example
 * class SignUp {
 *   @Email()
 *   @MustAsync((email: string, { context }: RuleContext<Users>) => context.isFree(email), { kind: 'conflict' })
 *   email!: string;
 * }
 */
export const MustAsync: CustomFactory<boolean | PromiseLike<boolean>> = /* @__PURE__ */ ruleFactory(
  'MustAsync',
  (predicate, options) => {
    demandFunction(predicate);
    return {
      options,
      cross: !!options?.uses,
      operation: (site) => asyncOperation(site, predicate, predicateJudge(site)),
    };
  },
);
