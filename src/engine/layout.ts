import { unknownKey } from '../locales/english.js';
import type { ClassModel, ValueModel } from '../model/model.js';
import { modelOf } from '../model/resolve-class.js';
import type { Class } from '../model/rule-types.js';
import type { Engine, MemberRunner, Run, Runner } from '../model/runtime.js';
import { DefinitionError, demand } from '../result/errors.js';
import { bounded } from './limits.js';
import { engineFailure, reporter } from './report.js';
import { FAILED } from './run.js';

export type Fields = Record<string, unknown>;

/** How one member is read and filled. */
export interface Slot {
  readonly key: string;
  readonly wireName: string;
  /** The key to read. */
  readonly from: string;
  /** Whether only an own property counts. An existing instance may have getters on its class. */
  readonly ownOnly: boolean;
  readonly value: ValueModel;
  /** Checks the field's initial value, which stands in for an absent member. It is output already, not input. */
  readonly fallback?: ValueModel;
}

/** How the instances of a class are read and built; every way of running a class starts from this. */
export interface Layout {
  readonly slots: readonly Slot[];
  /** An instance as the constructor leaves it; none when checking. */
  readonly sample?: Fields;
  /** Keys that the constructor leaves undefined and that may stay so. They must not be keys of the output. */
  readonly blanks: readonly string[];
  /** Deals with the keys that are no member's, unless those are stripped. */
  readonly unknownKeys?: (input: Fields, output: Fields, run: Run, depth: number) => void;
}

/** Where a Union notes the key of an input's tag, which is known even when the class has no member for it. */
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

/** The layout of a class for an engine. */
export function layoutOf(model: ClassModel, engine: Engine): Layout {
  const { target, members } = model;
  if (engine.scope.checking) {
    const slots = members.map((member) => ({ ...member, from: member.key, ownOnly: member.key in Object.prototype }));
    return { slots, blanks: [] };
  }

  const sample = sampleOf(target);
  const slots = members.map((member): Slot => {
    const { key, wireName, value } = member;
    const descriptor = key === 'constructor' ? undefined : descriptorOf(sample, key);
    demand(
      descriptor?.set ??
        (Object.hasOwn(sample, key) ? descriptor?.writable : !descriptor && Object.isExtensible(sample)),
      `${target.name}.${key}: parse cannot assign it. Make it a writable field.`,
    );
    const slot = { ...member, from: wireName, ownOnly: true };
    if (defaultOf(sample, key) === undefined) return slot;
    const checked = modelOf(target, engine.with({ checking: true }).scope).members;
    const fallback = checked.find((other) => other.key === key)!.value;
    return { ...slot, fallback, value: { ...value, traits: { ...value.traits, optional: true } } };
  });

  const isFilled = (key: string) => slots.some((slot) => slot.key === key && !slot.value.traits.optional);
  const blanks = Object.keys(sample).filter((key) => sample[key] === undefined && !isFilled(key));
  const reserved = new Set([...model.reserved, ...blanks]);
  return { slots, sample, blanks, unknownKeys: unknownKeyHandler({ ...model, reserved }, engine.unknownKeys) };
}

/** A member of an object or an instance. Its class's getters count; what every object inherits does not. */
export const memberOf = (holder: unknown, key: string): unknown =>
  holder === undefined || holder === null || (key in Object.prototype && !Object.hasOwn(holder, key))
    ? undefined
    : (holder as Fields)[key];

/** Reads a member from its input. */
export const readSlot = (input: Fields, { from, ownOnly }: Slot): unknown =>
  !ownOnly || Object.hasOwn(input, from) ? input[from] : undefined;

/** The runner of a member, behind its preparation if it has one. */
export const prepared = (runner: Runner, slot: Slot, model: ClassModel, engine: Engine): MemberRunner =>
  slot.value.traits.prepare?.wrap(runner, slot, model, engine) ?? runner;

/** Removes the blanks that are still undefined. */
export function dropBlanks(output: Fields, blanks: readonly string[]): void {
  for (const key of blanks) if (output[key] === undefined) delete output[key];
}
