import { bodyOf } from './rule.js';
import type { Declared, Entries } from './store.js';

/** Our own rules among these entries, in order. */
export const rulesIn = (entries: Entries | undefined): unknown[] =>
  [...(entries?.values() ?? [])].flatMap((entry) => entry.rules ?? []);

/** The entries for one list of our rules. */
export const entriesFor = (rules: readonly unknown[]): Entries => new Map(rules.length ? [[rules, { rules }]] : []);

/** How the later of two declarations relates to the earlier: as a subclass, or as another side of an intersection. */
type Relation = 'extends' | 'beside';

function mergeEntries(earlier: Entries | undefined, later: Entries | undefined, relation: Relation): Entries {
  const overrides = relation === 'extends' && rulesIn(later).some((rule) => bodyOf(rule)?.name === 'Override');
  const kept = [...(earlier ?? [])].filter(([, entry]) => !(overrides && entry.rules));
  // Where both have a list and one has a copy without the rules across members, the whole list wins.
  return new Map([...kept, ...(later ?? []), ...kept.filter(([origin, entry]) => origin === entry.rules)]);
}

export const NOTHING_DECLARED: Declared = {
  members: new Map(),
  whole: new Map(),
  omitted: new Map(),
  reserved: new Set(),
};

/**
 * Combines two declarations. Rules add up, unless a subclass says `Override`, and an entry that both have counts once.
 * What must never be filled or sent stays so. A member that was left out starts afresh when it is declared again.
 */
export function merge(earlier: Declared, later: Partial<Declared> = {}, relation: Relation = 'extends'): Declared {
  const members = new Map(earlier.members);
  for (const [key, added] of later.members ?? []) {
    const known = members.get(key);
    if (later.reorders) members.delete(key);
    members.set(key, {
      entries: mergeEntries(known?.entries, added.entries, relation),
      hint: added.hint ?? known?.hint,
      sides: known && relation === 'beside' ? [known, added] : (added.sides ?? known?.sides),
    });
  }
  return {
    members,
    whole: mergeEntries(earlier.whole, later.whole, relation),
    omitted: new Map([...earlier.omitted, ...(later.omitted ?? [])].filter(([key]) => !members.has(key))),
    reserved: new Set([...earlier.reserved, ...(later.reserved ?? [])]),
    sends: later.sends ?? earlier.sends,
  };
}
