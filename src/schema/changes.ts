// A rule's keywords describe the value at that rule. Where another operation changes that value, they may not hold
// of the input, or of the output.
import type { Operation, Value } from '../model/model.js';
import { changes, childValues, classesOf, innerValues, operationsWithin } from '../model/walk.js';

/** The keywords that an operation preserves, if it cleans or repairs its value. */
export function preservedBy(operation: Operation): readonly string[] | undefined {
  switch (operation.kind) {
    case 'clean':
    case 'read':
      return operation.preservedKeywords;
    case 'fix':
      return [];
    default:
      return undefined;
  }
}

/** The operations that clean or repair the value itself, not its items, when this one runs. */
function rewritesOf(operation: Operation, { type }: Value): Operation[] {
  if (preservedBy(operation)) return [operation];
  const inner = operation.kind === 'output' ? [operation.value] : changes(operation) ? innerValues(operation) : [];
  return inner.filter(({ admitted }) => admitted || type.name === 'any').flatMap(rewritesIn);
}

/** The operations that clean or repair a value. */
export const rewritesIn = (value: Value): Operation[] => value.operations.flatMap((each) => rewritesOf(each, value));

/** Whether a conversion runs on the value or inside it. Nested classes are not searched. */
export const converts = (value: Value): boolean =>
  operationsWithin(value.operations).some(({ kind }) => kind === 'output');

/** Whether the items of a container are as the JSON has them, or at least follow from it alone. */
function itemFidelity(value: Value): 'verbatim' | 'derived' | 'unknown' {
  const operations = operationsWithin(value.operations);
  // Defaults, converters and repairs may give two equal items different values.
  if (operations.some((each) => classesOf(each).length || each.kind === 'output' || each.kind === 'fix'))
    return 'unknown';
  const isRead = ({ type, traits }: Value) => traits.coerce || /^(date|bigint|any)$/.test(type.name);
  return operations.some(preservedBy) || operations.flatMap(childValues).some(isRead) ? 'derived' : 'verbatim';
}

/** Keywords that say text is not blank. Cleaning never fills a blank, so they hold of the input too. */
const saysNotBlank = (name: string, value: unknown) =>
  (name === 'minLength' && value === 1) || (name === 'pattern' && value === '\\S');

/** Tells which keywords of the operation at `index` hold of the value's input, or of its output. */
export function keywordTest(model: Value, index: number, io: 'input' | 'output') {
  const between = io === 'input' ? model.operations.slice(0, index) : model.operations.slice(index + 1);
  const rewrites = between.flatMap((operation) => rewritesOf(operation, model));
  // If a step never lengthens a value, a minimum after it holds before it, and a maximum before it holds after it.
  const opposite: Record<string, string> = { minLength: 'maxLength', maxLength: 'minLength' };
  return (name: string, value: unknown): boolean => {
    if (name === 'description') return true;
    if (name === 'uniqueItems' && itemFidelity(model) === 'unknown') return false;
    if (name === 'contains' && itemFidelity(model) !== 'verbatim') return false;
    return rewrites.every((rewrite) =>
      io === 'input'
        ? preservedBy(rewrite)!.includes(name) || (rewrite.kind !== 'fix' && saysNotBlank(name, value))
        : preservedBy(rewrite)!.includes(opposite[name]!),
    );
  };
}
