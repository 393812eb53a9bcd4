import type { ClassModel } from './model.js';
import type { AnyRule, Class } from './rule-types.js';
import { store } from './store.js';

/**
 * Rules that come on top of the decorators in the calls that pass them as `rules`. What is compiled for a set lives as
 * long as the set does, so keep one and reuse it.
 *
 * @example
 * parse(SignUp, body, { rules: tenants.for('acme', 'nl-NL') });
 */
export interface RuleSet {
  /** The extra rules of a class, by member, and under `undefined` those on the class itself. It must always give the same answer. */
  rulesFor(target: Class): ReadonlyMap<string | undefined, readonly AnyRule[]> | undefined;
}

/** The choices that give a class another model. */
export interface Scope {
  /** Values are checked as they are, so cleaning rules and conversions are left out. */
  readonly checking: boolean;
  readonly groups: readonly string[];
  readonly rules: RuleSet | undefined;
  readonly models: WeakMap<Class, ClassModel>;
}

/** Group names may come from a request, so their combinations must not pile up. */
const MAX_SCOPES = 256;

let revision = -1;
let scopes: WeakMap<object, Map<string, Scope>>;

/** The scope for these choices: the same object for as long as its models hold. */
export function scopeOf(checking: boolean, groups: readonly string[] = [], rules?: RuleSet): Scope {
  if (revision !== store.revision) {
    revision = store.revision;
    scopes = new WeakMap();
  }
  let known = scopes.get(rules ?? store);
  if (!known || known.size > MAX_SCOPES) scopes.set(rules ?? store, (known = new Map<string, Scope>()));
  const key = (checking ? 'check' : 'parse') + (groups.length ? JSON.stringify(groups) : '');
  let scope = known.get(key);
  if (!scope) known.set(key, (scope = { checking, groups: [...groups], rules, models: new WeakMap() }));
  return scope;
}
