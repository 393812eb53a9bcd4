import type { Deferral, Operation, Value } from '../../model/model.js';
import { changes, operationsWithin } from '../../model/walk.js';

type Test = (operation: Operation) => unknown;

/** Cuts the operations for a present value before the first that is late, or holds one that is. */
function cutBeforeLate(all: readonly Operation[], isLate: Test): [early: Operation[], late: Operation[]] {
  const operations = all.filter(({ kind }) => kind !== 'require');
  const index = operations.findIndex((operation) => operationsWithin([operation]).some(isLate));
  return index < 0 ? [operations, []] : [operations.slice(0, index), operations.slice(index)];
}

/** Cuts operations after the last that changes the value. Below a conversion, checks stay with it until one is late. */
function cutAfterChanges(operations: readonly Operation[], isLate: Test): [changing: Operation[], checks: Operation[]] {
  const end = operations.findLastIndex(changes) + 1;
  const last = operations[end - 1];
  if (last?.kind !== 'output') return [operations.slice(0, end), operations.slice(end)];
  const own = last.value.operations.filter(({ kind }) => kind !== 'require');
  const [changing, rest] = cutAfterChanges(own, isLate);
  const [early, checks] = cutBeforeLate(rest, isLate);
  return [
    [...operations.slice(0, end - 1), { ...last, value: { ...last.value, operations: [...changing, ...early] } }],
    checks,
  ];
}

/** A member's operations, cut where they start to need its siblings. */
export interface Parts {
  readonly start: Value;
  /** From the first operation that needs a sibling to the last that changes the value. */
  readonly changing: readonly Operation[];
  readonly checks: readonly Operation[];
  readonly absent: readonly Operation[];
}

/** Cuts a member's operations. With a `deferral`, its class has an async conversion. */
export function partsOf(value: Value, deferral: Deferral | undefined): Parts {
  // An async operation starts when the sync pass is over, so only an async conversion can keep it waiting.
  const waits = ({ kind, async, waitsFor }: Operation) =>
    kind !== 'require' &&
    waitsFor &&
    (async === undefined || kind === 'foreign' || (kind === 'convert' ? waitsFor.length : deferral));
  // An async check also waits for those of its member's sync checks that are put off.
  const holdsAsyncBack = deferral && operationsWithin(value.operations).some(waits);
  const isLate = (operation: Operation) =>
    waits(operation) || (holdsAsyncBack && operation.async !== undefined && operation.kind !== 'convert');
  const [early, late] = cutBeforeLate(value.operations, isLate);
  const [changing, checks] = cutAfterChanges(late, isLate);
  const absent = [
    ...late.filter(({ kind }) => kind === 'foreign'),
    ...value.operations.flatMap((each) => (each.kind === 'require' ? { ...each, kind: 'report' as const } : [])),
  ];
  return { start: { ...value, operations: early }, changing, checks, absent };
}
