import { report } from '../../engine/report.js';
import { stagedObject } from '../../engine/staged-object.js';
import { declaredOf } from '../../model/declared.js';
import type { Class } from '../../model/rule-types.js';
import { createRule } from '../../model/rule.js';
import type { Scope } from '../../model/scope.js';
import { addSource, type Source } from '../../model/store.js';
import { designHint, isOpenTyped } from '../../reflection/design-type.js';
import { installReflection } from '../../reflection/install.js';
import { adapt, excludeUnexposed, type ForeignMember } from '../../reflection/transformer/source.js';
import { demand } from '../../result/errors.js';
import { draftOf } from './member.js';
import { isDecorated, isOptional, type Metadata, metadataOf, originOf, readsObject } from './metadata.js';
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

const judge: JudgedMember['judge'] = function (this: JudgedMember, own, reader, key, conversion) {
  const classes = this.decoratedBy!;
  const { target } = classes.at(-1)!;
  const isOwn = ({ propertyName }: Metadata) => propertyName === key;
  const inScope = classes.flatMap((decorated) => decorated.in(reader.scope));
  const decorators = inScope.filter(isOwn);
  // As under class-validator's `whitelist`, a member with nothing to say in these groups is not filled.
  if (!decorators.length && !own.specs.some((spec) => spec.step ?? spec.type)) return undefined;
  const isEverOptional = classes.some(({ all }) => all.filter(isOwn).some(isOptional));
  const declaration = { ...conversion, target, decorators, own, isEverOptional, isOpenTyped: isOpenTyped(target, key) };
  return draftOf(outlineOf(declaration, reader), own, inScope.some(readsObject));
};

/** class-validator refuses an object that has no decorator in the groups that were asked for. */
const unknownValue = (decorated: Decorated) =>
  createRule('UnknownValue', ({ scope }) => {
    if (decorated.in(scope).length) return [];
    const text = { custom: 'None of the rules on this object is in the groups that were asked for.' };
    return {
      step: ({ failure }) => ({
        stager: stagedObject,
        bind: () => (value, run, depth) => (report(failure(text), run, depth), value),
      }),
    };
  });

/** @nestjs/mapped-types copies class-validator's decorators, and would leave ours behind without a word. */
function refuseLostRules({ target, all }: Decorated): void {
  for (const origin of new Set(all.map(originOf))) {
    const hasOwnRules = origin && [...declaredOf(origin).members.values()].some(({ rules }) => rules.length);
    demand(
      !hasOwnRules,
      `${target.name}: @nestjs/mapped-types drops the verdict-dto rules of ${origin?.name}. Use PartialOf, PickOf, OmitOf or IntersectionOf.`,
    );
  }
}

const classValidatorDecorators: Source = (target, declared) => {
  if (!isDecorated(target)) return;
  const decorated = decoratedOf(target);
  const members: Map<string, JudgedMember> = declared.members;
  const hasOwnRules =
    declared.rules.length > 0 || [...members.values()].some(({ rules, judge }) => rules.length || judge);
  refuseLostRules(decorated);

  const judged = new Map<string, JudgedMember>();
  for (const key of new Set(decorated.all.map(({ propertyName }) => propertyName))) {
    const known = members.get(key);
    const decoratedBy = [...(known?.decoratedBy ?? []), decorated];
    const member = { rules: [], ...known, hint: known?.hint ?? designHint(target, key), decoratedBy, judge, adapt };
    if (!known && declared.sendsOnlyExposed) excludeUnexposed(member, key);
    judged.set(key, member);
  }
  // `@Type` alone is no rule to class-validator, and its `whitelist` drops such a member.
  for (const member of members.values()) if (!member.rules.length) member.judge ??= () => undefined;
  for (const [key, member] of judged) {
    members.delete(key);
    members.set(key, member);
  }
  if (!hasOwnRules) declared.rules = [unknownValue(decorated)];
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
