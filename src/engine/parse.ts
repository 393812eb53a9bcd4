import type { Mode, Plan } from '../model/model.js';
import type { Infer, Target } from '../model/rule-types.js';
import { createRule } from '../model/rule.js';
import type { ParseOptions, ValidateOptions } from '../model/runtime.js';
import { DefinitionError, demand } from '../result/errors.js';
import type { Result } from '../result/result.js';
import { classOf } from './engine.js';
import { conclude, execute } from './execute.js';
import { NO_OPTIONS, planOf } from './plan.js';
import { createRun } from './run.js';

/** The plan for a sync call, which must not skip async rules. */
export function syncPlanOf(target: Target, mode: Mode, options: ParseOptions): Plan {
  const plan = planOf(target, mode, options);
  if (plan.async !== undefined) {
    throw new DefinitionError(`${plan.async} has async rules. Use parseAsync or validateAsync.`);
  }
  return plan;
}

/** Runs a target on a value, as input or as it is. */
export function runSync<T>(target: Target, value: unknown, mode: Mode, options = NO_OPTIONS): Result<T> {
  const { runner } = syncPlanOf(target, mode, options);
  const run = createRun(options);
  return conclude(execute(runner, value, run), run);
}

/** A rule that throws `error` inside the run, where it becomes a message as any other from a getter or a proxy. */
function throwing(error: unknown): Target {
  const rethrow = () => {
    throw error;
  };
  return createRule('validate', () => ({ operation: () => ({ kind: 'report', bind: () => rethrow }) }));
}

/** The class whose rules an instance is checked by. */
export function targetOf(instance: unknown): Target {
  let target;
  try {
    target = typeof instance === 'object' && instance && classOf(instance);
  } catch (error) {
    return throwing(error);
  }
  demand(target && target !== Object, 'validate takes an instance of a class with rules. For plain data, use parse.');
  return target as Target;
}

/**
 * Checks untrusted data and gives a new instance of `target`, or its value when `target` is a rule. It never changes
 * `input`, and no input makes it throw.
 *
 * @example
 * const result = parse(PlaceOrder, request.body);
 * const page = parse(Integer(), '2', { coerce: true });
 */
export function parse<T extends Target>(target: T, input: unknown, options?: ParseOptions): Result<Infer<T>> {
  return runSync(target, input, 'parse', options);
}

/**
 * Checks an existing instance as it is, with no conversion and no copy. Throws for an object whose class has no rules.
 *
 * @example
 * order.lines.push(line);
 * if (validate(order).isValid) save(order);
 */
export function validate<T extends object>(instance: T, options?: ValidateOptions): Result<T> {
  return runSync(targetOf(instance), instance, 'validate', options);
}
