import { defaultOf, sampleOf } from '../engine/layout.js';
import { declaredOf } from '../model/declared.js';
import { foreignExitOf, isSecret } from '../model/exits.js';
import type { Member, Operation } from '../model/model.js';
import { toWire } from '../writer/to-wire.js';
import { modelOf } from '../model/resolve-class.js';
import type { Class } from '../model/rule-types.js';
import type { Fields } from '../model/runtime.js';
import { scopeOf } from '../model/scope.js';
import { converts } from './changes.js';
import type { Context } from './context.js';
import { isSameJson } from './keywords.js';

/** A member as a schema shows it. */
export interface SchemaMember extends Member {
  readonly isRequired: boolean;
  readonly isWriteOnly: boolean;
  /** A function of the program's own stands between the value and its JSON. */
  readonly isTransformed: boolean;
  /** An initial value stands in when it is absent. */
  readonly hasDefault: boolean;
  /** That value as input, where it is always the same and no secret. */
  readonly shownDefault?: unknown;
}

/** A new instance from a later millisecond, so that a default read from the clock gives itself away. */
function laterSample(target: Class): Fields {
  const start = Date.now();
  // Counted, because some runtimes hold the clock still while code runs.
  for (let turn = 0; turn < 100_000 && Date.now() === start; turn++);
  return sampleOf(target);
}

/** Whether a plain check refuses a default, as with `@NonEmpty() name = ''`: the member must then be sent. */
function isRefused(initial: unknown, target: Class, key: string, { scope }: Context): boolean {
  const { members } = modelOf(target, scopeOf('validate', scope.groups, scope.rules));
  const { type, traits, operations } = members.find((member) => member.key === key)!.value;
  if (initial === null) return !traits.nullable;
  const refuses = (operation: Operation) =>
    operation.kind === 'test' &&
    (operation.failure.options?.severity ?? 'error') === 'error' &&
    !operation.test(initial);
  return !type.is(initial) || operations.some(refuses);
}

/** The members of a class that its input, or its output, can have. */
export function membersOf(target: Class, context: Context): SchemaMember[] {
  const { io, scope } = context;
  const declared = declaredOf(target).members;
  const sample = io === 'input' ? sampleOf(target) : {};
  let second: Fields | undefined;

  const { members, readOnly } = modelOf(target, scope);
  const keys = [...declared.keys()];
  const all =
    io === 'input' ? members : [...members, ...readOnly].sort((a, b) => keys.indexOf(a.key) - keys.indexOf(b.key));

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
    // A default is output, which input need not resemble where there is a conversion.
    const isShown = isConstant && !isWriteOnly && !converts(value);
    return { ...plain, isRequired: false, shownDefault: isShown ? toWire(initial) : undefined };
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
