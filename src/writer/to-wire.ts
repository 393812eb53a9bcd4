import type { Scope } from '../model/model.js';
import { scopeOf } from '../model/scope.js';
import { unnamedWriter } from './unnamed.js';
import type { Write } from './write.js';

const writers = new WeakMap<Scope, Write>();

/** A value as JSON data for a client, where no class is named: under its wire names, and without secrets. */
export function toWire(value: unknown): unknown {
  const scope = scopeOf('parse');
  const write = writers.get(scope) ?? writers.set(scope, unnamedWriter([], { scope })).get(scope)!;
  return write(value, 0);
}
