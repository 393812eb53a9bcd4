import { CONTAINERS } from '../../engine/types/containers.js';
import { anyType, inferType } from '../../model/infer-type.js';
import type { Traits, ValueType } from '../../model/model.js';
import { flatten } from '../../model/reader.js';
import { traitsOf } from '../../model/resolve-value.js';
import type { Class } from '../../model/rule-types.js';
import type { Place, Reader } from '../../model/spec.js';
import type { Draft } from '../../model/store.js';
import { typeHint } from '../../reflection/design-type.js';
import type { Conversion } from '../../reflection/transformer/source.js';
import { contained, withElement } from '../../reflection/transformer/type.js';
import { Nested } from '../../rules/type/nested.js';
import { type Constraint, constraintsOf } from './constraint.js';
import { certain, demandedType, textType } from './known.js';
import { isCondition, isOptional, type Metadata } from './metadata.js';
import { byOwnClass, collectionRule, demandClass, nestedItem } from './nested.js';
import type { Reading } from './read.js';

/** All that is declared of a member that has class-validator's decorators. */
export interface Declaration extends Conversion {
  readonly target: Class;
  /** Those that hold in the scope. */
  readonly decorators: readonly Metadata[];
  /** It has `IsOptional` in some group. */
  readonly isEverOptional: boolean;
  /** It is declared as a union or the like, such as `string | string[]`. */
  readonly isOpenTyped: boolean;
  readonly own: Draft;
}

/** What is to be done with the values of such a member. */
export interface Outline {
  readonly constraints: readonly Constraint[];
  /** The predicates of `ValidateIf`. */
  readonly conditions: readonly ((object: object, value: unknown) => unknown)[];
  readonly nested: Metadata | undefined;
  readonly traits: Traits;
  /** Whether the value is let through unjudged when it is absent, or null. */
  readonly skips: { readonly absent: boolean; readonly null: boolean };
  /** Absence and null are refused also where no constraint minds them. */
  readonly needsValue: boolean;
  readonly type: ValueType | undefined;
  readonly read: Reading;
  /** Our own rules, with those that give the value its shape. */
  readonly inner: Draft | undefined;
  /** The inner rules only confirm a shape, and so wait until the constraints have had their say. */
  readonly isShapeOnly: boolean;
}

const judgesItems = ({ each, type }: Metadata) => each && /^(custom|nested)Validation$/.test(type);

/** The kind of container that a member is, by its declared type or else by its decorators. */
function containerOf({ own, decorators, isOpenTyped, element }: Declaration, demanded?: ValueType): string | undefined {
  const declared = own.hint?.type.name;
  if (declared && CONTAINERS.includes(declared)) return declared;
  if (demanded?.name === 'array') return 'array';
  const holdsObjects = (element && !element.scalar) || decorators.some(({ type }) => type === 'nestedValidation');
  return !declared && (holdsObjects || !isOpenTyped) && decorators.some(judgesItems) ? 'array' : undefined;
}

/** The rules that give a member its shape: a class, the type of `@Type`, or a list for `each`. */
function shapeOf(
  declaration: Declaration,
  container: string | undefined,
  nested: Metadata | undefined,
  reader: Reader,
) {
  const { element, isTransformed, own, decorators } = declaration;
  const declared = nested && own.hint?.target;
  const rule = element && !element.scalar ? element.rule : declared && Nested(() => declared as Class<object>);
  if (rule) return [contained(nested && container ? nestedItem(rule, nested) : rule, container)];
  if (nested) {
    demandClass(reader.scope.checking, isTransformed);
    return [byOwnClass(nested)];
  }
  if (element && !isTransformed) return [contained(element.rule, container)];
  return container && decorators.some(judgesItems) ? [collectionRule] : [];
}

/** Works out what is to be done with a member. */
export function outlineOf(declaration: Declaration, reader: Reader): Outline {
  const { target, decorators, own, isEverOptional, isTransformed } = declaration;
  const constraints = constraintsOf(target, decorators);
  const nested = decorators.findLast(({ type }) => type === 'nestedValidation');
  const type = demandedType(certain(constraints, false));
  const container = containerOf(declaration, type);
  const element = isTransformed && declaration.element?.scalar ? undefined : declaration.element;

  const rules = own.specs.filter((spec) => spec.name !== 'RequiredWhen' && (spec.step ?? spec.type ?? spec.implies));
  // Where our rules name the class or the items themselves, they alone give the shape.
  const ownsShape = flatten(rules).some((spec) => spec.items ?? spec.targets);
  const shape = ownsShape ? [] : reader.read(shapeOf(declaration, container, nested, reader));
  const hint = shape.length ? undefined : (own.hint ?? (type && typeHint(type)));
  const draft = { specs: [...shape, ...rules], hint };
  const inner = ownsShape && element ? withElement(draft, element, reader) : draft;

  const traits = traitsOf(own.specs);
  const isLetOff = decorators.some(isOptional);
  const isList = container === 'array' || container === 'set';
  const declaredType = container || own.hint?.target ? undefined : own.hint?.type;
  return {
    constraints,
    conditions: decorators
      .filter(isCondition)
      .map(({ constraints: [holds] }) => holds as Outline['conditions'][number]),
    nested,
    traits,
    type,
    skips: { absent: traits.optional ?? isLetOff, null: isLetOff || !!traits.nullable },
    needsValue: !!nested || traits.optional === false || (rules.length > 0 && !isEverOptional),
    read: {
      type: element?.scalar ?? textType(certain(constraints, isList)) ?? declaredType,
      isList,
      isTyped: !!element?.scalar,
      isOwn: rules.length > 0 && !container && !nested,
    },
    inner: inner.specs.length ? inner : undefined,
    isShapeOnly: !rules.length && !nested && (!element || !!element.scalar),
  };
}

/** The outline with the type of our own rules, which can be asked only in their place: it may be that of a sibling. */
export function placedOutline(outline: Outline, place: Place): Outline {
  const { inner, read } = outline;
  if (!inner) return outline;
  const type = inferType(inner.specs, { ...place, hint: inner.hint });
  return {
    ...outline,
    inner: { ...inner, hint: inner.hint ?? (type ? undefined : typeHint(anyType)) },
    read: read.isOwn && !read.isTyped ? { ...read, type: type ?? read.type } : read,
  };
}
