import type { Mode, Scope } from './model.js';
import type { RuleSet } from './runtime.js';
import { store } from './store.js';

/** The scopes of one list of groups, and of the lists that start with it. */
interface Branch extends Partial<Record<Mode, Scope>> {
  longer?: Map<string, Branch>;
  size: number;
}

/** Group names may come from a request, so their combinations must not pile up. */
const MAX_BRANCHES = 256;

let revision = -1;
let plain: Branch;
let byRules: WeakMap<RuleSet, Branch>;

function branchOf(groups: readonly string[], rules?: RuleSet): Branch {
  const root = rules ? (byRules.get(rules) ?? byRules.set(rules, { size: 0 }).get(rules)!) : plain;
  if (root.size > MAX_BRANCHES) Object.assign(root, { longer: undefined, size: 0 });
  let branch = root;
  for (const group of groups) {
    const longer = (branch.longer ??= new Map<string, Branch>());
    branch = longer.get(group) ?? (root.size++, longer.set(group, { size: 0 }).get(group)!);
  }
  return branch;
}

/** The scope for these choices: the same object for as long as its models hold. */
export function scopeOf(mode: Mode, groups?: readonly string[], rules?: RuleSet): Scope {
  if (revision !== store.revision) [revision, plain, byRules] = [store.revision, { size: 0 }, new WeakMap()];
  const branch = groups || rules ? branchOf(groups ?? [], rules) : plain;
  const known = mode === 'parse' ? branch.parse : branch.validate;
  return (
    known ?? (branch[mode] = { mode, groups: [...(groups ?? [])], rules, models: new WeakMap(), plans: new WeakMap() })
  );
}
