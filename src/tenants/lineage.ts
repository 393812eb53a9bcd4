import { declaredOf } from '../model/declared.js';
import { rulesIn } from '../model/merge.js';
import type { AnyRule, Class } from '../model/rule-types.js';
import { bodyOf } from '../model/rule.js';
import type { RuleSet } from '../model/runtime.js';
import { ownDeclarations } from '../model/store.js';

/** What a row says, apart from whom it is for. */
export interface Addition {
  readonly target: Class;
  /** None for a rule on the class itself. */
  readonly member: string | undefined;
  /** The other members that the rule names. */
  readonly reads: readonly string[];
  /** The rule demands that members are present. */
  readonly presence: boolean;
  create(): AnyRule;
}

function overridesIn(target: Class, member: string | undefined): unknown[] {
  const declared = declaredOf(target);
  const rules = rulesIn(member === undefined ? declared.whole : declared.members.get(member)?.entries);
  return rules.filter((rule) => bodyOf(rule)?.name === 'Override');
}

/** Whether an addition holds for a class: it goes where a decorator in its place would go. */
export function reaches(addition: Addition, target: Class): boolean {
  if (target === addition.target) return true;
  const { member, reads, presence } = addition;
  const { origin } = ownDeclarations(target);
  if (origin) {
    const isCross = reads.length > 0 || member === undefined;
    return (
      origin.sources.some((source) => reaches(addition, source)) &&
      !(presence && origin.partial) &&
      !(isCross && origin.crossRules === 'drop') &&
      [...reads, member].every((key) => key === undefined || declaredOf(target).members.has(key))
    );
  }
  const parent = Object.getPrototypeOf(target) as Class;
  return (
    !!parent.prototype &&
    reaches(addition, parent) &&
    overridesIn(target, member).every((rule) => overridesIn(parent, member).includes(rule))
  );
}

/** The set that makes these additions. Their rules are made on first use, and live no longer than the set. */
export function ruleSetOf(additions: readonly Addition[]): RuleSet {
  const made: AnyRule[] = [];
  return Object.freeze({
    rulesFor(target: Class) {
      const rules = new Map<string | undefined, AnyRule[]>();
      additions.forEach((addition, index) => {
        if (!reaches(addition, target)) return;
        rules.set(addition.member, [...(rules.get(addition.member) ?? []), (made[index] ??= addition.create())]);
      });
      return rules;
    },
  });
}
