// The writer where no class is named: each object goes out as its own class says, with its properties without rules.
import { canCompile } from '../engine/emit/unit.js';
import { rulesIn } from '../model/merge.js';
import type { Scope } from '../model/model.js';
import type { Class } from '../model/rule-types.js';
import type { Fields } from '../model/runtime.js';
import { inWireCase } from '../model/scope.js';
import { isThenable } from '../result/errors.js';
import { withoutCopiedSecrets } from './copies.js';
import { dateText, isPlainDate } from './date-text.js';
import { emitUnnamed, type KnownField, type WriteField } from './emit.js';
import {
  classesIn,
  classOf,
  type Exit,
  type ExitTable,
  exitTableOf,
  fieldSpecs,
  isDto,
  itemSpecs,
  propertyOf,
  type Specs,
  tablesFor,
  unpacked,
  withholds,
} from '../model/exit-table.js';
import { refuse } from './shape-error.js';
import { abandon, hasToJson, isObject, put, UNWATCHED_DEPTH, watched, type Write } from './write.js';

/** What holds for a whole value. The writers of classes are kept by this object. */
export interface Setting {
  readonly scope: Scope;
  /** The value lies in a member of a named class, where a promise is a fault. */
  readonly refusesPromises?: boolean;
}

/** Where a value stands. With `isFinal` a `toJSON` made it, often by `instanceToPlain`, so it is transformed already. */
interface Place {
  readonly setting: Setting;
  readonly specs: Specs;
  readonly isFinal?: boolean;
}

/** The name under which a field goes out, for a class that may have no model. `exit` is that of the field's name. */
export const wireNameOf = (name: string, exit: Exit | undefined, { wireCase }: Scope): string =>
  (name === exit?.key || name === exit?.wireName ? exit.wireName : undefined) ?? inWireCase(name, wireCase);

/** Whether a declared member is an accessor that goes out. A lazy relation is none: reading it would start a query. */
function isSentAccessor(target: Class, key: string, { members }: ExitTable): boolean {
  const { get, set } = (propertyOf(target.prototype, key) ?? {}) as { get?: unknown; set?: unknown };
  return !!get && (!!set || rulesIn(members.get(key)!.entries).length > 0) && !/\bPromise\b/.test(String(get as never));
}

const computedByTable = new WeakMap<ExitTable, Exit[]>();

/** The members that go out though they are no own fields: declared accessors, and exposed getters and methods. */
function computedOf(table: ExitTable): Exit[] {
  let computed = computedByTable.get(table);
  if (!computed) {
    computed = [...table.members.keys()]
      .map((key) => table.exits.get(key)!)
      .filter(({ key, exposed }) => exposed || isSentAccessor(table.target, key, table));
    computedByTable.set(table, computed);
  }
  return computed;
}

function computedValue(source: object, { key, exposed }: Exit): unknown {
  const value: unknown = Reflect.get(source, key);
  if (exposed) return typeof value === 'function' ? (value.call(source) as unknown) : value;
  return isThenable(value) ? abandon(value) : value;
}

/** Writes the fields of `data`, which is `source` or what its `toJSON` gave. */
function writeFields(source: object, data: Fields, place: Place, depth: number): Fields {
  const { setting, specs } = place;
  const tables = tablesFor(source, data, specs);
  const own = classOf(source);
  const hasMembers = !!own && exitTableOf(own).members.size > 0;
  const fields = unpacked(data, tables);
  const isBare = data === source || !!classOf(data);
  const computed = new Map(isBare ? tables.flatMap(computedOf).map((exit) => [exit.key, exit]) : []);
  const added = Object.assign({}, ...specs.map((spec) => spec.sentWith?.(source))) as Fields;

  const output: Fields = {};
  for (const name of new Set([...Object.keys(fields), ...computed.keys(), ...Object.keys(added)])) {
    if (tables.some((table) => withholds(table, name, true))) continue;
    const getter = computed.get(name);
    const value = Object.hasOwn(added, name) ? added[name] : getter ? computedValue(fields, getter) : fields[name];
    const isFinal = own ? data !== source && hasMembers && value !== Reflect.get(source, name) : place.isFinal;
    if (!isFinal && tables.some((table) => withholds(table, name))) continue;

    const exits = tables.flatMap((table) => table.exits.get(name) ?? []);
    const exit = exits.find(({ key }) => key === name);
    const sent = exit?.send && !isFinal ? exit.send(value, source) : value;
    const json = isObject(sent)
      ? writerAt({ setting, specs: fieldSpecs(tables, name, source, specs), isFinal })(sent, depth + 1)
      : primitiveJson(sent);
    put(output, tables.some(isDto) ? wireNameOf(name, exit ?? exits[0], setting.scope) : name, json);
  }
  return output;
}

const primitiveJson = (value: unknown): unknown =>
  typeof value === 'bigint'
    ? String(value)
    : typeof value === 'function' || typeof value === 'symbol'
      ? undefined
      : value;

/** The writer for a member's value in `source`. A `@Type` may name another class for each source. */
function memberWriters({ specs, specsIn }: Exit, setting: Setting): (source: object) => Write {
  let lastTyped: Specs | undefined;
  let write: Write | undefined;
  return (source) => {
    const typed = specsIn?.(source);
    if (!write || typed !== lastTyped)
      [write, lastTyped] = [writerAt({ setting, specs: [...specs, ...(typed ?? [])] }), typed];
    return write;
  };
}

