// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- ambient modules cannot be imported
/// <reference path="./stores.d.ts" />
import { defaultMetadataStorage as bundlerStore } from '#transformer-store';
import {
  Exclude,
  type ExcludeMetadata,
  type ExposeMetadata,
  type TransformMetadata,
  type TypeMetadata,
} from 'class-transformer';
import { defaultMetadataStorage as nodeStore } from 'class-transformer/cjs/storage.js';
import type { Class } from '../../model/rule-types.js';
import { demand } from '../../result/errors.js';

/** By class, then by member; a decorator on the class itself has no member. */
type Table<Entry> = Map<unknown, Map<string | undefined, Entry>>;

interface Store {
  readonly _typeMetadatas: Table<TypeMetadata>;
  readonly _transformMetadatas: Table<TransformMetadata[]>;
  readonly _exposeMetadatas: Table<ExposeMetadata>;
  readonly _excludeMetadatas: Table<ExcludeMetadata>;
}

/** class-transformer's decorators on one member, inheritance applied. */
export interface Decorators {
  type?: TypeMetadata;
  expose?: ExposeMetadata['options'];
  /** In the order in which they run. */
  transforms: TransformMetadata[];
  excludes: ExcludeMetadata['options'][];
}

let found: Store | undefined;

/** Each build of class-transformer has a store of its own. The one in use is the one that a decorator writes to. */
function activeStore(): Store {
  if (!found) {
    class Probe {}
    Exclude()(Probe);
    found = ([nodeStore, bundlerStore] as Store[]).find((store) => store._excludeMetadatas.delete(Probe));
  }
  demand(
    found,
    "class-transformer's decorators cannot be read in this bundle. Add the export condition 'module', or import 'verdict-dto/lite'.",
  );
  return found;
}

/** A class and its parents, from the eldest down. */
export const ancestry = (target: Class): Class[] =>
  target.prototype ? [...ancestry(Object.getPrototypeOf(target) as Class), target] : [];

/** The decorators on the members of a class and its parents, in order, each under the object that holds it. */
export function decoratorsOf(target: Class): Map<string, Map<object, Partial<Decorators>>> {
  const store = activeStore();
  const members = new Map<string, Map<object, Partial<Decorators>>>();
  for (const holder of ancestry(target)) {
    const visit = <Row extends object>(table: Table<Row>, read: (row: Row) => Partial<Decorators>) =>
      table.get(holder)?.forEach((row, key) => {
        if (key !== undefined) members.set(key, (members.get(key) ?? new Map<object, object>()).set(row, read(row)));
      });
    visit(store._typeMetadatas, (type) => ({ type }));
    visit(store._exposeMetadatas, ({ options }) => ({ expose: options }));
    visit(store._excludeMetadatas, ({ options }) => ({ excludes: [options] }));
    visit(store._transformMetadatas, (transforms) => ({ transforms: [...transforms].reverse() }));
  }
  return members;
}

/** Whether the class itself has `@Exclude()`, which a subclass does not inherit. */
export function excludesAll(target: Class): boolean {
  const { _excludeMetadatas: excludes, _exposeMetadatas: exposes } = activeStore();
  return !!excludes.get(target)?.has(undefined) && !exposes.get(target)?.has(undefined);
}

/** The options that limit a decorator. */
export interface Limits {
  readonly toClassOnly?: boolean;
  readonly toPlainOnly?: boolean;
  readonly groups?: readonly string[];
  readonly since?: number;
  readonly until?: number;
}

/** Whether a decorator holds for input. Both limits together are none. */
export const isInbound = ({ toClassOnly, toPlainOnly }: Limits = {}): boolean => !toPlainOnly || !!toClassOnly;

/** Whether a decorator holds for output. */
export const isOutbound = ({ toClassOnly, toPlainOnly }: Limits = {}): boolean => !toClassOnly || !!toPlainOnly;

/** Whether a decorator holds when these groups are asked for. */
export const isInGroups = ({ groups }: Limits = {}, asked: readonly string[] = []): boolean =>
  !groups?.length || groups.some((group) => asked.includes(group));
