import { stringType } from '../../engine/types/primitives.js';
import type { ValueType } from '../../model/model.js';
import { readerOf } from '../../model/reader.js';
import { scopeOf } from '../../model/scope.js';
import type { NamedSpec } from '../../model/spec.js';
import type { ForeignExit } from '../../model/store.js';
import { type Decorators, isInGroups, isOutbound } from './metadata.js';
import { TO_PLAIN, transformed } from './transform.js';
import { type Element, elementOf } from './type.js';

/** An id object becomes text, and a database's "12.50" a number. What cannot be read goes out as it is. */
function converted(value: unknown, type: ValueType): unknown {
  if (value === undefined || value === null || type.is(value)) return value;
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, (item) => converted(item, type));
  if (value instanceof Map) return new Map(Array.from(value, ([key, item]) => [key, converted(item, type)]));
  const read = type === stringType ? String(value) : type.read?.(String(value), true);
  return type.is(read) ? read : value;
}

/** A class may stand for the value or for its items, at any depth of lists. */
function specsOf(element?: Element): NamedSpec[] {
  const all = element ? readerOf(scopeOf('parse')).read([element.rule]) : [];
  all.push({ name: 'Type', items: all });
  return all;
}

/** How a member goes out. A response names no groups, so it omits a member that needs one. */
export function exitOf(key: string, { type, expose, excludes, transforms }: Decorators): ForeignExit {
  const element = elementOf(type);
  const scalar = element?.scalar;
  const specs = element?.pick ? undefined : specsOf(element);
  const outbound = transforms.filter(({ options }) => isOutbound(options) && isInGroups(options));
  const send = (value: unknown, obj: object) => {
    const sent = transformed(value, outbound, { key, obj, type: TO_PLAIN, options: {} });
    return scalar ? converted(sent, scalar) : sent;
  };
  return {
    hidden: excludes.some(isOutbound) || !isInGroups(expose),
    exposed: !!expose && isOutbound(expose),
    wireName: expose?.name,
    specsIn: element && ((object) => specs ?? specsOf(element.pick!(object, key))),
    send: outbound.length || scalar ? send : undefined,
    isTransformed: outbound.length > 0,
  };
}
