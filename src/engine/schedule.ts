// The one place that decides in which order operations run. Both back ends only carry its decisions out.
import type { ClassModel, Deferral, Engine, Member, Operation, Value } from '../model/model.js';
import { modelOf, operationsOfClass, reachable } from '../model/resolve-class.js';
import type { Runner } from '../model/runtime.js';
import { changes, givesType, operationsWithin, partOf } from '../model/walk.js';

/** A part of one member's operations, which runs once all members have started. */
export interface Stage {
  /** The member's place in its class. */
  readonly index: number;
  /** The state of the member in which the stage runs: it came with the input, did not, or has its default. */
  readonly when: 'present' | 'absent' | 'default';
  readonly value: Value;
  /** The stage gives the member its final value. */
  readonly changes?: boolean;
}

/** What each member does first, without its siblings. */
export interface Start {
  /** Presence, type and the operations that need no sibling. */
  readonly value: Value;
  /** Checks the field's initial value, which stands in for an absent member. That value is output, not input. */
  readonly checkDefault: Runner;
  /** The value has its type only after a later stage, and stays hidden from its siblings until then. */
  readonly isHidden: boolean;
}

/** The order of work in a class: every start, the changes, the checks, the unknown keys, and the rules on the class itself. */
export interface Schedule {
  readonly starts: readonly Start[];
  /** The stages that change a value, each after those that it waits for. */
  readonly changes: readonly Stage[];
  /** The stages that only look, once undefined fields are gone from the object. */
  readonly checks: readonly Stage[];
  readonly whole: Value | undefined;
  /** Some operation looks beyond its own value. */
  readonly needsFrame: boolean;
  /** Every member has its final value when its start is done. */
  readonly isFinalAtStart: boolean;
}

const deferralIn = (operations: readonly Operation[], { scope }: Engine): Deferral | undefined =>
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
  return operations.flatMap((each) => (each.kind === 'require' ? [] : (engine.rewrite?.(each, value, engine) ?? each)));
}

type Test = (operation: Operation) => unknown;

/** Cuts a value before the first operation that holds one which passes `test`. The cut may lie below a conversion. */
function cutBefore(value: Value, test: Test): [head: Value, tail: Operation[]] {
  const operations = value.operations.filter(({ kind }) => kind !== 'require');
  const index = operations.findIndex((operation) => operationsWithin([operation]).some(test));
  const found = operations[index];
  if (!found) return [value, []];
  if (found.kind !== 'output') return [{ ...value, operations: operations.slice(0, index) }, operations.slice(index)];
  const [output, tail] = cutBefore(found.value, test);
  return [{ ...value, operations: [...operations.slice(0, index), { ...found, value: output }] }, tail];
}

/** Cuts operations after the last that changes the value. Below a conversion, checks stay with it until one is late. */
function cutAfterChanges(operations: readonly Operation[], isLate: Test): [Operation[], Operation[]] {
  const end = operations.findLastIndex(changes) + 1;
  const last = operations[end - 1];
  if (last?.kind !== 'output') return [operations.slice(0, end), operations.slice(end)];
  const own = last.value.operations.filter(({ kind }) => kind !== 'require');
  const [changing, rest] = cutAfterChanges(own, isLate);
  const [{ operations: early }, checks] = cutBefore(partOf(last.value, rest), isLate);
  const value = { ...last.value, operations: [...changing, ...early] };
  return [[...operations.slice(0, end - 1), { ...last, value }], checks];
}

/** A member's operations, cut where they start to need its siblings. */
interface Parts {
  readonly start: Value;
  /** From the first operation that needs a sibling to the last that changes the value. */
  readonly changing: readonly Operation[];
  readonly checks: readonly Operation[];
  readonly absent: readonly Operation[];
}

