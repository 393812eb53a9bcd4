// Asks the engine about one value, so that the hook needs no copy of how a form's text is read.
import { executeQueuing } from '../../engine/async/queue.js';
import { isTask, ROOT } from '../../engine/async/task.js';
import { engineOf } from '../../engine/engine.js';
import { interpretValue } from '../../engine/interpret/value.js';
import type { Operation, Value } from '../../model/model.js';
import { operationsWithin } from '../../model/walk.js';
import type { Message } from '../../result/message.js';
import type { Setup } from './setup.js';

/** Runs a value's presence check, its type check and these operations. `output` is FAILED where the type is wrong. */
export function probe(value: Value, operations: readonly Operation[], input: unknown, { root, parsing }: Setup) {
  const stopInMember = parsing.stopAtFirstError === 'member';
  const engine = engineOf(root.scope, { coerce: 'form', unknownKeys: 'strip', stopInMember });
  const runner = interpretValue({ ...value, admitted: false, operations }, engine);
  const { run, root: frame } = executeQueuing(runner, input, { ...parsing, onRuleError: 'report' });
  return { output: frame.parent[ROOT], run };
}

const needsOthers = (operation: Operation) =>
  operationsWithin([operation]).some(({ waitsFor, async }) => waitsFor || async !== undefined);

/** The operations of a value up to the first that needs a sibling or a promise. */
function operationsAlone({ operations }: Value): readonly Operation[] {
  const end = operations.findIndex(needsOthers);
  const late = operations[end];
  if (!late) return operations;
  return [...operations.slice(0, end), ...(late.kind === 'convert' && late.input ? operationsAlone(late.input) : [])];
}

/** The messages with which a value's own rules refuse an input that is there; nothing if they take it. */
export function refusalOf(value: Value, input: unknown, setup: Setup): Message[] | undefined {
  const { run } = probe({ ...value, traits: {} }, operationsAlone(value), input, setup);
  return run.errors ? run.messages.filter((entry) => !isTask(entry)) : undefined;
}
