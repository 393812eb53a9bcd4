import { FAILED } from '../../engine/run.js';
import { inferType } from '../../model/infer-type.js';
import type { AnyRule, ClassRule, Sequence } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { demand, sync } from '../../result/errors.js';
import { demandFunction, splitOptions } from '../arguments.js';
import { accessFor, type CustomOptions, guarded, type RuleContext } from '../custom/callback.js';
import { enclosing, readBranch } from './branch.js';
import { rewordingRunner } from './reword.js';

type Predicate<T, Context, Parent> = (value: T, context: RuleContext<Context, Parent>) => boolean;

// A predicate that takes anything can pick the values that the rules fit.
type WhenRule<T, Rules extends readonly AnyRule[]> = ClassRule<
  T,
  Sequence<Rules>['needs'],
  unknown extends T ? Sequence<Rules>['out'] : T
>;

interface WhenFactory {
  <T, Rules extends readonly AnyRule[], Context = unknown, Parent = Readonly<Record<string, unknown>>>(
    predicate: Predicate<T, Context, Parent>,
    ...rules: Rules
  ): WhenRule<T, Rules>;
  <T, Rules extends readonly AnyRule[], Context = unknown, Parent = Readonly<Record<string, unknown>>>(
    predicate: Predicate<T, Context, Parent>,
    ...rules: [...Rules, CustomOptions]
  ): WhenRule<T, Rules>;
}

/**
 * Runs the rules only when the predicate holds. It gets the value and its context, as a custom rule does.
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
    step(site) {
      const model = site.sequence(branches);
      const step = enclosing([model]);
      demand(
        !step.contents || site.type.name === 'any',
        'The type of a value cannot hang on a condition. Use Union or AnyOf, or add Anything().',
      );
      const { stager, isBlocked } = accessFor(site, predicate);
      const holds = guarded(site, predicate);
      return {
        ...step,
        stager,
        // The predicate may look inside a container, whatever the rules do.
        shallow: false,
        contents: false,
        bind(engine) {
          const runner = rewordingRunner(model, site, engine);
          return (value, run, depth) => {
            const answer = !isBlocked(run) && sync(holds(value, run, depth), 'CheckAsync in place of When');
            return answer && answer !== FAILED ? runner(value, run, depth) : value;
          };
        },
      };
    },
  };
});
