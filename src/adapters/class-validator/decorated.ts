import { rulesIn } from '../../model/merge.js';
import type { Scope } from '../../model/model.js';
import type { Class } from '../../model/rule-types.js';
import type { DeclaredMember } from '../../model/store.js';
import { isOptional, type Metadata, metadataOf } from './metadata.js';

type Predicate = NonNullable<Metadata['validateIf']>;

/** class-validator's decorators on one class, with its own inheritance applied. */
export interface Decorated {
  readonly target: Class;
  readonly all: readonly Metadata[];
  in(scope: Scope): readonly Metadata[];
}

export function decoratedOf(target: Class): Decorated {
  const all = metadataOf(target);
  const byScope = new WeakMap<Scope, readonly Metadata[]>();
  return {
    target,
    all,
    in(scope) {
      if (!byScope.has(scope)) byScope.set(scope, scope.groups.length ? metadataOf(target, scope.groups) : all);
      return byScope.get(scope)!;
    },
  };
}

/** The classes that decorate a member: more than one where it comes through a derived class. */
export const decoratedBy = ({ entries }: DeclaredMember): Decorated[] =>
  [...entries.values()].flatMap((entry) => (entry as { decorated?: Decorated }).decorated ?? []);

/** Whether a member has a decorator of this kind in any group. */
export const hasEver = (member: DeclaredMember, key: string, isKind: (metadata: Metadata) => boolean): boolean =>
  decoratedBy(member).some(({ all }) => all.some((metadata) => metadata.propertyName === key && isKind(metadata)));

const listedIn = (member: DeclaredMember, key: string, scope: Scope): Metadata[] => [
  ...new Set(decoratedBy(member).flatMap((each) => each.in(scope).filter(({ propertyName }) => propertyName === key))),
];

/** `IsOptional` or `ValidateIf`. */
const isConditional = ({ type }: Metadata) => type === 'conditionalValidation';

const leavesOf = (member: DeclaredMember): DeclaredMember[] => member.sides?.flatMap(leavesOf) ?? [member];

/**
 * The decorators that hold for a member in a scope. In an intersection both sides hold, so a condition that only some
 * sides have lets off their constraints alone.
 */
export function decoratorsIn(member: DeclaredMember, key: string, scope: Scope): Metadata[] {
  const all = listedIn(member, key, scope);
  const sides = leavesOf(member)
    .filter((side) => decoratedBy(side).length || rulesIn(side.entries).length)
    .map((side) => listedIn(side, key, scope));
  const isShared = (condition: Metadata) =>
    !sides.some((side) => side.includes(condition)) ||
    sides.every((side) => side.includes(condition) || (isOptional(condition) && side.some(isOptional)));
  return all.flatMap((metadata) => {
    if (isConditional(metadata)) return isShared(metadata) ? metadata : [];
    const conditions = sides
      .filter((side) => side.includes(metadata))
      .map((side) => side.filter((other) => isConditional(other) && !isShared(other)));
    if (!conditions.length || conditions.some(({ length }) => !length)) return metadata;
    const validateIf: Metadata['validateIf'] = (object, value) =>
      (!metadata.validateIf || metadata.validateIf(object, value)) &&
      conditions.some((side) => side.every(({ constraints }) => (constraints[0] as Predicate)(object, value)));
    return { ...metadata, validateIf };
  });
}
