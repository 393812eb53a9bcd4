import { labelItem } from '../../locales/english.js';
import type { Value } from '../../model/model.js';
import type { AnyRule, FitsOf, LetsOf, NeedsOf, Sequence } from '../../model/rule-types.js';
import type { Site } from '../../model/spec.js';

/** The widest item type that the rules can check. */
export type ItemFits<Rules extends readonly AnyRule[]> = FitsOf<Sequence<Rules>> | null | undefined;

/** The values that the rules let through, which the item type must include. */
export type ItemLets<Rules extends readonly AnyRule[]> = LetsOf<Sequence<Rules>>;

/** The siblings of the container that the rules on its items read. */
export type ItemNeeds<Rules extends readonly AnyRule[]> = NeedsOf<Rules[number]>;

/**
 * The model of a container's items. Inheritance adds, so the item rules of all its container rules count; the last of
 * those rules runs them all, and for the others this gives undefined.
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
