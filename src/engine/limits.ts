import { cycle, depth } from '../locales/english.js';
import type { Run, Runner } from '../model/runtime.js';
import { engineFailure, report, type Reporter } from './report.js';
import { FAILED, HALT, recall } from './run.js';

/** Reports that an object or list lies past `maxDepth`. */
export const tooDeep: Reporter = (run, at) =>
  report(engineFailure({ depth }, { params: { maxDepth: run.maxDepth } }), run, at);

/** Reports that a value contains itself. */
const isCyclic: Reporter = (run, at) => report(engineFailure({ cycle }), run, at);

/** A few objects that each hold the next one twice make a tree of any size, which JSON cannot but YAML can. */
const MAX_REVISITS = 100_000;
/** Alternatives come back to the objects of a plain tree too, so the limit grows with the number of objects. */
const REVISITS_EACH = 64;

interface Visit {
  /** The list that the visit's messages went to; unset while the visit is under way. */
  readonly messages?: unknown;
  readonly output?: unknown;
}

const UNDER_WAY: Visit = {};
/** The shared record of a finished visit under `parse`, as there may be millions. */
const DONE: Visit = { messages: true };

/** Counts one more walk through an object that was walked before, and ends the run when there were too many. */
function countRevisit(run: Run, at: number, tally: unknown, objects: number): void {
  if (++recall(run, tally, () => ({ count: 0 })).count < MAX_REVISITS + REVISITS_EACH * objects) return;
  isCyclic(run, at);
  throw HALT;
}

/** Guards the runner of a class that can contain itself. `validate` visits an object once; `parse` reports a cycle. */
export function guardCycles(target: object, validates: boolean, runner: Runner): Runner {
  return (value, run, at) => {
    const visits = recall(run, validates ? target : runner, () => new Map<unknown, Visit>());
    const earlier = visits.get(value);
    if (earlier) {
      if (!earlier.messages) return validates ? value : isCyclic(run, at);
      // Messages that went to another list were those of an alternative, and may have been thrown away.
      if (earlier.messages === run.messages) return earlier.output;
      countRevisit(run, at, visits, visits.size);
    }
    visits.set(value, UNDER_WAY);
    let output;
    try {
      return (output = runner(value, run, at));
    } finally {
      visits.set(value, validates ? { messages: run.messages, output } : DONE);
    }
  };
}

/** Lists and plain objects, which is what JSON makes. Anything else is a program's own, and is not looked into. */
export const isData = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' &&
  value !== null &&
  (Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value) as null));

/** Applies the depth and cycle limits to data that no rule looks into, so that later code can walk it safely. */
export function bounded(value: unknown, run: Run, at: number, underWay?: Map<unknown, boolean>): unknown {
  if (!isData(value)) return value;
  underWay ??= new Map();
  if (underWay.get(value)) return isCyclic(run, at);
  if (at >= run.maxDepth) return tooDeep(run, at);
  if (underWay.has(value)) countRevisit(run, at, 'revisits', 0);
  underWay.set(value, true);
  const isList = Array.isArray(value);
  // Walked by keys, since a sparse list can have any length. Most data holds no objects, and so needs no path.
  const fails =
    Object.values(value).some(isData) &&
    Object.keys(value).some((key) => {
      run.path[at] = isList && /^\d+$/.test(key) ? Number(key) : key;
      return bounded(value[key], run, at + 1, underWay) === FAILED;
    });
  underWay.set(value, false);
  return fails ? FAILED : value;
}
