import type { Mode, Scope } from './model.js';
import type { RuleSet, WireCase } from './runtime.js';
import { store } from './store.js';

/** The scopes of one list of a wire case and groups, and of the lists that start with it. */
interface Branch extends Partial<Record<Mode, Scope>> {
  longer?: Map<unknown, Branch>;
  size: number;
}

/** Group names may come from a request, so their combinations must not pile up. */
const MAX_BRANCHES = 256;

let revision = -1;
let plain: Branch;
let byRules: WeakMap<RuleSet, Branch>;

function branchOf(keys: readonly unknown[], rules?: RuleSet): Branch {
  const root = rules ? (byRules.get(rules) ?? byRules.set(rules, { size: 0 }).get(rules)!) : plain;
  if (root.size > MAX_BRANCHES) Object.assign(root, { longer: undefined, size: 0 });
  let branch = root;
  for (const key of keys) {
    const longer = (branch.longer ??= new Map<unknown, Branch>());
    branch = longer.get(key) ?? (root.size++, longer.set(key, { size: 0 }).get(key)!);
  }
  return branch;
}

/** The scope for these choices: the same object for as long as its models hold. */
export function scopeOf(mode: Mode, groups?: readonly string[], rules?: RuleSet, wireCase?: WireCase): Scope {
  if (revision !== store.revision) [revision, plain, byRules] = [store.revision, { size: 0 }, new WeakMap()];
  const branch = groups || rules || wireCase ? branchOf([wireCase, ...(groups ?? [])], rules) : plain;
  const known = mode === 'parse' ? branch.parse : branch.validate;
  return (
    known ??
    (branch[mode] = { mode, groups: [...(groups ?? [])], rules, wireCase, models: new WeakMap(), plans: new WeakMap() })
  );
}

// A word starts at a capital, but a row of capitals is one word, also with a plural s: `userIDs`, `pageURLPath`.
const WORD_BREAK = /(?<=[\p{Ll}\d])(?:_|(?=\p{Lu}))|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu;

/** The wire name of a key that has no `WireName`. */
export const inWireCase = (key: string, wireCase: WireCase | undefined): string =>
  wireCase ? key.replace(WORD_BREAK, wireCase === 'snake' ? '_' : '-').toLowerCase() : key;