/** The compiled form of `writeFields`, for the instances of a class with members where no other class has a say. */
function createInstanceWriter(target: Class, setting: Setting): Write | undefined {
  const table = exitTableOf(target);
  const isBuiltIn = [Date, RegExp, Set, Map].some((builtIn) => target.prototype instanceof builtIn);
  if (!canCompile() || isBuiltIn || !isDto(table)) return undefined;
  const writers = new Map([...table.exits.values()].map((exit) => [exit, memberWriters(exit, setting)]));
  const computed = computedOf(table);
  const unknown = writerAt({ setting, specs: [] });

  const rest: WriteField = (source, name, output, depth) => {
    if (withholds(table, name)) return;
    const exit = table.exits.get(name);
    const write = exit ? writers.get(exit)!(source) : unknown;
    const wireName = wireNameOf(name, exit, setting.scope);
    if (exit?.key !== name) return put(output, wireName, write((source as Fields)[name], depth + 1));
    const value = computed.includes(exit) ? computedValue(source, exit) : (source as Fields)[name];
    put(output, wireName, write(exit.send ? exit.send(value, source) : value, depth + 1));
  };

  // An exposed member that is a plain field comes by in the loop over the fields, or has no value.
  const added = computed.filter(({ key, isTransformed }) => isTransformed || propertyOf(target.prototype, key));
  const fields = [...table.members.keys()].flatMap((name): KnownField[] => {
    const exit = table.exits.get(name)!;
    if (withholds(table, name)) return [{ name, wireName: name }];
    if (exit.send || exit.specsIn || added.includes(exit)) return [];
    return [
      {
        name,
        wireName: wireNameOf(name, exit, setting.scope),
        write: writerAt({ setting, specs: exit.specs }),
      },
    ];
  });
  return emitUnnamed(
    fields,
    added.map(({ key }) => key),
    rest,
    writerAt({ setting, specs: [] }, false),
  );
}

const instanceWriters = new WeakMap<Setting, WeakMap<Class, Write | undefined>>();

function instanceWriterOf(target: Class, setting: Setting): Write | undefined {
  const known = instanceWriters.get(setting) ?? instanceWriters.set(setting, new WeakMap()).get(setting)!;
  if (!known.has(target)) known.set(target, createInstanceWriter(target, setting));
  return known.get(target);
}

const isConverted = (specs: Specs) => specs.some((spec) => spec.converts);
const namesDto = (spec: Specs[number]) => classesIn([spec]).some((target) => isDto(exitTableOf(target)));

/** A list that stands by mistake where one object is declared still loses the secrets of that object's class. */
function specsForItems(specs: Specs): Specs {
  const declared = itemSpecs(specs);
  return declared.length || isConverted(specs) ? declared : specs.filter(namesDto);
}

/** Whether a place takes nothing but a list of DTOs. One object that stands there by mistake is written as an item. */
const isListOfDtos = (specs: Specs): boolean =>
  !isConverted(specs) &&
  !specs.some(namesDto) &&
  itemSpecs(specs).some(namesDto) &&
  specs.every(({ type, items }) => !(type ?? items) || type?.name === 'array' || type?.name === 'set');

function writerAt(place: Place, compiles = true): Write {
  const { setting, specs } = place;
  const named = classesIn(specs);
  const forItems = specsForItems(specs);
  const wantsRows = isListOfDtos(specs);
  const isSilent = !named.length && !forItems.length;
  const addsFields = specs.some((spec) => 'sentWith' in spec);
  // Made on first use, since the specs of a `@Type` hold for lists of any depth.
  let itemWriter: Write | undefined;
  const item = () => (itemWriter ??= isSilent && compiles ? write : writerAt({ ...place, specs: forItems }));
  // The values in one place are mostly of one class, whose writer is then looked up once.
  let last: { readonly target: Class; readonly write: Write } | undefined;

  function compiledFor(value: object): Write | undefined {
    const target = compiles && !addsFields && classOf(value);
    if (!target || !(isSilent || named.some((other) => value instanceof other))) return undefined;
    const write = instanceWriterOf(target, setting);
    if (write) last = { target, write };
    return write;
  }

  function writeList(list: Iterable<unknown>, depth: number): unknown[] {
    const output = [...list];
    for (let index = 0; index < output.length; index++) {
      const value = output[index];
      if (typeof value !== 'string' && typeof value !== 'number') output[index] = item()(value, depth + 1) ?? null;
    }
    return output;
  }

  function writeObject(source: object, depth: number): unknown {
    if (source instanceof RegExp) return source.source;
    if (setting.refusesPromises && isThenable(source)) return refuse(source, 'data');
    const data = hasToJson(source) ? withoutCopiedSecrets(source.toJSON(), source) : source;
    if (!isObject(data)) return primitiveJson(data);
    if (Array.isArray(data) || data instanceof Set) return writeList(data, depth);
    if (data instanceof Date && data !== source) return data.toJSON();
    const output: Fields = {};
    if (data instanceof Map) {
      for (const [key, value] of data) put(output, String(write(key, depth + 1)), item()(value, depth + 1));
    } else if (wantsRows && data === source) {
      return item()(source, depth);
    } else if (named.length || classOf(source) || classOf(data)) {
      return writeFields(source, data as Fields, place, depth);
    } else {
      for (const name of Object.keys(data)) put(output, name, item()((data as Fields)[name], depth + 1));
    }
    return output;
  }

  function write(value: unknown, depth: number): unknown {
    if (!isObject(value)) return primitiveJson(value);
    if (depth > UNWATCHED_DEPTH) return watched(write, value);
    if (Array.isArray(value)) return hasToJson(value) ? writeObject(value, depth) : writeList(value, depth);
    if (last !== undefined && value.constructor === last.target) return last.write(value, depth);
    return isPlainDate(value) ? dateText(value) : (compiledFor(value) ?? writeObject)(value, depth);
  }
  return write;
}

/** The writer for a value of any shape, in a place with these specs. */
export const unnamedWriter = (specs: Specs, setting: Setting): Write => writerAt({ setting, specs });
