import type { ClassModel, Deferral, Engine, Operation, Value } from '../../model/model.js';
import type { Runner } from '../../model/runtime.js';
import { givesType, innerValues, operationsWithin, partOf } from '../../model/walk.js';
import { defaultOf } from '../layout.js';
import { deferralIn, lazily, validatedValue } from '../schedule.js';
import { blankStagesOf } from './blank.js';
import { partsOf } from './parts.js';

/** A part of one member's operations, which runs once all members have started. */
export interface Stage {
  /** The member's place in its class. */
  readonly index: number;
  /** The state of the member in which the stage runs: it came with the input, did not, or has its default. */
  readonly when: 'present' | 'absent' | 'default';
  readonly value: Value;
  /** The stage gives the member its final value. */
  readonly changes?: boolean;
  /** The value that it gives is the member's default. */
  readonly fills?: boolean;
}

/** The stages of a class, in order. */
export interface Stages {
  /** Those that change a value, each after those that it waits for. */
  readonly changes: readonly Stage[];
  /** The stages that only check. They run after undefined fields are deleted from the object. */
  readonly checks: readonly Stage[];
  /** The members that have their type only after a stage, and stay hidden from their siblings until then. */
  readonly hidden: readonly string[];
}

/** Whether an operation converts its own value, at once or below an earlier conversion. */
const converts = (operation: Operation): boolean =>
  operation.kind === 'output'
    ? operation.value.operations.some(converts)
    : operation.kind === 'convert' ||
      (operation.kind !== 'foreign' && innerValues(operation).some(({ operations }) => operations.some(converts)));

const namedIn = (operations: readonly Operation[], keys: readonly string[]): string[] =>
  operationsWithin(operations).flatMap(({ waitsFor }) => (waitsFor === 'all' ? keys : (waitsFor ?? [])));

/** Orders members so that each comes after those it waits for. Where they wait for each other, declaration decides. */
function inWaitingOrder(waits: ReadonlyMap<string, readonly string[]>): string[] {
  const remaining = new Set(waits.keys());
  const awaitedBy = (key: string) => {
    const awaited = new Set([key]);
    for (const each of awaited) for (const next of waits.get(each)!) if (remaining.has(next)) awaited.add(next);
    return awaited;
  };
  return Array.from(waits, () => {
    const next = [...remaining].find((key) => [...awaitedBy(key)].every((other) => awaitedBy(other).has(key)))!;
    return (remaining.delete(next), next);
  });
}

/** Orders what the members of a class do after their start. */
export function orderStages({ target, members }: ClassModel, engine: Engine, deferral: Deferral | undefined): Stages {
  const keys = members.map(({ key }) => key);
  const parts = members.map(({ value }) => partsOf(value, deferral));
  const changers = keys.flatMap((key, index) =>
    parts[index]!.changing.length ? [[key, namedIn(parts[index]!.changing, keys)] as const] : [],
  );

  const validating = engine.with({ mode: 'validate' });
  const validatedParts = (key: string) => partsOf(validatedValue(target, key, validating), deferral);

  /** The stage that gives a member its default after all, where a conversion or a refused blank has left it absent. */
  function defaultStage(key: string, index: number): Stage {
    const check = lazily(() => validating.value(validatedParts(key).start));
    const fill: Runner = (_, run, depth) => {
      const initial = defaultOf(run.frame!.parent, key);
      return initial === undefined ? initial : check(initial, run, depth);
    };
    const value = partOf(parts[index]!.start, [{ kind: 'read', bind: () => fill }]);
    return { index, when: 'absent', changes: true, fills: true, value };
  }

  // The members that get their final value only when async work is done.
  const unfinished = new Set(keys.filter((_, index) => deferral && deferralIn(parts[index]!.start.operations, engine)));
  const changes = inWaitingOrder(new Map(changers)).flatMap((key): Stage[] => {
    const index = keys.indexOf(key);
    const { start, changing, absent } = parts[index]!;
    const blanks = blankStagesOf(members[index]!, target, engine);
    const value = blanks?.changes(partOf(start, changing)) ?? partOf(start, changing);
    // Without `uses`, a conversion waits for no sibling, and any other operation sees all of them converted.
    const looks = operationsWithin(changing).some(({ kind, waitsFor }) => waitsFor?.length === 0 && kind !== 'convert');
    const isDeferred = deferral && (looks || [key, ...namedIn(changing, keys)].some((name) => unfinished.has(name)));
    if (isDeferred || (deferral && deferralIn(changing, engine))) unfinished.add(key);
    const change = { absent: absent.length ? partOf(start, absent) : undefined };
    const stage = { index, changes: true, value: isDeferred ? deferral.stage(value, key, change) : value };
    return [{ ...stage, when: 'present' }, ...(blanks || changing.some(converts) ? [defaultStage(key, index)] : [])];
  });

  const blankChecks: Stage[] = [];
  const checks = keys.flatMap((key, index) => {
    const { start, changing, checks, absent } = parts[index]!;
    const checkDefault = lazily(() => {
      const validated = validatedParts(key);
      return validating.value(partOf(validated.start, [...validated.changing, ...validated.checks]));
    });
    const stage = (when: Stage['when'], value: Value): Stage[] =>
      value.operations.length ? [{ index, when, value: deferral?.stage(value, key) ?? value }] : [];
    const [present, whenAbsent] = [partOf(start, checks), partOf(start, absent)];
    const split = checks.length
      ? blankStagesOf(members[index]!, target, engine)?.checks(present, whenAbsent)
      : undefined;
    if (split) blankChecks.push(...stage('present', split[0]));
    const mayDefault = engine.scope.mode === 'parse' && changing.length + checks.length > 0;
    return [
      ...stage('present', split?.[1] ?? present),
      ...stage('absent', whenAbsent),
      ...stage('default', partOf(start, mayDefault ? [{ kind: 'report', bind: () => checkDefault }] : [])),
    ];
  });
  return {
    changes,
    checks: [...blankChecks, ...checks],
    hidden: keys.filter((_, index) => parts[index]!.changing.some((each) => givesType(each) || converts(each))),
  };
}
