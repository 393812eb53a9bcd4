// The writer where a class is named: only what the class declares goes out, and a wrong shape throws.
import type { Class } from '../model/rule-types.js';
import type { Fields } from '../model/runtime.js';
import { tagWireName } from '../rules/type/union.js';
import { choiceWriter } from './choice.js';
import { classOf, exitTableOf, isDto } from '../model/exit-table.js';
import { sentMembersOf, type Writing } from './members.js';
import { type ClassWriter, isKeyed, objectWriter, unionWriter, type UnionWriter } from './objects.js';
import { scalarJson, scalarWriter } from './scalars.js';
import { Misfit, refuse, within } from './shape-error.js';
import type { Shape, Slot } from './shape.js';
import { type Setting, unnamedWriter } from './unnamed.js';
import { hasToJson, lazily, put, type Write } from './write.js';

/** Turns shapes into writers, for one way of writing. */
export interface Builder extends Writing {
  /** For the values that no rule looks into. */
  readonly open: Setting;
  readonly slot: (slot: Slot) => Write;
  /** For a value that is neither absent nor null. */
  readonly shape: (shape: Shape) => Write;
  readonly class: (target: Class) => ClassWriter;
  readonly union: (shape: Shape & { kind: 'union' }) => UnionWriter;
}

/** A copy of a list's items. */
function itemsOf(value: unknown): unknown[] {
  if (Array.isArray(value) || value instanceof Set) return [...(value as unknown[])];
  // A collection of an ORM, or a class with private items.
  const json = isKeyed(value) && hasToJson(value) ? value.toJSON() : undefined;
  return Array.isArray(json) ? [...(json as unknown[])] : refuse(value, 'a list');
}

function listWriter(slots: readonly Slot[], isTuple: boolean, builder: Builder): Write {
  const writers = slots.map(builder.slot);
  const takesText = slots.every(({ shape }) => shape.kind === 'scalar' && shape.type === 'string');
  return (value, depth) => {
    const items = itemsOf(value);
    if (isTuple && items.length !== slots.length) throw new Misfit(`must be a list of ${slots.length} items`);
    let index = 0;
    try {
      for (; index < items.length; index++) {
        if (takesText && typeof items[index] === 'string') continue;
        items[index] = writers[isTuple ? index : 0]!(items[index], depth + 1) ?? null;
      }
    } catch (error) {
      throw within(error, index);
    }
    return items;
  };
}

/** A DTO instance does not count as a record: its secrets would go out as entries. */
function isRecord(value: unknown): value is Fields {
  const own = isKeyed(value) && classOf(value);
  return own === undefined || (own && !isDto(exitTableOf(own)));
}

function entriesOf(value: unknown): Iterable<[unknown, unknown]> {
  if (value instanceof Map) return value;
  const data = isRecord(value) && hasToJson(value) ? value.toJSON() : value;
  return isRecord(data) ? Object.entries(data) : refuse(value, 'a record or a Map');
}

function recordWriter(write: Write): Write {
  return (value, depth) => {
    const entries = entriesOf(value);
    const output: Fields = {};
    try {
      for (const [key, item] of entries) {
        put(output, String((scalarJson(key) as string) ?? refuse(key, 'under a scalar key')), write(item, depth + 1));
      }
    } catch (error) {
      throw within(error);
    }
    return output;
  };
}

function openWriter({ specs, is }: Shape & { kind: 'open' }, { open, isInput, lenient }: Builder): Write {
  const write = unnamedWriter(specs, open);
  return (value, depth) => {
    if (typeof value !== 'object' || !value) return write(value, depth);
    // A file has no JSON. A client sends it beside the other data, in a FormData.
    if (value instanceof Blob && !lenient) return isInput ? value : refuse(value, 'data');
    const scalar = isKeyed(value) || Array.isArray(value) ? undefined : scalarJson(value);
    return scalar ?? (!is || is(value) ? write(value, depth) : refuse(value, 'an instance of its class'));
  };
}

function nestedWriter(target: Class, builder: Builder): Write {
  const table = exitTableOf(target);
  if (isDto(table) || table.whole.size) return lazily(() => builder.class(target).write);
  // `design:type` names a class without rules, such as ObjectId. Only a value with a text form can be sent.
  return (value, depth) => scalarJson(value) ?? builder.class(target).write(value, depth);
}

function shapeWriter(shape: Shape, builder: Builder): Write {
  switch (shape.kind) {
    case 'scalar':
      return scalarWriter([shape.type], builder.lenient);
    case 'object':
      return nestedWriter(shape.target, builder);
    case 'union':
      return builder.union(shape).write;
    case 'list':
      return listWriter([shape.item], false, builder);
    case 'tuple':
      return listWriter(shape.items, true, builder);
    case 'record':
      return recordWriter(builder.slot(shape.item));
    case 'choice':
      return choiceWriter(shape, builder);
    case 'open':
      return openWriter(shape, builder);
  }
}

function slotWriter({ shape, optional, nullable }: Slot, builder: Builder): Write {
  const write = builder.shape(shape);
  return (value, depth) => {
    if (value !== undefined && value !== null) return write(value, depth);
    if (builder.lenient || (value === null && nullable)) return value;
    // A database has only null for a value that is absent.
    if (optional) return undefined;
    throw new Misfit(value === null ? 'is null, and is neither Nullable nor Optional' : 'is missing');
  };
}

/** A builder that makes the writer of each class once. */
export function createBuilder(writing: Writing): Builder {
  const classes = new WeakMap<Class, ClassWriter>();
  function createClassWriter(target: Class): ClassWriter {
    const members = sentMembersOf(target, writing);
    return { target, members, write: objectWriter(members, members.map(builder.slot), writing.lenient) };
  }
  const builder: Builder = {
    ...writing,
    open: { scope: writing.parsing, refusesPromises: true },
    slot: (slot) => slotWriter(slot, builder),
    shape: (shape) => shapeWriter(shape, builder),
    class: (target) => classes.get(target) ?? classes.set(target, createClassWriter(target)).get(target)!,
    union: ({ tag, cases }) => unionWriter(tag, tagWireName(tag, cases, writing.scope), cases, builder.class),
  };
  return builder;
}
