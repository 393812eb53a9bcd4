// A tool such as Swagger UI makes up a request from a schema. These are the examples without which that request would fail.
import type { Keywords, Value } from '../../model/model.js';
import { isRecursive } from '../../model/resolve-class.js';
import type { Class } from '../../model/rule-types.js';
import type { Context } from '../context.js';
import { membersOf } from '../members.js';
import { countsOf, findExamples, instancesOf, siblingsOf } from './examples.js';
import { inputValue, judgeOf } from './judge.js';

/** Whether the tools' own guess may fail. They take the first of an enum, a number at a bound, and copies of one item. */
function needsExample(value: Value, keywords: Keywords, context: Context): boolean {
  if (keywords.enum || keywords.$ref || keywords.oneOf || keywords.properties) return false;
  const { type, operations } = inputValue(value);
  const passes = (guess: unknown) => !!judgeOf(inputValue(value), context.scope)(guess);
  switch (type.name) {
    case 'string':
      return operations.length > 0;
    case 'number':
      return !passes(0) || Object.keys(keywords).some((name) => !/^(type|minimum|maximum)$/.test(name));
    case 'boolean':
      return !passes(true);
    case 'array':
    case 'set':
      return (keywords.minItems as number) > 1 || 'contains' in keywords;
    case 'record':
    case 'map':
      return ['propertyNames', 'minProperties', 'maxProperties'].some((name) => name in keywords);
    default:
      return type.name === 'date' || type.name === 'bigint';
  }
}

/** The `examples` of a value with these keywords, if it needs one and one can be found. */
export function valueExample(value: Value, keywords: Keywords, context: Context): Keywords {
  const [first] = needsExample(value, keywords, context) ? findExamples(value, context, 1) : [];
  return first ? { examples: [first.input] } : {};
}

/** The `examples` of a class for which an example of each member does not make one of the whole. */
export function classExample(target: Class, context: Context, tag?: object): Keywords {
  const isNeeded =
    isRecursive(target, context.scope) ||
    countsOf(target, context).some(({ isOnlyOne }) => isOnlyOne) ||
    membersOf(target, context).some((member) => siblingsOf(member).length);
  const [first] = isNeeded ? instancesOf(target, context) : [];
  return first ? { examples: [{ ...(first.input as object), ...tag }] } : {};
}
