// Which members of a named class go out, and under which names.
import { defaultOf, sampleOf } from '../engine/layout.js';
import { anyType } from '../model/infer-type.js';
import { rulesIn } from '../model/merge.js';
import type { Member, Scope } from '../model/model.js';
import { modelOf } from '../model/resolve-class.js';
import type { Class } from '../model/rule-types.js';
import { createRule } from '../model/rule.js';
import type { Fields, RuleSet } from '../model/runtime.js';
import type { DeclaredMember } from '../model/store.js';
import { type Exit, type ExitTable, exitTableOf, propertyOf, type Specs } from '../model/exit-table.js';
import { openSlot, type Slot, slotOf, transformedSlot } from './shape.js';
import { wireNameOf } from './unnamed.js';

/** The choices that give a class another writer. */
export interface Writing {
  /** A `validate` scope with the rules `SENT_ONLY`: its models describe a value after its conversions. */
  readonly scope: Scope;
  /** The `parse` scope, whose models say what a client sends. */
  readonly parsing: Scope;
  readonly isInput: boolean;
  readonly lenient: boolean;
}

export interface SentMember extends Slot {
  /** The name of the class. */
  readonly owner: string;
  readonly key: string;
  readonly wireName: string;
  /** The name to read where the row has nothing under `key`. */
  readonly fallback: string | undefined;
  /** Reads the member from `fields`, which stand for `source`, where that takes more than its names. */
  readonly read?: (fields: Fields, source: object) => unknown;
}

const hasOwnRules = (member: DeclaredMember) => rulesIn(member.entries).length > 0;

function needsType({ hidden, exposed, specs, specsIn }: Exit, member: DeclaredMember): boolean {
  if (specsIn || [...member.entries.values()].some(({ source }) => source === 'class-validator')) return false;
  if (!hasOwnRules(member)) return !!exposed;
  const isTyped = member.hint?.rule ?? specs.some((spec) => spec.type ?? spec.implies ?? spec.converts);
  return !!(hidden || exposed) && !isTyped;
}

/** Lets a class that is only sent have a model: a secret needs no type, nor does a member that is just exposed. */
export const SENT_ONLY: RuleSet = {
  rulesFor(target) {
    const { members, exits } = exitTableOf(target);
    const untyped = [...members].filter(([key, member]) => needsType(exits.get(key)!, member));
    const rule = (member: DeclaredMember) =>
      createRule('Anything', () => ({
        type: anyType,
        traits: hasOwnRules(member) ? {} : { optional: true, nullable: true },
      }));
    return new Map(untyped.map(([key, member]) => [key, [rule(member)]]));
  },
};

/** A name that every object inherits, such as `toString`, counts only where the value has it itself. */
const fieldOf = (fields: Fields, name: string): unknown =>
  name in Object.prototype && (name === '__proto__' || typeof fields[name] === 'function')
    ? Object.getOwnPropertyDescriptor(fields, name)?.value
    : fields[name];

/** Reads a member by its name, or else by its wire name. */
export function valueOf(fields: Fields, { key, fallback }: Pick<SentMember, 'key' | 'fallback'>): unknown {
  const value = fieldOf(fields, key);
  return value === undefined && fallback !== undefined ? fieldOf(fields, fallback) : value;
}

function sentMember(table: ExitTable, key: string, wireName: string, slot: Slot, writing: Writing): SentMember {
  const exit = table.exits.get(key)!;
  const { exposed, send } = writing.isInput ? ({} as Exit) : exit;
  // A wire name that is another member's name, or a secret's backing field, must not be read for this member.
  const claimant = table.exits.get(wireName) ?? exit;
  const isTaken = claimant !== exit && (claimant.hidden || claimant.key === wireName);
  const fallback = wireName === key || isTaken ? undefined : wireName;
  const read = (fields: Fields, source: object) => {
    const found = valueOf(fields, { key, fallback });
    const value = exposed && typeof found === 'function' ? (found.call(source) as unknown) : found;
    return send ? send(value, source) : value;
  };
  const isUnusual = exposed || send || key in Object.prototype || wireName in Object.prototype;
  return { ...slot, owner: table.target.name, key, wireName, fallback, read: isUnusual ? read : undefined };
}

function specsOf({ specs, specsIn }: Exit): Specs {
  // The model has refused a `@Type` that reads the data, so any object will do.
  return [...specs, ...(specsIn?.({}) ?? [])];
}

function inputMembers(table: ExitTable, described: readonly Member[], writing: Writing): SentMember[] {
  const sample = sampleOf(table.target);
  return modelOf(table.target, writing.parsing).members.map(({ key, wireName, transform }) => {
    const slot = slotOf(described.find((member) => member.key === key)!.value, specsOf(table.exits.get(key)!));
    const optional = slot.optional || transform?.always || defaultOf(sample, key) !== undefined;
    return sentMember(table, key, wireName, { ...slot, optional }, writing);
  });
}

/** The members of a class that go out, in order. */
export function sentMembersOf(target: Class, writing: Writing): SentMember[] {
  const table = exitTableOf(target);
  const described = modelOf(target, writing.scope).members;
  if (writing.isInput) return inputMembers(table, described, writing);

  return [...table.members].flatMap(([key, declared]) => {
    const exit = table.exits.get(key)!;
    const member = described.find((other) => other.key === key);
    const property = propertyOf(target.prototype, key);
    // class-validator's constraints on a getter check the object, and declare no data.
    const isData = member && (!property || 'value' in property || !!property.set || hasOwnRules(declared));
    if (exit.hidden || !(exit.exposed || isData)) return [];
    const specs = specsOf(exit);
    const slot = member ? slotOf(member.value, specs) : openSlot(specs);
    const wireName = exit.wireName ?? member?.wireName ?? wireNameOf(key, exit, writing.scope);
    return sentMember(table, key, wireName, exit.isTransformed ? transformedSlot(slot, specs) : slot, writing);
  });
}
