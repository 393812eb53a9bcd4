import type { TypeHelpOptions, TypeMetadata } from 'class-transformer';
import { CONTAINERS } from '../../engine/types/containers.js';
import { builtInType } from '../../engine/types/of-value.js';
import type { ValueType } from '../../model/model.js';
import { flatten } from '../../model/reader.js';
import type { AnyRule, Class } from '../../model/rule-types.js';
import { createRule } from '../../model/rule.js';
import type { Draft, NamedSpec, Reader } from '../../model/spec.js';
import { demand } from '../../result/errors.js';
import { ArrayOf } from '../../rules/containers/array-of.js';
import { MapOf } from '../../rules/containers/record-of.js';
import { SetOf } from '../../rules/containers/set-of.js';
import { Nested } from '../../rules/type/nested.js';
import { discriminated } from './discriminator.js';

/** What `@Type` says of a value, or of each item when the member is a container. */
export interface Element {
  readonly rule: AnyRule;
  /** For text, numbers and the like; none for a class. */
  readonly scalar?: ValueType;
  /** The class, unless it takes a tag or the data to tell. */
  readonly target?: Class;
  /** Where `@Type` reads the data: the element for a member of this object. */
  readonly pick?: (object: object, property: string) => Element | undefined;
}

function elementFor(named: unknown): Element | undefined {
  // An enum is no class, and class-transformer leaves its values alone.
  if (typeof named !== 'function' || ([Object, Array, Set, Map] as unknown[]).includes(named)) return undefined;
  const scalar = builtInType(named);
  const target = named as Class<object>;
  if (!scalar) return { target, rule: Nested(() => target) };
  return { scalar, rule: createRule('Type', () => ({ type: scalar, traits: { coerce: true } })) };
}

/** Stops a `@Type` function that reads its argument. Many only name it, as in `(type) => Photo`. */
const noData = new Proxy({} as TypeHelpOptions, {
  get: () => demand(false, 'Its @Type depends on the data. Give it a discriminator, or use Union.'),
});

/** The element that a `@Type` names; none when it says nothing. */
export function elementOf(metadata?: TypeMetadata): Element | undefined {
  if (!metadata) return undefined;
  const { typeFunction = () => metadata.reflectedType as unknown, options } = metadata;
  if (options?.discriminator) return { rule: discriminated(options.discriminator, options.keepDiscriminatorProperty) };
  let named: unknown;
  try {
    named = typeFunction(noData);
  } catch {
    // No model can be made of it, so reading the rule throws again.
    return {
      rule: createRule('Type', () => typeFunction(noData) as never),
      pick: (object, property) => elementFor(typeFunction({ object, newObject: object, property })),
    };
  }
  demand(named, 'Its @Type gives no class. Write @Type(() => Class), and check the import.');
  return elementFor(named);
}

const containerRules: Record<string, (item: AnyRule) => AnyRule> = { array: ArrayOf, set: SetOf, map: MapOf };

/** The rule for a container of this type that holds `item`; for any other type, `item` itself. */
export const contained = (item: AnyRule, typeName = ''): AnyRule => containerRules[typeName]?.(item) ?? item;

/** Puts the element where it belongs: on the items of the innermost container, or else on the value. */
function placed(specs: readonly NamedSpec[], element: Element, reader: Reader, declared?: ValueType): NamedSpec[] {
  const all = flatten(specs);
  demand(!all.some((spec) => spec.converts), 'It has both @Type and Convert. Remove one of the two.');
  const container = all.findLast((spec) => spec.items);
  if (container) {
    const replace = (spec: NamedSpec): NamedSpec =>
      spec === container
        ? { ...spec, items: placed(spec.items!, element, reader) }
        : spec.inner?.some((inner) => flatten([inner]).includes(container))
          ? { ...spec, inner: spec.inner.map(replace) }
          : spec;
    return specs.map(replace);
  }
  // Without `design:type`, a list shows in a rule that fits one and does not fit the element.
  const own = element.scalar?.name ?? 'object';
  const needsList = all.some(({ accepts }) => accepts?.includes('array') && !accepts.includes(own));
  const kind = declared && CONTAINERS.includes(declared.name) ? declared.name : needsList ? 'array' : undefined;
  return [...reader.read([contained(element.rule, kind)]), ...specs];
}

/** A member's rules with what its `@Type` says. */
export const withElement = ({ specs, hint }: Draft, element: Element, reader: Reader): Draft => ({
  specs: placed(specs, element, reader, hint?.type),
  hint,
});
