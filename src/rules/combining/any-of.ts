import { FAILED, recall } from '../../engine/run.js';
import { isUndecided, release, type Trial, trial } from '../../engine/trial.js';
import { stringType } from '../../engine/types/primitives.js';
import { anyType, inferType } from '../../model/infer-type.js';
import type { Engine, Value, ValueType } from '../../model/model.js';
import type { AnyRule, FitsOf, Infer, LetsOf, NeedsOf, Rule, RuleOf, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import type { Run, Runner } from '../../model/runtime.js';
import type { NamedSpec, Place, Site } from '../../model/spec.js';
import type { Path } from '../../result/path.js';
import { splitOptions } from '../arguments.js';
import type { Lenient, StrictOptions } from '../values/value-set.js';
import { reportAlternatives } from './alternatives.js';
import { areShallow, demandSync, enclosed, readAlternative } from './branch.js';

type Converting<R> = R extends { readonly '~rule': { readonly strength: 'convert' } } ? R : never;
type StrengthOf<R extends AnyRule> = [Converting<R>] extends [never]
  ? R['~rule']['strength'] extends 'weak'
    ? 'weak'
    : 'firm'
  : 'convert';

/** The types that single alternatives demand. The member's declared type must include each of them. */
type Demanded<R, Fits> = R extends AnyRule
  ? R['~rule']['strength'] extends 'weak'
    ? never
    : [Fits] extends [FitsOf<R>]
      ? never
      : Infer<R>
  : never;

/** The rule that takes what any of the rules in the union `R` takes. */
type Either<R extends AnyRule> = Rule<
  Infer<R>,
  FitsOf<R>,
  LetsOf<R> | Demanded<R, FitsOf<R>>,
  StrengthOf<R>,
  NeedsOf<R>
>;

interface AnyOfFactory {
  <Rules extends readonly AnyRule[]>(...rules: Rules): RuleOf<Either<Rules[number]>>;
  <Rules extends readonly AnyRule[]>(...rules: [...Rules, StrictOptions]): RuleOf<Either<Rules[number]>>;
  <Rules extends readonly AnyRule[]>(...rules: [...Rules, RuleOptions]): Lenient<Either<Rules[number]>>;
}

/** The type that all alternatives share; for several types, one that leaves the choice to them. */
function commonType(alternatives: readonly NamedSpec[][], place: Place): ValueType | undefined {
  if (place.scope.mode === 'validate' && alternatives.flat().some((spec) => spec.converts)) return anyType;
  const types = alternatives.map((specs) => inferType(specs, { ...place, hint: undefined }));
  if (!types.every((type) => type !== undefined)) return undefined;
  const isShared = types.every((type) => type.name === types[0]!.name && !/any|instance/.test(type.name));
  if (!isShared) return { ...anyType, takesText: types.some((type) => type.takesText) };
  return types.every(({ scale }) => scale?.name === types[0]!.scale?.name) ? types[0] : stringType;
}

/** Tries the alternatives up to the first that passes. */
function tryInTurn(runners: readonly Runner[], value: unknown, run: Run, depth: number): Trial[] {
  const trials: Trial[] = [];
  for (const runner of runners) {
    const outcome = trial(runner, value, run, depth);
    trials.push(outcome);
    if (outcome.passed || outcome.messages.some(isUndecided)) break;
  }
  return trials;
}

type Kept = Map<object, { readonly path: Path; readonly trials: Trial[] }>;

// Keeping the trials of a million objects would fill the heap. So only the most recent are kept, and those that took
// many more trials inside them.
const RECENT = 1000;
const COSTLY = 100;

/**
 * In a recursive class each alternative runs the same children again, which doubles the work at every level. So the
 * trials of an object are kept, for when the run comes back to it in the same place.
 */
function tryOnce(runners: readonly Runner[], value: object, run: Run, depth: number): Trial[] {
  const { recent, costly } = recall(run, runners, (): Record<'recent' | 'costly', Kept> => ({
    recent: new Map(),
    costly: new Map(),
  }));
  const earlier = recent.get(value) ?? costly.get(value);
  if (earlier?.path.length === depth && earlier.path.every((key, index) => key === run.path[index])) {
    return earlier.trials;
  }
  const work = recall(run, 'alternatives', () => ({ count: 0 }));
  const before = ++work.count;
  const trials = tryInTurn(runners, value, run, depth);
  if (recent.size >= RECENT) recent.clear();
  (work.count - before > COSTLY ? costly : recent).set(value, { path: run.path.slice(0, depth), trials });
  return trials;
}

function bindAlternatives(children: readonly Value[], site: Site, engine: Engine): Runner {
  demandSync(
    site,
    children.flatMap((child) => child.operations),
    engine,
  );
  const { options } = site.spec;
  const runners = children.map((child) => engine.with({ stopInMember: false }).value(child));
  return (value, run, depth) => {
    const trials =
      typeof value === 'object' ? tryOnce(runners, value!, run, depth) : tryInTurn(runners, value, run, depth);
    const last = trials.at(-1)!;
    const undecided = last.messages.filter(isUndecided);
    if (last.passed || undecided.length) {
      release(last.passed ? last.messages : undecided, run);
      return last.passed ? last.output : FAILED;
    }
    // A value that has the type of no alternative is an error, whatever the severity.
    const typed = trials.find(({ output }) => output !== FAILED);
    reportAlternatives(trials, site, typed ? options : { ...options, severity: 'error' }, run, depth);
    return typed ? typed.output : FAILED;
  };
}

/**
 * Takes a value that passes one of the rules, and gives what the first such rule gives. When none passes, its one message
 * keeps why each failed, in `params.alternatives`.
 *
 * @example
 * class Invite {
 *   @AnyOf(Email(), E164()) contact!: string; // "Contact must be an e-mail address or a phone number."
 * }
 */
export const AnyOf: AnyOfFactory = /* @__PURE__ */ ruleFactory('AnyOf', (...args) => (reader) => {
  const [rules, options] = splitOptions(args);
  const alternatives = rules.map((rule) => readAlternative(reader, [rule], options));
  const branches = alternatives.flat();
  return {
    options,
    branches,
    structural: true,
    converts: branches.some((spec) => spec.converts),
    implies: (place) => commonType(alternatives, place),
    operation(site) {
      const children = alternatives.map((specs) => site.sequence(specs));
      return {
        kind: 'anyOf',
        options: children.map(enclosed),
        shallow: areShallow(children),
        failure: site.failure({}),
        bind: (engine) => bindAlternatives(children, site, engine),
      };
    },
  };
});
