import type { Class } from '../../model/rule-types.js';
import type { Scope } from '../../model/scope.js';
import { addSource, type Source } from '../../model/store.js';
import { designHint, isOpenTyped } from '../../reflection/design-type.js';
import { installReflection } from '../../reflection/install.js';
import { instancesOf } from '../../reflection/transformer/instances.js';
import { adapt, excludeUnexposed, type ForeignMember, isComputed } from '../../reflection/transformer/source.js';
import { checkedGetter, unknownValue } from './class-rules.js';
import { withTypeAsTransform } from './conversion.js';
import { followCopies } from './mapped-types.js';
import { draftOf } from './member.js';
import { isDecorated, isNested, isOptional, type Metadata, metadataOf, readsObject } from './metadata.js';
import { outlineOf } from './outline.js';

/** The decorators of one class. */
interface Decorated {
  readonly target: Class;
  readonly all: readonly Metadata[];
  in(scope: Scope): readonly Metadata[];
}

interface JudgedMember extends ForeignMember {
  /** The classes that decorate it: more than one when a derived class is extended. */
  decoratedBy?: readonly Decorated[];
}

function decoratedOf(target: Class): Decorated {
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

/** Whether the member has a decorator of this kind in any group. */
const hasEver = ({ decoratedBy }: JudgedMember, key: string, isKind: (metadata: Metadata) => boolean) =>
  decoratedBy!.some(({ all }) => all.some((metadata) => metadata.propertyName === key && isKind(metadata)));

const judge: JudgedMember['judge'] = function (this: JudgedMember, own, reader, key, conversion) {
  const classes = this.decoratedBy!;
  const { target } = classes.at(-1)!;
  const inScope = classes.flatMap((decorated) => decorated.in(reader.scope));
  const decorators = inScope.filter(({ propertyName }) => propertyName === key);
  // As under class-validator's `whitelist`, a member with nothing to say in these groups is not filled.
  if (!decorators.length && !own.specs.some((spec) => spec.step ?? spec.type)) return undefined;
  if (this.isComputed && !reader.scope.checking) return undefined;
  const type = this.decorators?.type;
  const declaration = {
    ...conversion,
    target,
    decorators,
    own,
    isEverOptional: hasEver(this, key, isOptional),
    isOpenTyped: isOpenTyped(target, key),
    instantiate: type && ((value: unknown) => instancesOf(value, type)),
  };
  return draftOf(outlineOf(declaration, reader), own, inScope.some(readsObject));
};

const adaptJudged: JudgedMember['adapt'] = function (this: JudgedMember, own, reader, key) {
  const decorators =
    this.decorators && withTypeAsTransform(this.decorators, hasEver(this, key, isNested), reader.scope);
  return adapt.call({ ...this, decorators }, own, reader, key);
};

const classValidatorDecorators: Source = (target, declared) => {
  if (!isDecorated(target)) return;
  const decorated = decoratedOf(target);
  const members: Map<string, JudgedMember> = declared.members;
  followCopies(target, decorated.all, declared);
  const hasOwnRules =
    declared.rules.length > 0 || [...members.values()].some(({ rules, judge }) => rules.length || judge);
  if (!hasOwnRules) declared.rules = [unknownValue((scope) => decorated.in(scope).length > 0)];

  // `@Type` alone is no rule to class-validator, and its `whitelist` drops such a member.
  for (const member of members.values()) if (!member.rules.length) member.judge ??= () => undefined;

  for (const key of new Set(decorated.all.map(({ propertyName }) => propertyName))) {
    const known = members.get(key);
    const member: JudgedMember = {
      rules: [],
      ...known,
      hint: known?.hint ?? designHint(target, key),
      isComputed: isComputed(target, key),
      decoratedBy: [...(known?.decoratedBy ?? []), decorated],
      judge,
      adapt: adaptJudged,
    };
    if (!member.decorators && declared.sendsOnlyExposed) excludeUnexposed(member, key);
    if (member.isComputed) declared.rules = [...declared.rules, checkedGetter(key)];
    // To the end, so that errors come in class-validator's order.
    members.delete(key);
    members.set(key, member);
  }
};

/**
 * Lets `parse`, `validate`, the adapters and `toJsonSchema` take classes that have class-validator's decorators, as they
 * are. Call it once, before the first of them is used.
 *
 * @example
 * useClassValidator();
 * const result = await parseAsync(CreateUserDto, body);
 */
export function useClassValidator(): void {
  installReflection();
  addSource('class-validator', classValidatorDecorators);
}
