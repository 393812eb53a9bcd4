import { anyType, inferType } from '../../model/infer-type.js';
import type { Traits, ValueType } from '../../model/model.js';
import { flatten } from '../../model/reader.js';
import { traitsOf } from '../../model/resolve-value.js';
import type { Draft, Place, Reader } from '../../model/spec.js';
import { typeHint } from '../../reflection/design-type.js';
import { withElement } from '../../reflection/transformer/type.js';
import { type Constraint, constraintsOf } from './constraint.js';
import { certain, demandedType, textType } from './known.js';
import { isCondition, isOptional, type Metadata } from './metadata.js';
import type { Reading } from './read.js';
import { type Declaration, type Form, formOf, structureOf } from './structure.js';

/** What is to be done with the values of such a member. */
export interface MemberPlan {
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
  /** No class describes the inside of the value. */
  readonly isFreeForm: boolean;
  /** The shape takes the instances that a transform gives. */
  readonly takesInstances: boolean;
  readonly instantiate: Declaration['instantiate'];
}

const isAboutDigits = ({ code, metadata }: Constraint) =>
  /^(isInt|isDivisibleBy)$/.test(code) ||
  (code === 'isNumber' &&
    (metadata.constraints?.[0] as { maxDecimalPlaces?: number } | undefined)?.maxDecimalPlaces !== undefined);

/** How input is converted: to the type of `@Type`, else to that of the constraints, else to the declared one. */
function readingOf(
  declaration: Declaration,
  constraints: readonly Constraint[],
  form: Form,
  hasRules: boolean,
): Reading {
  const { own, element, isTransformed } = declaration;
  const { container, takesEither, nested } = form;
  const isList = container === 'array' || container === 'set';
  const named = isTransformed ? undefined : element?.scalar;
  const declared = container || own.hint?.target ? undefined : own.hint?.type;
  const type = named ?? textType(certain(constraints, isList || takesEither)) ?? declared;
  return {
    type,
    isList,
    takesEither,
    isTyped: !!named,
    isOwn: hasRules && !container && !nested,
    isDeclared: !!declared && type === declared && !isTransformed,
    isExact:
      constraints.some(isAboutDigits) || own.specs.some(({ name }) => /^(Integer|MaxDecimals|MultipleOf)$/.test(name)),
    holdsObjects: !!form.holdsObjects,
  };
}

/** Works out what is to be done with a member. */
export function memberPlanOf(declaration: Declaration, reader: Reader): MemberPlan {
  const { target, decorators, own, isEverOptional, isTransformed } = declaration;
  const constraints = constraintsOf(target, decorators);
  const form = formOf(declaration, constraints);
  const { nested, container, holdsObjects } = form;
  const type = demandedType(certain(constraints, false));
  const element = isTransformed && declaration.element?.scalar ? undefined : declaration.element;

  const rules = own.specs.filter((spec) => !spec.requires && (spec.operation ?? spec.type ?? spec.implies));
  // Where our rules name the class or the items themselves, they alone give the shape.
  const ownsShape = flatten(rules).some((spec) => spec.items ?? spec.targets);
  const shape = ownsShape ? undefined : structureOf(declaration, form, reader.scope);
  const hint = shape ? undefined : (own.hint ?? (type && typeHint(type)));
  const draft = { specs: [...reader.read(shape ? [shape] : []), ...rules], hint };
  const inner = ownsShape && element ? withElement(draft, element, reader) : draft;

  const traits = traitsOf(own.specs);
  const isLetOff = decorators.some(isOptional);
  return {
    constraints,
    conditions: decorators
      .filter(isCondition)
      .map(({ constraints: [holds] }) => holds as MemberPlan['conditions'][number]),
    nested,
    traits,
    type,
    skips: { absent: traits.optional ?? isLetOff, null: traits.nullable ?? isLetOff },
    needsValue: !!nested || traits.optional === false || (rules.length > 0 && !isEverOptional),
    read: readingOf(declaration, constraints, form, rules.length > 0),
    inner: inner.specs.length ? inner : undefined,
    // `each` looks inside a Map, but not inside the object that it is made from.
    isShapeOnly: !rules.length && !holdsObjects && !(element && container === 'map'),
    isFreeForm: !ownsShape && !holdsObjects,
    takesInstances: !ownsShape,
    instantiate: element && !element.scalar ? declaration.instantiate : undefined,
  };
}

/** The plan with the type of our own rules, which can be asked only in their place: it may be that of a sibling. */
export function placedPlan(plan: MemberPlan, place: Place): MemberPlan {
  const { inner, read } = plan;
  if (!inner) return plan;
  const type = inferType(inner.specs, { ...place, hint: inner.hint });
  return {
    ...plan,
    inner: { ...inner, hint: inner.hint ?? (type ? undefined : typeHint(anyType)) },
    read: read.isOwn && !read.isTyped ? { ...read, type: type ?? read.type } : read,
  };
}
