// Finds the instances of our classes in a value, and leaves all else as the application made it.
import { isPlainData } from '../../http/answer/dtos.js';
import { classesIn, classOf, exitTableOf, fieldSpecs, itemSpecs, type Specs } from '../../model/exit-table.js';
import type { Class } from '../../model/rule-types.js';
import { classesNamedBy, hasRules } from '../../reflection/outline.js';
import { hideFromSerializer } from '../../reflection/transformer/serializer.js';
import { toWire } from '../../writer/to-wire.js';
import type { Naming } from '../../writer/write.js';
import { perClass } from './ownership.js';

const isWithRules = perClass(hasRules);

/** The class of an instance, if it has a rule of this package. */
export function ourClassOf(value: object): Class | undefined {
  const target = classOf(value);
  return target && isWithRules(target) ? target : undefined;
}

const isContainer = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !(value instanceof Date) && !ArrayBuffer.isView(value);

const DROPPED = Symbol('a member that is left out');

/** The same object, or a copy if `change` changes any of its values. */
function mapped(source: object, change: (value: unknown, key: string) => unknown): object {
  let copy: Record<string, unknown> | undefined;
  for (const key of Object.keys(source)) {
    const before = (source as Record<string, unknown>)[key];
    const after = change(before, key);
    if (Object.is(after, before)) continue;
    copy ??= (
      Array.isArray(source)
        ? [...(source as unknown[])]
        : Object.setPrototypeOf({ ...source }, Object.getPrototypeOf(source) as object)
    ) as Record<string, unknown>;
    if (after === DROPPED) delete copy[key];
    else Object.defineProperty(copy, key, { value: after });
  }
  return copy ?? source;
}

/** A value in which the instances of our classes are written for a client. */
export function withOursWritten(value: unknown, naming?: Naming, ancestors: unknown[] = []): unknown {
  if (!isContainer(value) || ancestors.includes(value)) return value;
  if (ourClassOf(value)) return toWire(value, naming);
  const { toJSON } = value as { toJSON?: unknown };
  const data: unknown = typeof toJSON === 'function' ? toJSON.call(value) : value;
  if (!isContainer(data)) return value;
  ancestors.push(value);
  const written = ourClassOf(data)
    ? toWire(data, naming)
    : mapped(data, (inner) => withOursWritten(inner, naming, ancestors));
  ancestors.pop();
  return written === data ? value : written;
}

/** Whether a class has a write-only member of this name. */
export function isWriteOnly(target: Class, name: string): boolean {
  const exit = isWithRules(target) ? exitTableOf(target).exits.get(name) : undefined;
  return !!exit?.hidden && exit.specs.some((spec) => spec.traits?.writeOnly);
}

/** Rows without what the classes that `specs` name for them keep secret. */
function withoutSecrets(value: unknown, specs: Specs): unknown {
  if (!isContainer(value) || !specs.length) return value;
  const items = itemSpecs(specs);
  if (value instanceof Set) return new Set(Array.from(value, (item) => withoutSecrets(item, items)));
  if (value instanceof Map) return new Map(Array.from(value, ([key, item]) => [key, withoutSecrets(item, items)]));
  if (Array.isArray(value)) return mapped(value, (item) => withoutSecrets(item, [...specs, ...items]));
  const classes = classesIn(specs).filter(isWithRules);
  const own = ourClassOf(value);
  return mapped(value, (inner, key) => {
    // The serializer hides the secrets of an instance itself, and a copy would lack its private fields.
    if (classes.some((target) => isWriteOnly(target, key))) return own && isWriteOnly(own, key) ? inner : DROPPED;
    return withoutSecrets(inner, fieldSpecs(classes.map(exitTableOf), key, value, specs));
  });
}

/** A serializer's `type`, with the classes that `@Type` will make for its members. */
const hideWithin = perClass((type) => {
  const reached = new Set([type]);
  for (const target of reached) for (const other of classesNamedBy(target)) reached.add(other);
  [...reached].filter(isWithRules).forEach(hideFromSerializer);
});

/**
 * Readies a value for `instanceToPlain`, which would make plain data of the instances, write-only members and all. `type`
 * is the class that a serializer makes of the value first.
 */
export function forSerializer(value: unknown, type?: Class): unknown {
  const seen = new Set(isPlainData(value) ? [] : [value]);
  for (const inner of seen) {
    if (!isContainer(inner)) continue;
    const target = ourClassOf(inner);
    if (target) hideFromSerializer(target);
    for (const item of inner instanceof Set || inner instanceof Map ? inner.values() : Object.values(inner)) {
      if (typeof item === 'object') seen.add(item);
    }
  }
  if (!type) return value;
  hideWithin(type);
  return withoutSecrets(value, [{ name: 'Nested', targets: [() => type] }]);
}
