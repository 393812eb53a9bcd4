// A transform gets the instances that `@Type` makes, and the rules then judge what it gives. So building them must not
// report what the rules will say afterwards. Only the checks above a conversion, which see the input, cannot run again.
import { isTask, type Task } from '../../engine/async/task.js';
import { FAILED } from '../../engine/run.js';
import { release, trial } from '../../engine/trial.js';
import type { Engine, Operation, Scope, Value } from '../../model/model.js';
import { reachable } from '../../model/resolve-class.js';
import type { Runner } from '../../model/runtime.js';
import { partOf } from '../../model/walk.js';
import type { Message } from '../../result/message.js';

/** The messages and tasks of operations that run again on what the transform gives. */
const provisional = new WeakSet<object>();

const converts = (operations: readonly Operation[], scope: Scope) =>
  reachable(operations, scope).some(({ kind }) => kind === 'convert');

function markProvisional(operation: Operation, value: Value, engine: Engine): Operation {
  const judgesInput = operation.judgesInput ?? operation.kind === 'convert';
  if (!judgesInput && converts([operation], engine.scope)) return operation;
  const inner = partOf(value, [operation]);
  const runner = engine.with({ rewrite: undefined }).value(inner);
  const marking: Runner = (input, run, depth) => {
    const { messages } = run;
    const start = messages.length;
    const output = runner(input, run, depth);
    // A constant message is shared between runs, so the mark goes on a copy.
    for (let at = start; at < messages.length; at++)
      provisional.add((messages[at] = Object.freeze({ ...messages[at]! })));
    return output;
  };
  return { kind: 'all', inner, shallow: operation.shallow, bind: () => (judgesInput ? runner : marking) };
}

/** The entries that count. Unknown keys are among them, as they are gone when the rules run again. */
function finalEntries(entries: readonly Message[], isFinal: (entry: Message) => boolean): Message[] {
  return entries.flatMap((entry) => {
    if (!isTask(entry)) return isFinal(entry) || entry.code === 'unknownKey' ? entry : [];
    const rewrite: Task['rewrite'] = (found, run, isTyped) => {
      const messages = entry.rewrite?.(found, run, isTyped) ?? found;
      return isTyped ? finalEntries(messages, (message) => isFinal(entry) && isFinal(message)) : messages;
    };
    return isFinal(entry) || entry.converts ? { ...entry, rewrite } : [];
  });
}

/** Builds the value that a transform gets. When that fails, the transform does not run, and every message counts. */
export function builder(value: Value, engine: Engine): Runner {
  const isMarked = converts(value.operations, engine.scope);
  const runner = engine.with({ rewrite: isMarked ? markProvisional : undefined }).value(value);
  const isFinal = (entry: Message) => isMarked && !provisional.has(entry);
  return (input, run, depth) => {
    const { output, messages } = trial(runner, input, run, depth);
    release(output === FAILED ? messages : finalEntries(messages, isFinal), run);
    return output;
  };
}
