// What every writer shares.
import type { Scope } from '../model/model.js';
import type { Fields, ParseOptions } from '../model/runtime.js';
import { scopeOf } from '../model/scope.js';
import { demand } from '../result/errors.js';

/** Gives the JSON data of a value that lies in `depth` objects and lists; undefined for a value that is left out. */
export type Write = (value: unknown, depth: number) => unknown;

/** The options that give members other wire names. */
export type Naming = Pick<ParseOptions, 'wireCase'>;

/** The scope in which input with these names is parsed. Writers are kept by it, and so are dropped with its models. */
export function parsingScope({ wireCase }: Naming = {}): Scope {
  demand(wireCase === undefined || wireCase === 'snake' || wireCase === 'kebab', 'Use snake or kebab for wireCase.');
  return scopeOf('parse', undefined, undefined, wireCase);
}

/** Few values are deeper than this, so only from here on does a writer spend time on looking for a cycle. */
export const UNWATCHED_DEPTH = 32;

const ancestors = new Set<unknown>();

/** Writes an object or a list that lies deeper than `UNWATCHED_DEPTH`. */
export function watched(write: Write, value: unknown): unknown {
  demand(!ancestors.has(value), 'A value that contains itself has no JSON. Put WriteOnly() on the back reference.');
  ancestors.add(value);
  try {
    return write(value, UNWATCHED_DEPTH);
  } finally {
    ancestors.delete(value);
  }
}

/** Gives `output` a field, unless the value is left out. `__proto__` stays data. */
export function put(output: Fields, name: string, value: unknown): void {
  if (value === undefined) return;
  if (name !== '__proto__') output[name] = value;
  else Object.defineProperty(output, name, { value, enumerable: true, writable: true, configurable: true });
}

/** A writer that is made when it is first used, since a class may hold itself. */
export function lazily(create: () => Write): Write {
  let write: Write | undefined;
  return (value, depth) => (write ??= create())(value, depth);
}

/** Whether a value is an object of any kind, lists included. */
export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Whether a value says itself what its JSON is. */
export const hasToJson = (value: object): value is { toJSON(): unknown } =>
  typeof (value as Fields).toJSON === 'function';

/** Keeps a promise that nobody will await from ending the process. Another thenable, such as a query, is not started. */
export function abandon(promise: unknown): void {
  if (promise instanceof Promise) promise.catch(() => {});
}
