import { labelItem } from '../../locales/english.js';
import type { Value } from '../../model/model.js';
import type { AnyRule, FitsOf, LetsOf, NeedsOf, Sequence } from '../../model/rule-types.js';
import type { Site } from '../../model/spec.js';

/** What the type of an item must lie within. */
export type ItemFits<Rules extends readonly AnyRule[]> = FitsOf<Sequence<Rules>> | null | undefined;

/** What the type of an item must have room for. */
export type ItemLets<Rules extends readonly AnyRule[]> = LetsOf<Sequence<Rules>>;

/** The siblings of the container that the rules on its items read. */
export type ItemNeeds<Rules extends readonly AnyRule[]> = NeedsOf<Rules[number]>;

/**
 * The model of a container's items. Inheritance adds, so the item rules of all its container rules count; the last of
 * those runs them, and the others get nothing here.
 */
export function itemModel({ specs, spec, part }: Site): Value | undefined {
  const containers = specs.filter((other) => other.name === spec.name);
  return containers.at(-1) === spec
    ? part(
        containers.flatMap((container) => container.items!),
        { labelItem },
      )
    : undefined;
}