function partsOf(value: Value, deferral: Deferral | undefined): Parts {
  // An async operation starts when the sync pass is over, so only an async conversion can keep it waiting.
  const waits = ({ kind, async, waitsFor }: Operation) =>
    kind !== 'require' &&
    waitsFor &&
    (async === undefined || kind === 'foreign' || (kind === 'convert' ? waitsFor.length : deferral));
  // An async check also waits for those of its member's sync checks that are put off.
  const holdsAsyncBack = deferral && operationsWithin(value.operations).some(waits);
  const isLate = (operation: Operation) =>
    waits(operation) || (holdsAsyncBack && operation.async !== undefined && operation.kind !== 'convert');
  const [start, late] = cutBefore(value, isLate);
  const [changing, checks] = cutAfterChanges(late, isLate);
  const absent = [
    ...late.filter(({ kind }) => kind === 'foreign'),
    ...value.operations.flatMap((each) => (each.kind === 'require' ? { ...each, kind: 'report' as const } : [])),
  ];
  return { start, changing, checks, absent };
}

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

/** A runner that is built when it is first needed. */
function lazily(build: () => Runner): Runner {
  let runner: Runner | undefined;
  return (value, run, depth) => (runner ??= build())(value, run, depth);
}

/** The schedule of a class. */
export function scheduleClass(model: ClassModel, engine: Engine): Schedule {
  const { target, members, whole } = model;
  const keys = members.map(({ key }) => key);
  const all = operationsOfClass(model);
  const deferral = deferralIn(all, engine);
  const afterConversions = (value: Value, key?: string) => deferral?.stage(value, key) ?? value;
  const parts = members.map(({ value }) => partsOf({ ...value, mayDefault: engine.scope.mode === 'parse' }, deferral));

  // A default is rare, and may show only on a later call, so its checks are built when it does.
  const validating = engine.with({ mode: 'validate' });
  const validatedParts = ({ key }: Member) =>
    partsOf(modelOf(target, validating.scope).members.find((member) => member.key === key)!.value, deferral);

  const starts = members.map((member, index): Start => {
    const { start, changing } = parts[index]!;
    const validated = () => validatedParts(member).start;
    return {
      value: member.transform?.precede(start, validated, member, engine.scope) ?? start,
      checkDefault: lazily(() => validating.value(validated())),
      isHidden: changing.some(givesType),
    };
  });

  const changers = keys.flatMap((key, index) =>
    parts[index]!.changing.length ? [[key, namedIn(parts[index]!.changing, keys)] as const] : [],
  );
  const unfinished = new Set(
    keys.filter((_, index) => deferral && deferralIn(starts[index]!.value.operations, engine)),
  );
  const changing = inWaitingOrder(new Map(changers)).map((key): Stage => {
    const index = keys.indexOf(key);
    const { start, changing, absent } = parts[index]!;
    const value = partOf(start, changing);
    // Without `uses`, a conversion waits for no sibling, and any other operation sees all of them converted.
    const looks = operationsWithin(changing).some(({ kind, waitsFor }) => waitsFor?.length === 0 && kind !== 'convert');
    const isDeferred = deferral && (looks || [key, ...namedIn(changing, keys)].some((name) => unfinished.has(name)));
    if (isDeferred || (deferral && deferralIn(changing, engine))) unfinished.add(key);
    const change = { absent: absent.length ? partOf(start, absent) : undefined };
    return { index, when: 'present', changes: true, value: isDeferred ? deferral.stage(value, key, change) : value };
  });

  const checking = members.flatMap((member, index): Stage[] => {
    const { start, changing, checks, absent } = parts[index]!;
    const checkDefault = lazily(() => {
      const validated = validatedParts(member);
      return validating.value(partOf(validated.start, [...validated.changing, ...validated.checks]));
    });
    const isLate = start.mayDefault && changing.length + checks.length > 0;
    const operations = {
      present: checks,
      absent,
      default: isLate ? [{ kind: 'report', bind: () => checkDefault }] : [],
    };
    return (Object.entries(operations) as [Stage['when'], Operation[]][]).flatMap(([when, own]) =>
      own.length ? { index, when, value: afterConversions(partOf(start, own), member.key) } : [],
    );
  });

  const looksBeyond = ({ kind, waitsFor, async }: Operation) => waitsFor ?? async ?? (kind === 'foreign' || undefined);
  return {
    starts,
    changes: changing,
    checks: checking,
    whole: whole.operations.length ? afterConversions(whole) : undefined,
    needsFrame:
      whole.operations.length > 0 ||
      members.some(({ transform }) => transform) ||
      operationsWithin(all).some((operation) => looksBeyond(operation) !== undefined),
    isFinalAtStart: !changing.length && !deferral,
  };
}
