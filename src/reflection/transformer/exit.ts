import { stringType } from '../../engine/types/primitives.js';
import type { ValueType } from '../../model/model.js';
import { readerOf } from '../../model/reader.js';
import type { Class } from '../../model/rule-types.js';
import { scopeOf } from '../../model/scope.js';
import type { NamedSpec } from '../../model/spec.js';
import type { ForeignExit } from '../../model/store.js';
import { type Decorators, isInGroups, isOutbound } from './metadata.js';
import { isData, TO_PLAIN, transformed } from './transform.js';
import { elementOf } from './type.js';

/** Converts a value, or each item of a container at any depth. */
function converted(value: unknown, convert: (item: NonNullable<unknown>) => unknown): unknown {
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, (item) => converted(item, convert));
  if (value instanceof Map) return new Map(Array.from(value, ([key, item]) => [key, converted(item, convert)]));
  return value === undefined || value === null ? value : convert(value);
}

/** An id object becomes text, and a database's "12.50" a number. What cannot be read goes out as it is. */
function asScalar(value: unknown, type: ValueType): unknown {
  const read = type === stringType ? String(value) : type.read?.(String(value), true);
  return type.is(read) && !type.is(value) ? read : value;
}

/** A plain object goes out as the class that it stands for. */
const asInstance = (value: unknown, target: unknown): unknown =>
  isData(value) ? Object.setPrototypeOf({ ...value }, ((target ?? Object) as Class).prototype as object) : value;

/** A class may stand for the value or for its items, at any depth of lists. */
function atEveryDepth(specs: readonly NamedSpec[]): NamedSpec[] {
  const all = [...specs];
  all.push({ name: 'Type', items: all });
  return all;
}

/** How a member goes out. A response names no groups, so what needs one stays in. */
export function exitOf(key: string, { type, expose, excludes, transforms }: Decorators): ForeignExit {
  const element = elementOf(type);
  const { scalar, pick } = element ?? {};
  const outbound = transforms.filter(({ options }) => isOutbound(options) && isInGroups(options));
  const send = (value: unknown, obj: object) => {
    const sent = transformed(value, outbound, { key, obj, type: TO_PLAIN, options: {} });
    if (pick) return converted(sent, (item) => asInstance(item, pick(obj, key)));
    return scalar ? converted(sent, (item) => asScalar(item, scalar)) : sent;
  };
  return {
    hidden: excludes.some(isOutbound) || !isInGroups(expose),
    exposed: !!expose && isOutbound(expose),
    wireName: expose?.name,
    specs: element && !scalar && !pick ? atEveryDepth(readerOf(scopeOf(false)).read([element.rule])) : [],
    send: outbound.length || scalar || pick ? send : undefined,
    isTransformed: outbound.length > 0,
  };
}
