import { report } from '../../engine/report.js';
import type { Failure } from '../../model/model.js';
import type { Run } from '../../model/runtime.js';

/** So many indexes fit in the 8,192 characters that a response allows the params of one message. */
const MAX_INDEXES = 500;

/** Reports a container with duplicates, and the positions of the first keys that repeat an earlier one. */
export function reportRepeats(failure: Failure, keys: readonly unknown[], run: Run, depth: number): void {
  const seen = new Set();
  const indexes: number[] = [];
  for (let index = 0; index < keys.length && indexes.length < MAX_INDEXES; index++) {
    if (seen.has(keys[index])) indexes.push(index);
    else seen.add(keys[index]);
  }
  report({ ...failure, params: { ...failure.params, indexes } }, run, depth);
}
