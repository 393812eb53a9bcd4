import type { ClassModel } from '../../model/model.js';
import type { Engine, Runner } from '../../model/runtime.js';
import { dropBlanks, type Fields, layoutOf, readSlot } from '../layout.js';
import { tooDeep } from '../limits.js';
import { FAILED } from '../run.js';

/** Runs a class without generated code. */
export function closureObject(model: ClassModel, engine: Engine): Runner {
  const { slots, sample, blanks, unknownKeys } = layoutOf(model, engine);
  const Instance = model.target as new () => Fields;
  const runners = slots.map((slot) => engine.value(slot.value));
  const fallbacks = slots.map((slot) => slot.fallback && engine.with({ checking: true }).value(slot.fallback));

  return (value, run, depth) => {
    if (depth >= run.maxDepth) return tooDeep(run, depth);
    const input = value as Fields;
    const output = sample ? new Instance() : input;
    let whole = true;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index]!;
      run.path[depth] = slot.wireName;
      let result = runners[index]!(readSlot(input, slot), run, depth + 1);
      if (result === undefined) result = fallbacks[index]?.(output[slot.key], run, depth + 1);
      if (result === FAILED) whole = false;
      else if (sample && result !== undefined) output[slot.key] = result;
    }
    unknownKeys?.(input, output, run, depth);
    if (!whole) return FAILED;
    dropBlanks(output, blanks);
    return output;
  };
}
