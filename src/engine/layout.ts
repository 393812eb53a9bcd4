import { unknownKey } from '../locales/english.js';
import type { ClassModel, Engine } from '../model/model.js';
import { modelOf } from '../model/resolve-class.js';
import type { Class } from '../model/rule-types.js';
import type { Fields, Run } from '../model/runtime.js';
import { DefinitionError, demand } from '../result/errors.js';
import { bounded } from './limits.js';
import { engineFailure, reporter } from './report.js';
import { FAILED } from './run.js';

/** How the instances of a class are built. `validate` builds none, and so has no layout. */
export interface Layout {
  /** An instance as the constructor leaves it. */
  readonly sample: Fields;
  /** The fields that may be left undefined, last first. They must not be keys of the output then. */
  readonly undefinedFields: readonly string[];
  /** Deals with the keys that are no member's, unless those are stripped. */
  readonly unknownKeys?: (input: Fields, output: Fields, run: Run, depth: number) => void;
}

/** The key in the run's memory under which a Union records each input's tag, so that the tag is no unknown key. */
export const TAGS = 'tags';

function descriptorOf(object: object | null, key: string): PropertyDescriptor | undefined {
  if (!object || object === Object.prototype) return undefined;
  return Object.getOwnPropertyDescriptor(object, key) ?? descriptorOf(Object.getPrototypeOf(object) as object, key);
}

/** A new instance, from which the defaults can be read. */
export function sampleOf(target: Class): Fields {
  try {
    return new (target as new () => Fields)();
  } catch (cause) {
    throw new DefinitionError(`${target.name}: Make its constructor work without arguments.`, { cause });
  }
}

/** The initial value of a member in a new instance. */
export const defaultOf = (sample: Fields, key: string): unknown =>
  Object.hasOwn(sample, key) || descriptorOf(sample, key)?.set ? sample[key] : undefined;

function unknownKeyHandler(model: ClassModel, mode: Engine['unknownKeys']): Layout['unknownKeys'] {
  if (mode === 'strip') return undefined;
  const known = new Set(model.members.map((member) => member.wireName));
  const reserved = new Set([
    ...model.reserved,
    ...model.members.map((member) => member.key),
    '__proto__',
    'toJSON',
    'then',
  ]);
  const reportKey = reporter(
    engineFailure({ unknownKey }, { options: { severity: mode === 'warn' ? 'warning' : 'error' } }),
  );
  return (input, output, run, depth) => {
    const tag = (run.memory?.get(TAGS) as Map<unknown, string> | undefined)?.get(input);
    for (const key of Object.keys(input)) {
      if (known.has(key) || key === tag) continue;
      run.path[depth] = key;
      if (mode !== 'keep') reportKey(run, depth + 1);
      else if (!reserved.has(key) && !(key in output)) {
        const kept = bounded(input[key], run, depth + 1);
        if (kept !== FAILED) output[key] = kept;
      }
    }
  };
}

/** The layout of a class for an engine that parses. */
export function layoutOf(model: ClassModel, engine: Engine): Layout {
  const { target, members } = model;
  const sample = sampleOf(target);
  for (const { key } of members) {
    const descriptor = key === 'constructor' ? undefined : descriptorOf(sample, key);
    demand(
      descriptor?.set ??
        (Object.hasOwn(sample, key) ? descriptor?.writable : !descriptor && Object.isExtensible(sample)),
      `${target.name}.${key}: parse cannot assign it. Make it a writable field.`,
    );
    // A mistake in the rules for a default must show on the first call, also when the default is not needed.
    if (defaultOf(sample, key) !== undefined) modelOf(target, engine.with({ mode: 'validate' }).scope);
  }
  const mayBeUndefined = (key: string) => {
    const member = members.find((candidate) => candidate.key === key);
    return member ? member.value.traits.optional : sample[key] === undefined;
  };
  const undefinedFields = Object.keys(sample).filter(mayBeUndefined).reverse();
  const reserved = new Set([...model.reserved, ...undefinedFields]);
  return { sample, undefinedFields, unknownKeys: unknownKeyHandler({ ...model, reserved }, engine.unknownKeys) };
}

/** A member of an object or an instance. Its class's getters count; what every object inherits does not. */
export const memberOf = (holder: unknown, key: string): unknown =>
  holder === undefined || holder === null || (key in Object.prototype && !Object.hasOwn(holder, key))
    ? undefined
    : (holder as Fields)[key];
