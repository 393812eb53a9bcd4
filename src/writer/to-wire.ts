import type { Scope } from '../model/model.js';
import { unnamedWriter } from './unnamed.js';
import { type Naming, parsingScope, type Write } from './write.js';

const writers = new WeakMap<Scope, Write>();

/** A value as JSON data for a client, where no class is named: under its wire names, and without secrets. */
export function toWire(value: unknown, options?: Naming): unknown {
  const scope = parsingScope(options);
  const write = writers.get(scope) ?? writers.set(scope, unnamedWriter([], { scope })).get(scope)!;
  return write(value, 0);
}
