// From what a browser would post to the JSON that says the same: typed, but neither cleaned nor converted.
import { defaultOf, memberOf, sampleOf } from '../../engine/layout.js';
import { FAILED } from '../../engine/run.js';
import { timedMidnights } from '../../engine/types/date.js';
import type { Operation, Value } from '../../model/model.js';
import { modelOf } from '../../model/resolve-class.js';
import type { Class } from '../../model/rule-types.js';
import type { Fields } from '../../model/runtime.js';
import { innerValues } from '../../model/walk.js';
import { tagWireName } from '../../rules/type/union.js';
import { caseOf } from './field-model.js';
import { probe, refusalOf } from './probe.js';
import type { Setup } from './setup.js';

/** JSON has no dates and no bigints, and would write null for text that a control could not read. */
function jsonValue(value: unknown): unknown {
  if (typeof value === 'bigint' || Number.isNaN(value)) return String(value);
  if (!(value instanceof Date)) return value;
  const text = value.toJSON() ?? String(value);
  // The rules that compare days tell a day from an instant at midnight.
  return timedMidnights.has(value) ? text : text.replace(/^(\d{4}-\d\d-\d\d)T00:00:00\.000Z$/, '$1');
}

/** The part of an operation that reads text as something else: a number among an enum's words, or a list's items. */
function coercionBy(operation: Operation): Operation[] {
  switch (operation.kind) {
    case 'enum':
      return [operation];
    case 'read':
      return operation.preservedKeywords ? [] : [operation];
    case 'list':
    case 'set':
      // The type check splits the text by this operation's separator. The items are left as they are.
      return [{ ...operation, bind: () => (items) => items }];
    default:
      return [];
  }
}

const withoutAbsent = (entries: [string, unknown][]) =>
  Object.fromEntries(entries.filter(([, value]) => value !== undefined));

function objectWire(target: Class, posted: unknown, setup: Setup): Fields {
  const sample = sampleOf(target);
  return withoutAbsent(
    modelOf(target, setup.root.scope).members.map(({ key, wireName, value, transform }) => {
      const given = memberOf(posted, wireName);
      // The server fills in the same default, and a `@Transform` gets its input before any coercion.
      const goesAsItIs = transform || (given === undefined && defaultOf(sample, key) !== undefined);
      return [wireName, goesAsItIs ? jsonValue(given) : wireOf(value, given, setup)];
    }),
  );
}

/** The wire form of what is inside a value; nothing if the operation does not look there. */
function contentsBy(operation: Operation, posted: unknown, setup: Setup): unknown {
  const items = (itemAt: (index: number) => Value | undefined) =>
    Array.isArray(posted)
      ? posted.map((item, index) => (itemAt(index) ? wireOf(itemAt(index)!, item, setup) : jsonValue(item)))
      : undefined;
  switch (operation.kind) {
    case 'object':
      return objectWire(operation.target, posted, setup);
    case 'union': {
      const tag = tagWireName(operation.tag, operation.cases, setup.root.scope);
      const name = caseOf(operation, memberOf(posted, tag));
      return name && { [tag]: name, ...objectWire(operation.cases.get(name)!, posted, setup) };
    }
    case 'list':
    case 'set':
      return items(() => operation.item);
    case 'each':
      return items(() => operation.item) ?? (operation.orOne ? wireOf(operation.item, posted, setup) : undefined);
    case 'tuple':
      return items((index) => operation.items[index]);
    case 'record':
      return withoutAbsent(
        Object.entries(posted as Fields).map(([key, item]) => [key, wireOf(operation.item, item, setup)]),
      );
    case 'all':
    case 'fix':
    case 'convert':
    case 'foreign':
      return innerValues(operation).map((inner) => wireOf(inner, posted, setup))[0];
    case 'anyOf':
    case 'when': {
      const taken = innerValues(operation).find((each) => !refusalOf(each, posted, setup));
      return taken && wireOf(taken, posted, setup);
    }
    default:
      return undefined;
  }
}

/** The JSON data that a server, without `coerce`, reads as the form reads what was posted. */
export function wireOf(value: Value, posted: unknown, setup: Setup): unknown {
  const { output } = probe(value, value.operations.flatMap(coercionBy), posted, setup);
  if (output === FAILED) return jsonValue(posted);
  if (output === undefined || output === null) return output;
  const contents = value.operations.map((operation) => contentsBy(operation, output, setup));
  const wire = contents.find((each) => each !== undefined && each !== output) ?? jsonValue(output);
  // Coercion may round or repair text that the rules refuse as typed. The server must get that text, and refuse it too.
  const isCoerced = typeof posted === 'string' && wire !== posted;
  return isCoerced && refusalOf(value, posted, setup) && !refusalOf(value, wire, setup) ? posted : wire;
}
