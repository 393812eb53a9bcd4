// class-validator takes one value or a list wherever either stands. This works out which a member means.
import { CONTAINERS } from '../../engine/types/containers.js';
import type { AnyRule, Class } from '../../model/rule-types.js';
import type { Scope } from '../../model/model.js';
import type { Draft } from '../../model/spec.js';
import type { Conversion } from '../../reflection/transformer/source.js';
import { contained } from '../../reflection/transformer/type.js';
import { demand } from '../../result/errors.js';
import { Nested } from '../../rules/type/nested.js';
import type { Constraint } from './constraint.js';
import { hasRules } from './instances.js';
import { certain, demandedType } from './known.js';
import { isNested, type Metadata } from './metadata.js';
import { collectionRule, eachOf, nestedItem } from './nested.js';

/** All that is declared of a member that has class-validator's decorators. */
export interface Declaration extends Conversion {
  readonly target: Class;
  /** Those that hold in the scope. */
  readonly decorators: readonly Metadata[];
  /** The member has `IsOptional` in some group. */
  readonly isEverOptional: boolean;
  /** The member is declared as a union or the like, such as `string | string[]`. */
  readonly isOpenTyped: boolean;
  readonly own: Draft;
  /** Builds instances as `@Type` says, whatever the data is like. */
  readonly instantiate: ((value: unknown) => unknown) | undefined;
}

/** What a member holds, and in what. */
export interface Form {
  readonly nested: Metadata | undefined;
  readonly holdsObjects: boolean;
  /** Some decorator has `each`. */
  readonly judgesItems: boolean;
  /** The name of the container's type. */
  readonly container: string | undefined;
  /** The items are lists themselves. */
  readonly holdsLists: boolean;
  /** The member takes a scalar or a list of them. */
  readonly takesEither: boolean;
}

/** The form of a member, by its declared type or else by its decorators. */
export function formOf(
  { own, decorators, isOpenTyped, element }: Declaration,
  constraints: readonly Constraint[],
): Form {
  const nested = decorators.findLast(isNested);
  const holdsObjects = !!nested || (!!element && !element.scalar);
  const judgesItems = decorators.some(({ each, type }) => each && /^(custom|nested)Validation$/.test(type));
  const demandsList = (each: boolean) => demandedType(certain(constraints, each))?.name === 'array';
  const declared = own.hint?.type.name;
  const isList = demandsList(false) || (!declared && judgesItems && (holdsObjects || !isOpenTyped));
  const container = declared && CONTAINERS.includes(declared) ? declared : isList ? 'array' : undefined;
  const takesEither = !container && !declared && judgesItems;
  return { nested, holdsObjects, judgesItems, container, holdsLists: demandsList(true), takesEither };
}

/** The rule that gives a member its shape: a class, the type of `@Type`, or a list for `each`. */
export function structureOf(
  { element, isTransformed, own }: Declaration,
  form: Form,
  scope: Scope,
): AnyRule | undefined {
  const { nested, container, holdsLists, takesEither, judgesItems } = form;
  const placed = (item: AnyRule) => contained(container && holdsLists ? contained(item, 'array') : item, container);
  const declared = nested && own.hint?.target;
  const named = element && !element.scalar ? element.rule : undefined;
  const rule = named ?? (hasRules(declared, scope) ? Nested(() => declared) : undefined);
  if (rule) {
    const takesInstances = isTransformed && scope.mode === 'parse';
    return placed(takesInstances || (nested && container) ? nestedItem({ rule, nested, takesInstances }) : rule);
  }
  if (nested) {
    // Input holds no instances, unless a transform makes them.
    demand(
      scope.mode === 'validate' || isTransformed,
      'The class for ValidateNested cannot be known. Add @Type(() => Class), for a class with rules.',
    );
    const one = nestedItem({ rule, nested, takesInstances: true });
    const item = holdsLists ? eachOf(one, false) : one;
    return container || scope.mode === 'validate' ? eachOf(item, !container) : item;
  }
  if (element && !isTransformed) return takesEither ? eachOf(element.rule, true) : placed(element.rule);
  return container && judgesItems ? collectionRule : undefined;
}
