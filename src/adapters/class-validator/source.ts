import { entriesFor, rulesIn } from '../../model/merge.js';
import type { Scope } from '../../model/model.js';
import type { NamedSpec } from '../../model/spec.js';
import { addSource, type DeclaredMember, type Source } from '../../model/store.js';
import { designHint, isOpenTyped } from '../../reflection/design-type.js';
import { installReflection } from '../../reflection/install.js';
import { isFollowed } from '../../reflection/mapped-types.js';
import { instancesOf } from '../../reflection/transformer/instances.js';
import {
  applyDecorators,
  decoratorsOn,
  type ForeignEntry,
  isComputed,
  isComputedMember,
  type Typer,
  unexposed,
} from '../../reflection/transformer/source.js';
import { checkedGetter, unknownValue } from './class-rules.js';
import { withTypeAsTransform } from './conversion.js';
import { type Decorated, decoratedBy, decoratedOf, decoratorsIn, hasEver } from './decorated.js';
import { declaresRules } from './instances.js';
import { followCopies } from './mapped-types.js';
import { memberPlanOf } from './member-plan.js';
import { draftOf } from './member.js';
import { isDecorated, isNested, isOptional, readsObject, SOURCE } from './metadata.js';

/** Whether a rule can refuse a value in this scope. */
const judges = ({ inactive, cleans, inner, branches, operation, type }: NamedSpec): boolean =>
  !inactive && !cleans && ((inner?.length ? inner : branches)?.some(judges) ?? !!(operation ?? type));

const classValidatorDecorators: Source = {
  base: (target) => (isDecorated(target) && !isFollowed(target) ? followCopies(target) : undefined),

  declare(target, known) {
    if (!isDecorated(target)) return undefined;
    const decorated = decoratedOf(target);
    const isKnownIn = (scope: Scope) => decorated.in(scope).length > 0;
    const whole = declaresRules(known) ? [] : [unknownValue(isKnownIn)];
    const keys = new Set(decorated.all.map(({ propertyName }) => propertyName));
    // `@Type` alone is no rule to class-validator, and its `whitelist` drops such a member.
    const unruled = [...known.members].flatMap(([key, { entries }]) =>
      keys.has(key) || rulesIn(entries).length || decoratedBy(known.members.get(key)!).length ? [] : key,
    );
    const members = new Map<string, DeclaredMember>();
    for (const key of [...unruled, ...keys]) {
      const entry: ForeignEntry & { decorated: Decorated } = {
        source: SOURCE,
        decorated,
        isComputed: isComputed(target, key),
      };
      const hidden = known.sends === 'exposed' && !known.members.has(key) ? unexposed({}) : [];
      members.set(key, { entries: new Map([[target, entry], ...hidden]), hint: designHint(target, key) });
      if (entry.isComputed && keys.has(key)) whole.push(checkedGetter(key));
    }
    // Reordered, so that errors come in class-validator's order.
    return { members, whole: entriesFor(whole), reorders: true };
  },

  adapt(member, key, own, reader) {
    const { scope } = reader;
    const classes = decoratedBy(member);
    const { target } = classes.at(-1)!;
    const decorators = decoratorsIn(member, key, scope);
    // As under class-validator's `whitelist`, a member that nothing judges in these groups is not filled. A tenant's
    // rows only add rules, so they do not count.
    if (!decorators.length && !reader.read(rulesIn(member.entries)).some(judges)) return undefined;
    if (isComputedMember(member) && scope.mode === 'parse') return undefined;

    const transformer = withTypeAsTransform(decoratorsOn(member), hasEver(member, key, isNested), scope);
    const { type } = transformer;
    const typer: Typer = (draft, conversion) => {
      const declaration = {
        ...conversion,
        target,
        decorators,
        own: draft,
        isEverOptional: hasEver(member, key, isOptional),
        isOpenTyped: isOpenTyped(target, key),
        instantiate: type && ((value: unknown) => instancesOf(value, type)),
      };
      const isWatched = classes.some((decorated) => decorated.in(scope).some(readsObject));
      return draftOf(memberPlanOf(declaration, reader), draft, isWatched);
    };
    return applyDecorators(transformer, own, reader, typer, true);
  },

  letsOff: (member, key, { scope }) => decoratorsIn(member, key, scope).some(isOptional),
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
  addSource(SOURCE, classValidatorDecorators);
}
