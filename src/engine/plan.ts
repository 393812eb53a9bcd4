import { rootModelOf } from '../model/resolve-class.js';
import type { Target } from '../model/rule-types.js';
import { bodyOf } from '../model/rule.js';
import type { Engine, ParseOptions, Runner } from '../model/runtime.js';
import { type RuleSet, scopeOf } from '../model/scope.js';
import { store } from '../model/store.js';
import { reachableSteps } from '../model/walk.js';
import { demand } from '../result/errors.js';
import { closureValue } from './closures/value.js';
import { engineOf } from './engine.js';

/** A target, ready to run. */
export interface Plan {
  readonly runner: Runner;
  /** Where its first async rule stands, if it has any. */
  readonly async: string | undefined;
}

/** The options of a call that gives none. */
export const NO_OPTIONS: ParseOptions = {};

const plansByEngine = new WeakMap<Engine, WeakMap<object, Plan>>();

function engineFor(checking: boolean, options: ParseOptions): Engine {
  const { coerce = false, unknownKeys = 'strip', stopAtFirstError = false, groups = [], locale } = options;
  demand(
    Array.isArray(groups) &&
      (!locale || locale.tag) &&
      (stopAtFirstError === 'member' || typeof stopAtFirstError === 'boolean'),
    "Use a list for groups, an imported locale for locale, and a boolean or 'member' for stopAtFirstError.",
  );
  return engineOf(scopeOf(checking, groups, options.rules), coerce, unknownKeys, stopAtFirstError === 'member');
}

function plansOf(engine: Engine): WeakMap<object, Plan> {
  let plans = plansByEngine.get(engine);
  if (!plans) plansByEngine.set(engine, (plans = new WeakMap()));
  return plans;
}

function createPlan(target: Target, engine: Engine): Plan {
  const model = rootModelOf(target, engine.scope);
  const rule = bodyOf(target);
  const waiting = reachableSteps([model], engine.scope).find((step) => step.async);
  // A rule is often written inside the call, and so is new each time: compiling it would cost more than it saves.
  const runner = rule ? closureValue(model, engine) : engine.value(model);
  return { runner, async: waiting && (waiting.member || ((rule ?? target) as { name: string }).name) };
}

// The plans of calls without options, for parsing and for checking, which skip the search for their engine.
let plainPlans: WeakMap<object, Plan>[] = [];
// The same for calls whose only choice of engine is a rule set.
let plansByRules: WeakMap<RuleSet, WeakMap<object, Plan>[]>;
let plainRevision = -1;

function plainPlansOf({ coerce, unknownKeys, stopAtFirstError, groups, locale, rules }: ParseOptions) {
  if (!rules || (coerce ?? unknownKeys ?? stopAtFirstError ?? groups) !== undefined || (locale && !locale.tag)) return;
  let plans = plansByRules.get(rules);
  if (!plans) plansByRules.set(rules, (plans = []));
  return plans;
}

/** The plan for a target under these options, made on first use. */
export function planOf(target: Target, checking: boolean, options: ParseOptions): Plan {
  if (plainRevision !== store.revision) {
    plainRevision = store.revision;
    plainPlans = [];
    plansByRules = new WeakMap();
  }
  const plain = options === NO_OPTIONS ? plainPlans : plainPlansOf(options);
  const known = plain?.[checking ? 1 : 0]?.get(target);
  if (known) return known;

  const engine = engineFor(checking, options);
  const plans = plansOf(engine);
  if (plain) plain[checking ? 1 : 0] = plans;
  let plan = plans.get(target);
  if (!plan) {
    plan = createPlan(target, engine);
    plans.set(target, plan);
  }
  return plan;
}
