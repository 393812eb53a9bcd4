import type { Step, ValueModel } from '../../model/model.js';
import type { Engine } from '../../model/runtime.js';
import { inRunningOrder } from '../../model/walk.js';
import { gateOf } from '../gate.js';
import { tooDeep } from '../limits.js';
import { reporter } from '../report.js';
import type { Unit } from './unit.js';

/** Where the generated code holds a value. */
export interface Spot {
  /** The variable that holds it, and gets its output or `F`. */
  readonly value: string;
  /** How far below the function's own value it lies. */
  readonly level: number;
  /** Writes its key into the path, followed by a comma. This is put off until something needs the path. */
  readonly locate: string;
}

/** Code that sets `result` to the list with its items run, or to `F`. */
function emitItems(items: ValueModel, { value, level, locate }: Spot, result: string, unit: Unit, engine: Engine) {
  const [index, length, item, output] = [unit.name(), unit.name(), unit.name(), unit.name()];
  const { checking } = engine.scope;
  const spot = { value: item, level: level + 1, locate: `p[d+${level}]=${index},` };
  // The length of a sparse list costs its sender nothing, so only a modest one is allocated ahead.
  const create = checking ? value : `${length}<1e5?new Array(${length}):[]`;
  return (
    `if(${locate}d+${level}>=r.maxDepth)${result}=${unit.ref(tooDeep)}(r,d+${level});else{` +
    `const ${length}=${value}.length,${output}=${result}=${create};` +
    `for(let ${index}=0;${index}<${length};${index}++){let ${item}=${value}[${index}];` +
    emitValue(items, spot, unit, engine) +
    `if(${item}===F)${result}=F;${checking ? '' : `else ${output}[${index}]=${item}`}}}`
  );
}

/** An expression for the runner of a step. An instance of exactly its class skips the search for a subclass. */
function emitRunner({ target, bind }: Step, value: string, { ref }: Unit, engine: Engine): string {
  if (!target) return ref(bind!(engine));
  const exact = ref(engine.object(target, true));
  if (!engine.scope.checking) return exact;
  return `(${value}.constructor===${ref(target)}?${exact}:${ref(engine.object(target))})`;
}

/** Code that runs a value in place. It mirrors `closureValue`, with the decisions taken beforehand. */
export function emitValue(model: ValueModel, spot: Spot, unit: Unit, engine: Engine): string {
  const { value, locate } = spot;
  const { ref } = unit;
  const depth = `d+${spot.level}`;
  const [whole, errors, result] = [unit.name(), unit.name(), unit.name()];
  const stops = model.inOrder || engine.stopInMember;

  let code = `let ${whole}=true,${result}${stops ? `,${errors}=r.errors` : ''};`;
  let mayHaveFailed = false;
  for (const step of inRunningOrder(model, engine.scope).steps) {
    if (step.whenAbsent) continue;
    if (stops) code += `if(r.errors>${errors}){${step.changes ? `${whole}=false` : ''}}else `;
    if (mayHaveFailed && !step.shallow) code += `if(${whole})`;
    if (step.test) {
      code += `{if(!${ref(step.test)}(${value}))${locate}${ref(reporter(step.failure!))}(r,${depth})}`;
      continue;
    }
    mayHaveFailed = true;
    const run = step.items
      ? emitItems(step.items, spot, result, unit, engine)
      : `${locate}${result}=${emitRunner(step, value, unit, engine)}(${value},r,${depth});`;
    code += `{${run}if(${result}===F)${whole}=false;else ${value}=${result}}`;
  }
  if (mayHaveFailed) code += `if(!${whole})${value}=F`;
  if (model.admitted) return `{${code}}`;

  const { passes, admit } = gateOf(model, engine);
  const target = model.steps.find((step) => step.target)?.target;
  // Spelt out here, the commonest case learns one shape; inside the shared test it would meet all of them.
  const shortcut = target ? `${value}?.constructor===${ref(engine.scope.checking ? target : Object)}||` : '';
  const present = model.traits.optional ? `${value}!==undefined&&` : '';
  const admitted = `${present}(${locate}${value}=${ref(admit)}(${value},r,${depth}))!==F&&${value}!=null`;
  return `if(${shortcut}${ref(passes)}(${value})||${admitted}){${code}}`;
}
