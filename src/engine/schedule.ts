// The scheduler decides in which order operations run, and both back ends only carry that out. Its part for rules that
// wait for siblings is in stages/, which only those rules bring into a bundle.
import type { ClassModel, Deferral, Engine, Operation, Value } from '../model/model.js';
import { modelOf, operationsOfClass, reachable } from '../model/resolve-class.js';
import type { Class } from '../model/rule-types.js';
import type { Run, Runner } from '../model/runtime.js';
import { operationsWithin } from '../model/walk.js';
import type { Unit } from './emit/unit.js';
import { operationsForInput } from './text.js';

/** What a member does first, without its siblings. */
interface Start {
  /** Presence, type and the operations that need no sibling. */
  readonly value: Value;
  /** Checks the field's initial value, which stands in for an absent member. That value is output, not input. */
  readonly checkDefault: Runner;
  /** The value has its type only after a later stage, and stays hidden from its siblings until then. */
  readonly isHidden: boolean | undefined;
}

/** What the interpreter knows of a member that has started. */
export interface MemberState {
  value: unknown;
  isDefault: boolean;
}

/** Some stages, in the form of each back end. */
export interface Phase {
  readonly length: number;
  emit(unit: Unit): string;
  interpret(): (members: readonly MemberState[], run: Run, depth: number) => void;
}

/** What a rule that waits for siblings brings to its class. */
export interface Staging {
  startOf(value: Value, deferral: Deferral | undefined): Value;
  phasesOf(
    model: ClassModel,
    engine: Engine,
    deferral: Deferral | undefined,
  ): { readonly changes: Phase; readonly checks: Phase; readonly hidden: readonly string[] };
}

/** The order of work in a class: every start, the changes, the checks, the unknown keys, the rules on the class itself. */
export interface Schedule {
  readonly starts: readonly Start[];
  readonly changes?: Phase;
  readonly checks?: Phase;
  readonly whole: Value | undefined;
  /** Some operation looks beyond its own value. */
  readonly needsFrame: boolean;
  /** Every member has its final value when its start is done. */
  readonly isFinalAtStart: boolean;
}

/** The deferral of the first async conversion that these operations reach, if any. */
export const deferralIn = (operations: readonly Operation[], { scope }: Engine): Deferral | undefined =>
  reachable(operations, scope)
    .map((operation) => (operation.kind === 'convert' ? operation.deferral : undefined))
    .find(Boolean);

/** The operations that run on a present value. Those below a nested async conversion wait for it. */
export function scheduleValue(value: Value, engine: Engine): readonly Operation[] {
  let { operations } = value;
  for (const [index, operation] of value.operations.slice(0, -1).entries()) {
    const deferral = operation.async === undefined && deferralIn([operation], engine);
    if (!deferral) continue;
    operations = deferral.operations(value, index);
    break;
  }
  const present = operations.flatMap((each) =>
    each.kind === 'require' ? [] : (engine.rewrite?.(each, value, engine) ?? each),
  );
  return operationsForInput(value, present, engine);
}

/** A runner that is built when it is first needed. */
export function lazily(build: () => Runner): Runner {
  let runner: Runner | undefined;
  return (value, run, depth) => (runner ??= build())(value, run, depth);
}

/** A member as `validate` checks it. */
export const validatedValue = (target: Class, key: string, { scope }: Engine): Value =>
  modelOf(target, scope).members.find((member) => member.key === key)!.value;

/** The schedule of a class. */
export function scheduleClass(model: ClassModel, engine: Engine): Schedule {
  const { target, members, whole } = model;
  const staging = model.staging as Staging | undefined;
  const all = operationsOfClass(model);
  const deferral = deferralIn(all, engine);
  const phases = staging?.phasesOf(model, engine, deferral);
  const startOf = (value: Value) => staging?.startOf(value, deferral) ?? value;
  const validating = engine.with({ mode: 'validate' });
  const hasWhole = whole.operations.length > 0;
  return {
    ...phases,
    starts: members.map((member) => {
      const value = { ...startOf(member.value), mayDefault: engine.scope.mode === 'parse' };
      const validated = () => startOf(validatedValue(target, member.key, validating));
      return {
        value: member.transform?.precede(value, validated, member, engine.scope) ?? value,
        // A default may show only on a later call, so its checks are built when it does.
        checkDefault: lazily(() => validating.value(validated())),
        isHidden: phases?.hidden.includes(member.key),
      };
    }),
    whole: hasWhole ? (deferral?.stage(whole) ?? whole) : undefined,
    needsFrame:
      hasWhole ||
      !!(staging ?? deferral) ||
      members.some(({ transform }) => transform) ||
      operationsWithin(all).some(({ kind }) => kind === 'foreign'),
    isFinalAtStart: !phases?.changes.length && !deferral,
  };
}
