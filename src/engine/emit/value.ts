import type { Engine, Operation, Value } from '../../model/model.js';
import { changes } from '../../model/walk.js';
import { gateOf } from '../gate.js';
import { memberOf } from '../layout.js';
import { bounded } from '../limits.js';
import { reporter } from '../report.js';
import { scheduleValue } from '../schedule.js';
import { failed, type Unit } from './unit.js';

/** Where the generated code holds a value. */
export interface Spot {
  /** The variable that holds the value, and gets its output or `F`. */
  readonly value: string;
  /** How far below the function's own value it lies. */
  readonly level: number;
  /** Writes its key into the path, followed by a comma. This is put off until something needs the path. */
  readonly locate: string;
  /** Tells the run whether there is a default, followed by a comma. Only an absent value needs it. */
  readonly noteDefault?: string;
}

/** Code that reads a member of the object in `holder`, as `memberOf` does. */
export const emitRead = (holder: string, key: string, { ref }: Unit): string =>
  key in Object.prototype ? `${ref(memberOf)}(${holder},${JSON.stringify(key)})` : `${holder}[${JSON.stringify(key)}]`;

/** An operation's own way to write its code. That code sets the variable `result` to the output, or to `F`. */
export type Emit = (spot: Spot, result: string, unit: Unit, engine: Engine) => string;

/** Code for one operation. It sets the variable `whole` to false where the value loses its type. */
function emitOperation(operation: Operation, spot: Spot, whole: string, unit: Unit, engine: Engine): string {
  const { value, locate } = spot;
  const { ref } = unit;
  const depth = `d+${spot.level}`;
  const result = unit.name();
  const take = (code: string) => `let ${result};${code}if(${failed(result)})${whole}=false;else ${value}=${result}`;
  const call = (runner: string) => take(`${locate}${result}=${runner}(${value},r,${depth});`);
  switch (operation.kind) {
    case 'test':
      return `if(!${ref(operation.test)}(${value}))${locate}${ref(reporter(operation.failure))}(r,${depth})`;
    case 'clean':
      return `${value}=${ref(operation.map)}(${value})`;
    case 'object': {
      const { target } = operation;
      const exact = ref(engine.object(target, true));
      if (engine.scope.mode === 'parse') return call(exact);
      // An instance of exactly its class skips the search for a subclass.
      return call(`(${value}.constructor===${ref(target)}?${exact}:${ref(engine.object(target))})`);
    }
    case 'opaque':
      return call(ref(bounded));
    case 'output':
      return take(`${result}=${value};${emitValue(operation.value, { ...spot, value: result }, unit, engine)}`);
    default: {
      if (operation.emit) return take((operation.emit as Emit)(spot, result, unit, engine));
      const code = call(ref(operation.bind(engine)));
      return operation.passes ? `if(!${ref(operation.passes)}(${value})){${code}}` : code;
    }
  }
}

/** Code that runs a value in place. */
export function emitValue(model: Value, spot: Spot, unit: Unit, engine: Engine): string {
  const { value, locate, noteDefault = '' } = spot;
  const { ref } = unit;
  const [whole, errors, read] = [unit.name(), unit.name(), unit.name()];
  const stops = model.inOrder || engine.stopInMember;

  let code = '';
  // Tests and cleaning never take a value's type away. Leaving the flag out there lets V8 optimise the code sooner.
  let mayFail = false;
  for (const operation of scheduleValue(model, engine)) {
    if (stops) code += `if(r.errors>${errors}){${changes(operation) ? `${whole}=false` : ''}}else `;
    code += `${mayFail && !operation.shallow ? `if(${whole})` : ''}{${emitOperation(operation, spot, whole, unit, engine)}}`;
    mayFail ||= stops || (operation.kind !== 'test' && operation.kind !== 'clean');
  }
  if (mayFail) code = `let ${whole}=true${stops ? `,${errors}=r.errors` : ''};${code}if(!${whole})${value}=F`;
  if (model.admitted) return `{${code}}`;

  const { passes, readText, target, admit } = gateOf(model, engine);
  const ways = [
    // An inlined check sees one object shape, where the shared function would see every class's.
    target && `${value}?.constructor===${ref(engine.scope.mode === 'parse' ? Object : target)}`,
    readText &&
      `typeof ${value}==="string"&&${ref(model.type.is)}(${read}=${ref(readText)}(${value},false))&&(${value}=${read},true)`,
    `${ref(passes)}(${value})`,
    (model.traits.optional ? `${value}!==undefined&&` : '') +
      `(${locate}${noteDefault}${value}=${ref(admit)}(${value},r,d+${spot.level}))!==F&&${value}!=null`,
  ];
  return `{let ${read};if(${ways.filter(Boolean).join('||')}){${code}}}`;
}
