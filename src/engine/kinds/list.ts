import type { Engine, Operation, Value } from '../../model/model.js';
import type { Runner } from '../../model/runtime.js';
import { failed, type Unit } from '../emit/unit.js';
import { type Emit, emitValue, type Spot } from '../emit/value.js';
import { interpretValue } from '../interpret/value.js';
import { tooDeep } from '../limits.js';
import { FAILED } from '../run.js';
import { mindingJson } from '../types/parts.js';

/** Runs the items of a list through `item`. */
export function listRunner(item: Runner, { scope }: Engine): Runner {
  const parses = scope.mode === 'parse';
  return (value, run, depth) => {
    if (depth >= run.maxDepth) return tooDeep(run, depth);
    const input = value as unknown[];
    const output = parses ? [] : input;
    let whole = true;
    for (let index = 0, { length } = input; index < length; index++) {
      run.path[depth] = index;
      const result = item(input[index], run, depth + 1);
      if (result === FAILED) whole = false;
      else if (parses) output.push(result);
    }
    return whole ? output : FAILED;
  };
}

/** Code that sets `result` to the list with its items run, or to `F`. */
function emitList(item: Value, { value, level, locate }: Spot, result: string, unit: Unit, engine: Engine): string {
  const [index, length, each, output] = [unit.name(), unit.name(), unit.name(), unit.name()];
  const parses = engine.scope.mode === 'parse';
  const spot = { value: each, level: level + 1, locate: `p[d+${level}]=${index},` };
  // The length of a sparse list costs its sender nothing, so only a modest one is allocated ahead.
  const create = parses ? `${length}<1e5?new Array(${length}):[]` : value;
  return (
    `if(${locate}d+${level}>=r.maxDepth)${result}=${unit.ref(tooDeep)}(r,d+${level});else{` +
    `const ${length}=${value}.length,${output}=${result}=${create};` +
    `for(let ${index}=0;${index}<${length};${index}++){let ${each}=${value}[${index}];` +
    emitValue(item, spot, unit, engine) +
    `if(${failed(each)})${result}=F;${parses ? `else ${output}[${index}]=${each}` : ''}}}`
  );
}

/** The `forText` of an operation that runs a list. */
export const listForText = (_?: Value): Operation['forText'] => mindingJson;

/** The operation that runs every item of a list. */
export const listOf = (item: Value, separator?: string): Operation => ({
  kind: 'list',
  item,
  separator,
  bind: (engine) => listRunner(interpretValue(item, engine), engine),
  emit: ((spot, result, unit, engine) => emitList(item, spot, result, unit, engine)) satisfies Emit,
  forText: mindingJson,
});
