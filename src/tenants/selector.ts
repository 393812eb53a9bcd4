import type { RuleSet } from '../model/runtime.js';
import { MAX_CULTURE } from './culture.js';
import { ruleSetOf } from './lineage.js';
import { type Table, winnersOf } from './table.js';

/** Finds the set for a tenant and a culture, for which the empty text means none. */
export type Selector = (tenant: string, culture: string) => RuleSet;

/**
 * Makes the selector of each table in turn. They share at most `capacity` sets, each with all that was compiled for it:
 * tenants with the same rows have one, and a refresh keeps those of the tenants that it did not change.
 */
export function selectors(capacity: number): (table: Table) => Selector {
  // By the ids of their rows, the least recently asked for first.
  const sets = new Map<string, RuleSet>();

  function setOf(table: Table, tenant: string, culture: string): RuleSet {
    const winners = winnersOf(table, tenant, culture);
    const key = winners.map(({ id }) => id).join();
    const set = sets.get(key) ?? ruleSetOf(winners);
    sets.delete(key);
    sets.set(key, set);
    if (sets.size > capacity) sets.delete(sets.keys().next().value!);
    return set;
  }

  return (table) => {
    // A shortcut to `sets`, emptied twice per turnover: it then holds no dropped set, and sets in use stay recent.
    const answers = new Map<unknown, Map<string, RuleSet>>();
    let count = 0;
    return (tenant, culture) => {
      // Every name without rows has the same key, so that made-up names take no room.
      const rows = table.byTenant.get(tenant);
      let set = answers.get(rows)?.get(culture);
      if (set) return set;
      if (++count > capacity / 2) {
        answers.clear();
        count = 1;
      }
      set = setOf(table, tenant, culture);
      if (culture.length <= MAX_CULTURE) answers.set(rows, (answers.get(rows) ?? new Map()).set(culture, set));
      return set;
    };
  };
}
