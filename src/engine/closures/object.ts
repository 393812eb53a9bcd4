import type { ClassModel } from '../../model/model.js';
import type { Engine, Run, Runner } from '../../model/runtime.js';
import { dropBlanks, type Fields, layoutOf, prepared, readSlot } from '../layout.js';
import { tooDeep } from '../limits.js';
import { FAILED } from '../run.js';

/** Runs a class without generated code. */
export function closureObject(model: ClassModel, engine: Engine): Runner {
  const { slots, sample, blanks, unknownKeys } = layoutOf(model, engine);
  const Instance = model.target as new () => Fields;
  const members = slots.map((slot) => {
    const { key, wireName, fallback } = slot;
    const runner = prepared(engine.value(slot.value), slot, model, engine);
    const runDefault = fallback && engine.with({ checking: true }).value(fallback);
    /** Runs the member, and says whether it has its type. */
    return (value: unknown, input: Fields, output: Fields, run: Run, depth: number) => {
      run.path[depth] = wireName;
      let result = runner(value, run, depth + 1, input);
      if (result === undefined) result = runDefault?.(output[key], run, depth + 1);
      if (typeof result === 'symbol' && result === FAILED) return false;
      if (sample && result !== undefined) output[key] = result;
      return true;
    };
  });

  return (value, run, depth) => {
    if (depth >= run.maxDepth) return tooDeep(run, depth);
    const input = value as Fields;
    const output = sample ? new Instance() : input;
    let whole = true;
    let index = 0;
    // Keys mostly come in the order of the members, and within `for in` V8 reads them without a search.
    for (const key in input) {
      if (key !== slots[index]?.from || !Object.prototype.hasOwnProperty.call(input, key)) break;
      if (!members[index++]!(input[key], input, output, run, depth)) whole = false;
    }
    for (; index < slots.length; index++) {
      if (!members[index]!(readSlot(input, slots[index]!), input, output, run, depth)) whole = false;
    }
    unknownKeys?.(input, output, run, depth);
    if (!whole) return FAILED;
    dropBlanks(output, blanks);
    return output;
  };
}
