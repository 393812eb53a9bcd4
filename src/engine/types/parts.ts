// How flat text stands for a value with parts. Only the rules for such values bring this into a bundle.
import type { Engine, Operation, ValueType } from '../../model/model.js';
import type { Runner } from '../../model/runtime.js';
import { isBlank, isNoFile } from '../gate.js';
import { isData } from '../limits.js';

/** The objects and lists that came as JSON in a text. What is in them has its type already. */
const fromJson = /* @__PURE__ */ new WeakSet<object>();

/** The object or list in a text that starts with `opening`, where that text is JSON. */
export function jsonIn(input: unknown, opening: '{' | '['): object | undefined {
  if (typeof input !== 'string' || input.trimStart()[0] !== opening) return undefined;
  try {
    const data = JSON.parse(input) as object;
    return (fromJson.add(data), data);
  } catch {
    return undefined;
  }
}

/** Reads an object from JSON in a field of a form or a query. */
export const readJsonObject: ValueType['read'] = (input, coerce) => (coerce ? jsonIn(input, '{') : undefined);

/** An operation for coerced input. `prepare` gets that input first, and nothing is coerced in what came as JSON. */
export const forTextWith = (operation: Operation, prepare: (input: unknown, engine: Engine) => unknown): Operation => ({
  kind: 'read',
  bind(engine) {
    const bind = (own: Engine) =>
      operation.kind === 'object'
        ? own.object(operation.target)
        : (operation as Operation & { kind: 'list' }).bind(own);
    const forText = bind(engine);
    let forJson: Runner | undefined;
    return (input, run, depth) => {
      const value = prepare(input, engine);
      const runner = fromJson.has(value as object) ? (forJson ??= bind(engine.with({ coerce: false }))) : forText;
      return runner(value, run, depth);
    };
  },
});

/** A section has few fields. The limit ends the search in a cycle, and keeps deep input from being walked at each level. */
const MAX_FIELDS = 1000;

/** Whether an object or a list has fields, and all are as a form leaves those that nobody touched. */
export function isAllBlank(input: unknown): boolean {
  if (!isData(input) || fromJson.has(input)) return false;
  const fields = Object.values(input);
  for (const field of fields) {
    if (fields.length > MAX_FIELDS) return false;
    if (isData(field)) for (const inner of Object.values(field)) fields.push(inner);
    // A form that lives in a program holds false for an unticked checkbox.
    else if (!isBlank(field) && !isNoFile(field) && (field ?? false) !== false) return false;
  }
  return fields.length > 0;
}
