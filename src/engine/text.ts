// What changes in the operations on a value where its input is text, as in a query or a form.
import type { Engine, Operation, Value } from '../model/model.js';
import type { Run, Runner } from '../model/runtime.js';
import { partOf } from '../model/walk.js';
import { isBlank } from './gate.js';
import { HALT } from './run.js';

/** Runs a value once. If that refuses it, takes the messages back and gives `absent`. A rule's exception is no refusal. */
export function unlessRefused(runner: Runner, value: unknown, run: Run, depth: number, absent: unknown): unknown {
  const before = { ...run };
  const { messages } = run;
  const { length } = messages;
  let output: unknown;
  try {
    output = runner(value, run, depth);
  } catch (error) {
    if ((output = error) !== HALT) throw error;
  }
  if (run.errors > before.errors && !messages.slice(length).some(({ kind }) => kind === 'unexpected')) {
    messages.length = length;
    Object.assign(run, before);
    return absent;
  }
  if (output === HALT) throw HALT;
  return output;
}

/**
 * A value's operations, adapted to coerced input. Where the value may be absent, a blank that they refuse is absent.
 */
export function operationsForInput(value: Value, operations: Operation[], engine: Engine): Operation[] {
  const { traits, type } = value;
  if (engine.scope.mode !== 'parse' || !(engine.coerce || traits.coerce)) return operations;
  const absent = engine.coerce === 'form' && traits.nullable ? null : undefined;
  const mayLack = traits.optional || absent === null;
  if (!engine.coerce || value.admitted || value.converted || !operations.length || !(mayLack || value.mayDefault)) {
    return operations.map((operation) => operation.forText?.(operation) ?? operation);
  }
  const runner = engine.value(partOf(value, value.operations));
  const orAbsent: Runner = (input, run, depth) =>
    (mayLack || run.hasDefault) && (type.isBlank ?? isBlank)(input)
      ? unlessRefused(runner, input, run, depth, absent)
      : runner(input, run, depth);
  return [{ kind: 'read', bind: () => orAbsent }];
}
