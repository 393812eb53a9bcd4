import { defaultOf, sampleOf } from '../engine/layout.js';
import { declaredOf } from '../model/declared.js';
import { foreignExitOf, isSecret } from '../model/exits.js';
import { rulesIn } from '../model/merge.js';
import type { Member, Operation, Scope } from '../model/model.js';
import { toWire } from '../writer/to-wire.js';
import { modelOf } from '../model/resolve-class.js';
import type { Class } from '../model/rule-types.js';
import type { Fields, RuleSet } from '../model/runtime.js';
import { scopeOf } from '../model/scope.js';
import { SENT_ONLY } from '../writer/members.js';
import { converts } from './changes.js';
import type { Context } from './context.js';
import { isSameJson } from './keywords.js';

/** A member as a schema shows it. */
export interface SchemaMember extends Member {
  readonly isRequired: boolean;
  readonly isWriteOnly: boolean;
  /** A transform of the program changes the value on its way to or from JSON. */
  readonly isTransformed: boolean;
  /** The member has an initial value, which is used when input lacks it. */
  readonly hasDefault: boolean;
  /** The initial value as input, if it is constant and no secret. */
  readonly shownDefault?: unknown;
}

/** A new instance from a later millisecond, so that a default read from the clock shows as varying. */
function laterSample(target: Class): Fields {
  const start = Date.now();
  // The loop is bounded, because some runtimes freeze the clock while code runs.
  for (let turn = 0; turn < 100_000 && Date.now() === start; turn++);
  return sampleOf(target);
}

/** Whether a plain check refuses a default, as with `@NonEmpty() name = ''`: the member must then be sent. */
function isRefused(initial: unknown, target: Class, key: string, { scope }: Context): boolean {
  const { members } = modelOf(target, scopeOf('validate', scope.groups, scope.rules, scope.wireCase));
  const { type, traits, operations } = members.find((member) => member.key === key)!.value;
  if (initial === null) return !traits.nullable;
  const refuses = (operation: Operation) =>
    operation.kind === 'test' &&
    (operation.failure.options?.severity ?? 'error') === 'error' &&
    !operation.test(initial);
  return !type.is(initial) || operations.some(refuses);
}

/** Lets a class that is only sent have a schema: as for the writer, a secret needs no type. */
export const UNTYPED_SECRETS: RuleSet = {
  rulesFor(target) {
    const { members } = declaredOf(target);
    return new Map([...(SENT_ONLY.rulesFor(target) ?? [])].filter(([key]) => isSecret(members.get(key!)!, key!)));
  },
};

/** The members with rules, also those that input never fills, in the order of the class. */
function outgoing(target: Class, scope: Scope): Member[] {
  const { members, readOnly } = modelOf(target, scope);
  return [...declaredOf(target).members].flatMap(([key, declared]) => {
    const isIt = (member: Member) => member.key === key;
    const known = members.find(isIt) ?? readOnly.find(isIt);
    if (known || !rulesIn(declared.entries).length || isSecret(declared, key)) return known ?? [];
    // class-transformer keeps this member out of the input alone.
    const excluded = modelOf(target, scopeOf('validate', scope.groups, scope.rules, scope.wireCase)).members.find(isIt);
    return excluded
      ? { ...excluded, value: { ...excluded.value, traits: { ...excluded.value.traits, optional: true } } }
      : [];
  });
}

/** The members of a class that its input, or its output, can have. */
export function membersOf(target: Class, context: Context): SchemaMember[] {
  const { io, scope } = context;
  const declared = declaredOf(target).members;
  const sample = io === 'input' ? sampleOf(target) : {};
  let second: Fields | undefined;

  const all = io === 'input' ? modelOf(target, scope).members : outgoing(target, scope);

  return all.flatMap((member) => {
    const { key, value, transform } = member;
    const exit = foreignExitOf(declared.get(key)!, key);
    const isWriteOnly = isSecret(declared.get(key)!, key);
    if (isWriteOnly && io === 'output') return [];

    const initial = defaultOf(sample, key);
    const isTransformed = io === 'input' ? !!transform : !!exit?.isTransformed;
    const mayLack = value.traits.optional || (io === 'input' ? transform?.always : isTransformed);
    const wireName = (io === 'output' ? exit?.wireName : undefined) ?? member.wireName;
    const plain = {
      ...member,
      wireName,
      isWriteOnly,
      isTransformed,
      hasDefault: initial !== undefined,
      isRequired: !mayLack,
    };
    if (initial === undefined) return plain;
    const isConstant = isSameJson(toWire(initial), toWire(defaultOf((second ??= laterSample(target)), key)));
    if (isConstant && isRefused(initial, target, key, context)) return { ...plain, isRequired: true };
    // A default is an output value, so under a conversion it may not be valid input.
    const isShown = isConstant && !isWriteOnly && !converts(value);
    return { ...plain, isRequired: false, shownDefault: isShown ? toWire(initial, scope) : undefined };
  });
}

/** A union names its cases in text, but a member with rules may take that name as a number or a boolean. */
export function tagValues(name: string, member: Member | undefined): unknown[] {
  if (!member) return [name];
  const { type, traits } = member.value;
  const spellings = [name, Number(name), name === 'true'].filter((value) => String(value) === name);
  const fitting = spellings.filter((value) => typeof value === type.name);
  return fitting.length && !traits.coerce ? fitting : spellings;
}
