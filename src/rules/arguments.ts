import type { Class, RuleOptions } from '../model/rule-types.js';
import { bodyOf } from '../model/rule.js';
import type { Site } from '../model/spec.js';
import { demand, isThenable, located, sync } from '../result/errors.js';

/** Splits the arguments of a rule that takes any number of rules and then, perhaps, options. */
export function splitOptions<Options = RuleOptions>(args: readonly unknown[]): [unknown[], Options | undefined] {
  const last = args.at(-1);
  const hasOptions = args.length > 0 && typeof last !== 'function' && !Array.isArray(last) && !bodyOf(last);
  const rules = hasOptions ? args.slice(0, -1) : [...args];
  demand(rules.length, 'Give it at least one rule.');
  return [rules, hasOptions ? (last as Options) : undefined];
}

/** Refuses a count that is no whole number from zero up. */
export function demandCount(count: number): void {
  demand(Number.isInteger(count) && count >= 0, 'Give it a whole number from 0 up.');
}

/** Refuses a callback that is no function. */
export function demandFunction(callback: unknown): void {
  demand(typeof callback === 'function' && !bodyOf(callback), 'Give it a function.');
}

/** The class and the member that a rule stands on; empty outside a class. */
export const memberOf = ({ owner, key }: Site): string => [owner?.target.name, key].filter(Boolean).join('.');

/** Where a rule stands, for a mistake that shows only after the model is resolved. */
export const placeOf = (site: Site): string => [memberOf(site), site.spec.name].filter(Boolean).join(': ');

/** Passes on what a rule's sync callback returned, unless that is a promise. */
export const syncAt = <T>(site: Site, answer: T, asyncTwin: string): T =>
  isThenable(answer) ? located(placeOf(site), () => sync(answer, asyncTwin)) : answer;

/** The class behind `() => Class`. */
export function classFrom(thunk: unknown): Class {
  // Arrow functions have no prototype, and a class cannot be called.
  const isThunk =
    typeof thunk === 'function' && !/^class\b/.test(Function.prototype.toString.call(thunk)) && !bodyOf(thunk);
  const target: unknown = isThunk && (thunk as () => unknown)();
  demand(typeof target === 'function' && target.prototype, 'Name the class as () => Class, and check its import.');
  return target as Class;
}
