// Tries a made-up value on its rules. Writing a document must have no side effects, so callbacks such as those of
// `Must`, `Check`, `When` and `Convert` are left out, and so is all that is async.
import { engineOf } from '../../engine/engine.js';
import { enterFrame } from '../../engine/frame.js';
import { interpretValue } from '../../engine/interpret/value.js';
import { engineFailure } from '../../engine/report.js';
import { createRun } from '../../engine/run.js';
import { invalid } from '../../locales/english.js';
import type { Keywords, Operation, Scope, Value } from '../../model/model.js';
import type { Fields } from '../../model/runtime.js';
import { operationsWithin } from '../../model/walk.js';

/** A value that passed. */
export interface Example {
  /** As JSON has it. */
  readonly input: unknown;
  /** As its siblings see it. */
  readonly parsed: unknown;
  /** The value gets a warning or an info. */
  readonly hasNotes?: boolean;
}

/** The model that describes the input, looking through another library's constraints and through a conversion. */
export function inputValue(value: Value): Value {
  const operations = value.operations.slice(
    0,
    value.operations.findIndex(({ kind }) => kind === 'convert') + 1 || undefined,
  );
  const last = operations.at(-1);
  const foreign = operations.find((operation) => operation.kind === 'foreign');
  const inner = foreign ? foreign.describe() : last?.kind === 'convert' ? last.input : undefined;
  if (!inner) return { ...value, operations };
  const { type, operations: own } = inputValue(inner);
  return { ...value, type: type.name === 'any' ? value.type : type, operations: [...operations, ...own] };
}

function isHarmless(operation: Operation, hasSiblings: boolean): boolean {
  if (operation.async !== undefined || (operation.waitsFor && !hasSiblings)) return false;
  switch (operation.kind) {
    // The operation of a callback has no `failure`.
    case 'report':
      return !!operation.failure;
    case 'object':
    case 'union':
    case 'count':
    case 'require':
    case 'fix':
    case 'convert':
    case 'output':
    case 'when':
    case 'foreign':
      return false;
    default:
      return true;
  }
}

/** Whether a scalar meets the keywords of an operation that cannot be run. */
function meets(keywords: Keywords, value: unknown): boolean {
  const {
    minLength = 0,
    maxLength = Infinity,
    minimum = -Infinity,
    maximum = Infinity,
  } = keywords as Record<string, number>;
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = keywords as Record<string, number>;
  if (typeof value === 'string') {
    const matches = value.search((keywords.pattern as RegExp | string | undefined) ?? '') >= 0;
    return matches && value.length >= minLength && value.length <= maxLength;
  }
  if (typeof value !== 'number') return true;
  const isWithin = value >= minimum && value <= maximum && value > exclusiveMinimum && value < exclusiveMaximum;
  return isWithin && (keywords.type !== 'integer' || Number.isInteger(value));
}

/** Tries inputs on a value. With `siblings`, the rules that compare it with those run too. */
export function judgeOf(value: Value, scope: Scope, siblings?: Fields): (input: unknown) => Example | undefined {
  const operations = value.operations.flatMap((operation): Operation[] => {
    if (operationsWithin([operation]).every((each) => isHarmless(each, !!siblings))) return [operation];
    const { schema } = operation;
    const test =
      (operation.kind === 'report' && operation.passes) || (schema && ((input: unknown) => meets(schema, input)));
    return test ? [{ kind: 'test', test, failure: engineFailure({ invalid }) }] : [];
  });
  const engine = engineOf(scope, { coerce: false, unknownKeys: 'strip', stopInMember: false });
  const runner = interpretValue({ ...value, admitted: false, operations }, engine);
  return (input) => {
    const run = createRun({});
    if (siblings) enterFrame(run, siblings, siblings, 0);
    try {
      const parsed = runner(input, run, 0);
      return run.errors ? undefined : { input, parsed, hasNotes: run.messages.length > 0 };
    } catch {
      // A rule from `defineRule` may need the context of a real call. There is then no example.
      return undefined;
    }
  };
}
