// How flat text stands for a value with parts. Only the rules for such values bring this into a bundle.
import type { Engine, Operation, ValueType } from '../../model/model.js';
import type { Runner } from '../../model/runtime.js';
import { operationsOn } from '../../model/structure.js';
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

/** The `forText` of an operation on an object or a list: nothing is coerced in what came as JSON. */
export const mindingJson = (operation: Operation): Operation => ({
  kind: 'read',
  bind(engine) {
    const bind = (own: Engine) =>
      operation.kind === 'object'
        ? own.object(operation.target)
        : (operation as Operation & { kind: 'list' }).bind(own);
    const forText = bind(engine);
    let forJson: Runner | undefined;
    return (value, run, depth) =>
      (fromJson.has(value as object) ? (forJson ??= bind(engine.with({ coerce: false }))) : forText)(value, run, depth);
  },
});

/** Finds the items in the fields that were sent for a list. A list whose fields hold no item is absent. */
export const itemFinder: ValueType['preparer'] = (value, coerce) => {
  const list = operationsOn([value]).find((operation) => operation.kind === 'list' || operation.kind === 'set');
  if (!list) return undefined;
  const { takesText, name } = list.item.type;
  const separator = list.kind === 'list' && list.separator;
  // A browser sends the line breaks of a textarea as CRLF.
  const splitter = separator === '\n' ? /\r?\n/ : separator || undefined;
  const itemsIn = (field: unknown): unknown[] => {
    // A file input that was left empty is no item.
    if (coerce === 'form' && name === 'file' && (isBlank(field) || isNoFile(field))) return [];
    return !separator || typeof field !== 'string' ? [field] : isBlank(field) ? [] : field.split(splitter!);
  };
  return (input) => {
    const fields: unknown = typeof input === 'string' && !isBlank(input) ? [input] : input;
    if (!Array.isArray(fields) || !fields.length || fromJson.has(fields)) return input;
    const json = fields.length === 1 && !takesText && jsonIn(fields[0], '[');
    if (json || !(separator || name === 'file')) return json || input;
    // The length of a sparse list costs its sender nothing. The list's runner stops at the limit on messages.
    if (fields.length > Object.keys(fields).length + MAX_FIELDS) return input;
    const items = Array.from(fields).flatMap(itemsIn);
    return items.length ? items : undefined;
  };
};

/** A section has few fields. The limit ends the search in a cycle, and keeps deep input from being walked at each level. */
const MAX_FIELDS = 1000;

/** Whether an object or a list has fields, and all are as a form leaves those that nobody touched. */
export function isAllBlank(input: unknown): boolean {
  if (!isData(input) || fromJson.has(input)) return false;
  const fields = Object.values(input);
  for (const field of fields) {
    if (fields.length > MAX_FIELDS) return false;
    if (isData(field)) for (const inner of Object.values(field)) fields.push(inner);
    else if (!isBlank(field ?? '') && !isNoFile(field)) return false;
  }
  return fields.length > 0;
}
