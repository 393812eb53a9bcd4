import { isBlocked } from '../../engine/frame.js';
import { FAILED } from '../../engine/run.js';
import { inferType } from '../../model/infer-type.js';
import type { AnyRule, ClassRule, FitsOf, NeedsOf, OutputOf, Sequence } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { givesType } from '../../model/walk.js';
import { demand } from '../../result/errors.js';
import { demandFunction, splitOptions, syncAt } from '../arguments.js';
import { type CustomOptions, guarded, type RuleContext, waitsOf } from '../custom/callback.js';
import type { Widen } from '../values/value-set.js';
import { enclosed, readBranch } from './branch.js';
import { rewordingRunner } from './reword.js';

type Predicate<T, Context, Parent> = (value: T, context: RuleContext<Context, Parent>) => boolean;

// A predicate that names a wider type than the rules fit, such as a union, is trusted to pick the values for them.
type WhenRule<T, Rules extends readonly AnyRule[], Uses = never> = unknown extends T
  ? ClassRule<FitsOf<Sequence<Rules>>, NeedsOf<Sequence<Rules>> | Uses, Widen<OutputOf<Rules>>>
  : ClassRule<T, NeedsOf<Sequence<Rules>> | Uses, T>;

interface WhenFactory {
  <T, Rules extends readonly AnyRule[], Context = unknown, Parent = Readonly<Record<string, unknown>>>(
    predicate: Predicate<T, Context, Parent>,
    ...rules: Rules
  ): WhenRule<T, Rules>;
  <
    T,
    Rules extends readonly AnyRule[],
    Context = unknown,
    Parent = Readonly<Record<string, unknown>>,
    Uses extends string = never,
  >(
    predicate: Predicate<T, Context, Parent>,
    ...rules: [...Rules, CustomOptions<Uses>]
  ): WhenRule<T, Rules, NoInfer<Uses>>;
}

/**
 * Runs the rules only when the predicate holds. The predicate gets the value and its context, as a custom rule does.
 *
 * @example
 * class Address {
 *   @Length(2) country!: string;
 *   @When((_, { parent }) => parent.country === 'US', Pattern(/^\d{5}$/)) postalCode!: string;
 * }
 */
export const When: WhenFactory = /* @__PURE__ */ ruleFactory('When', (predicate, ...args) => (reader) => {
  demandFunction(predicate);
  const [rules, options] = splitOptions<CustomOptions>(args);
  const branches = readBranch(reader, rules, options);
  return {
    options,
    branches,
    cross: !!options?.uses,
    implies: (place) => inferType(branches, place),
    operation(site) {
      const inner = enclosed(site.sequence(branches));
      demand(
        !inner.operations.some(givesType) || site.type.name === 'any',
        'The type of a value cannot hang on a condition. Use Union or AnyOf, or add Anything().',
      );
      const waitsFor = waitsOf(site, predicate);
      const holds = guarded(site, predicate);
      return {
        kind: 'when',
        inner,
        waitsFor,
        bind(engine) {
          const runner = rewordingRunner(inner, site, engine);
          return (value, run, depth) => {
            const answer = !isBlocked(run, waitsFor) && syncAt(site, holds(value, run, depth), 'CheckAsync');
            return answer && answer !== FAILED ? runner(value, run, depth) : value;
          };
        },
      };
    },
  };
});
