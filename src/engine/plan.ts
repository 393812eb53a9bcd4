import type { Engine, Mode, Plan, Scope } from '../model/model.js';
import { reachable, rootModelOf } from '../model/resolve-class.js';
import type { Target } from '../model/rule-types.js';
import { bodyOf } from '../model/rule.js';
import type { ParseOptions } from '../model/runtime.js';
import { scopeOf } from '../model/scope.js';
import { demand } from '../result/errors.js';
import { engineOf, variantIndex } from './engine.js';
import { interpretValue } from './interpret/value.js';
import { zoneOf } from './types/zone.js';

/** The options of a call that gives none. */
export const NO_OPTIONS: ParseOptions = {};

function createPlan(target: Target, engine: Engine): Plan {
  const value = rootModelOf(target, engine.scope);
  const rule = bodyOf(target);
  const waiting = reachable(value.operations, engine.scope).find((operation) => operation.async !== undefined);
  // A rule is often written inside the call, and so is new each time: compiling it would cost more than it saves.
  const runner = rule ? interpretValue(value, engine) : engine.value(value);
  return { runner, async: waiting && (waiting.async || ((rule ?? target) as { name: string }).name) };
}

/** The plan for a target under these options, made on first use. */
export function planOf(target: Target, mode: Mode, options: ParseOptions): Plan {
  const { coerce = false, unknownKeys = 'strip', stopAtFirstError = false, groups, locale, rules } = options;
  const { newlines, timeZone, wireCase } = options;
  const stopInMember = stopAtFirstError === 'member';
  demand(
    (groups === undefined || Array.isArray(groups)) &&
      (!locale || locale.tag) &&
      (stopInMember || typeof stopAtFirstError === 'boolean'),
    "Use a list for groups, an imported locale for locale, and a boolean or 'member' for stopAtFirstError.",
  );
  if (newlines ?? wireCase) {
    demand(
      /^(lf|keep|),(snake|kebab|)$/.test([newlines, wireCase].join()),
      'Use lf or keep for newlines; snake or kebab for wireCase.',
    );
  }
  if (timeZone !== undefined) zoneOf(timeZone);
  const scope = scopeOf(mode, groups, rules, wireCase);
  const index = variantIndex(coerce, unknownKeys, stopInMember);
  return scope.plans.get(target)?.[index] ?? addPlan(target, scope, index, options);
}

function addPlan(target: Target, scope: Scope, index: number, options: ParseOptions): Plan {
  demand(index >= 0, 'Use true or false for coerce; strip, reject, warn or keep for unknownKeys.');
  const { coerce = false, unknownKeys = 'strip', stopAtFirstError } = options;
  const plan = createPlan(
    target,
    engineOf(scope, { coerce, unknownKeys, stopInMember: stopAtFirstError === 'member' }),
  );
  const plans = scope.plans.get(target) ?? [];
  scope.plans.set(target, plans);
  return (plans[index] = plan);
}
