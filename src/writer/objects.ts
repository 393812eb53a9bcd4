// The writers for the objects of named classes.
import { canCompile } from '../engine/emit/unit.js';
import type { Class } from '../model/rule-types.js';
import type { Fields } from '../model/runtime.js';
import { isThenable } from '../result/errors.js';
import { isResult } from '../result/result.js';
import { emitNamed } from './emit.js';
import { classOf, exitTableOf } from '../model/exit-table.js';
import { type SentMember, valueOf } from './members.js';
import { scalarJson } from './scalars.js';
import { Misfit, refuse, within } from './shape-error.js';
import { hasToJson, put, UNWATCHED_DEPTH, watched, type Write } from './write.js';

/** A class, ready to write. */
export interface ClassWriter {
  readonly target: Class;
  readonly members: readonly SentMember[];
  readonly write: Write;
}

/** Whether a value holds its data under keys. An unpopulated reference, which is an ObjectId, does not. */
export function isKeyed(value: unknown): value is Fields {
  if (typeof value !== 'object' || !value || Array.isArray(value) || isThenable(value) || isResult(value)) return false;
  if (!classOf(value)) return true;
  const isCollection = value instanceof Map || value instanceof Set || ArrayBuffer.isView(value);
  const isScalar = value instanceof Date || '_bsontype' in value || 'toHexString' in value || 'toFixed' in value;
  return !isCollection && !isScalar;
}

const has = (fields: object, { key, fallback = key }: SentMember) => key in fields || fallback in fields;

/** Whether an object's class has class-transformer decorators, which a `toJSON` with `instanceToPlain` applies too. */
function isTransformed(source: object): boolean {
  const own = classOf(source);
  return !!own && [...exitTableOf(own).exits.values()].some((exit) => exit.exposed || exit.send || exit.specsIn);
}

/**
 * For an object with a `toJSON`: where to read each member. What the object lacks, as it may keep it private, comes from
 * its JSON. With `prefersJson`, so does all that its JSON has, and a field that its JSON leaves out stays out.
 */
function holdersOf(
  source: Fields & { toJSON(): unknown },
  members: readonly SentMember[],
  prefersJson: boolean,
): Fields[] {
  if (!prefersJson && members.every((member) => has(source, member))) return [];
  const json = source.toJSON();
  if (!isKeyed(json)) return members.some((member) => has(source, member)) ? [] : refuse(json, 'an object');
  return members.map((member) => {
    const isOwn =
      Object.hasOwn(source, member.key) || Object.hasOwn((source._doc as object | undefined) ?? {}, member.key);
    return !has(source, member) || (prefersJson && (isOwn || has(json, member))) ? json : source;
  });
}

/** The writer for a class with these members, whose own writers are `writers`. */
export function objectWriter(members: readonly SentMember[], writers: readonly Write[], lenient: boolean): Write {
  const write: Write = (value, depth) => {
    if (!isKeyed(value)) return refuse(value, 'an object');
    if (depth > UNWATCHED_DEPTH) return watched(write, value);
    const holders = hasToJson(value) ? holdersOf(value, members, lenient && !isTransformed(value)) : undefined;
    const output: Fields = {};
    let index = 0;
    try {
      for (; index < members.length; index++) {
        const member = members[index]!;
        const fields = holders?.[index] ?? value;
        const found = member.read ? member.read(fields, value) : valueOf(fields, member);
        put(output, member.wireName, writers[index]!(found, depth + 1));
      }
    } catch (error) {
      throw within(error, members[index]);
    }
    return output;
  };
  return canCompile() ? emitNamed(members, writers, write) : write;
}

/** A union, ready to write. */
export interface UnionWriter {
  /** The name of the case that a value belongs to, if any. */
  caseOf(value: Fields): string | undefined;
  readonly write: Write;
}

/** The writer for a union whose tag has the names `key` and `wireName`. */
export function unionWriter(
  key: string,
  wireName: string,
  cases: ReadonlyMap<string, Class>,
  writerOf: (target: Class) => ClassWriter,
): UnionWriter {
  const names = { key, fallback: wireName };
  function caseOf(value: Fields): string | undefined {
    const tag = valueOf(value, names);
    if (tag !== undefined && tag !== null) {
      const name = String(scalarJson(tag) as string);
      return cases.has(name) ? name : undefined;
    }
    // An instance need not hold its tag.
    const all = [...cases];
    return (all.find(([, target]) => classOf(value) === target) ??
      all.find(([, target]) => value instanceof target))?.[0];
  }
  const write: Write = (value, depth) => {
    if (!isKeyed(value)) return refuse(value, 'an object');
    const name = caseOf(value);
    if (name === undefined) throw new Misfit(`must have as its ${key} one of: ${[...cases.keys()].join(', ')}`);
    const { target, members, write } = writerOf(cases.get(name)!);
    const output = write(value, depth) as Fields;
    const member = members.find((other) => other.key === key);
    if (member) output[member.wireName] ??= name;
    else if (!exitTableOf(target).exits.get(key)?.hidden) put(output, wireName, name);
    return output;
  };
  return { caseOf, write };
}
