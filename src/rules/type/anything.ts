import { countRevisit, isCyclic, tooDeep } from '../../engine/limits.js';
import { FAILED } from '../../engine/run.js';
import { anyType } from '../../model/infer-type.js';
import type { Rule, TypeOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import type { Run } from '../../model/runtime.js';

/** Lists and plain objects, which is what JSON makes. Anything else is a program's own, and is not looked into. */
const isData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) ||
  (typeof value === 'object' &&
    value !== null &&
    [Object.prototype, null].includes(Object.getPrototypeOf(value) as null));

/** Holds data to the limits, so that whoever takes it next can walk it. `open` says whether a visit is under way. */
function isWithinLimits(value: unknown, run: Run, depth: number, open: Map<unknown, boolean>): boolean {
  if (!isData(value)) return true;
  if (open.get(value)) return isCyclic(run, depth) !== FAILED;
  if (depth >= run.maxDepth) return tooDeep(run, depth) !== FAILED;
  if (open.has(value)) countRevisit(run, depth);
  open.set(value, true);
  const isList = Array.isArray(value);
  const isWithin = Object.keys(value).every((key) => {
    run.path[depth] = isList && /^\d+$/.test(key) ? Number(key) : key;
    return isWithinLimits(value[key], run, depth + 1, open);
  });
  open.set(value, false);
  return isWithin;
}

/**
 * Takes any value that is present, as it is. `parse` still holds it to `maxDepth` and refuses a cycle.
 *
 * @example
 * class Webhook {
 *   @Anything() payload!: unknown;
 * }
 */
export const Anything: (options?: TypeOptions) => Rule<unknown, unknown> = /* @__PURE__ */ ruleFactory(
  'Anything',
  (options) => ({
    options,
    declaresType: true,
    structural: true,
    type: anyType,
    step: ({ scope }) =>
      scope.checking
        ? undefined
        : {
            contents: true,
            bind: () => (value, run, depth) =>
              !isData(value) || isWithinLimits(value, run, depth, new Map()) ? value : FAILED,
          },
  }),
);
