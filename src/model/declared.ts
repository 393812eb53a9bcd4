import { demand } from '../result/errors.js';
import type { Class } from './rule-types.js';
import { bodyOf } from './rule.js';
import { type Declared, ownDeclarations, store } from './store.js';

/** Inheritance adds, unless the child says `Override`. */
const extend = (inherited: readonly unknown[], added: readonly unknown[]) =>
  added.some((rule) => bodyOf(rule)?.name === 'Override') ? [...added] : [...inherited, ...added];

/** Adds rules to a member, which is declared by that if it was not yet. */
function addRules(declared: Declared, key: string, rules: readonly unknown[]): void {
  const member = declared.members.get(key);
  declared.members.set(key, { ...member, rules: extend(member?.rules ?? [], rules) });
}

function inherit(target: Class): Declared {
  const parent = Object.getPrototypeOf(target) as Class;
  const declared =
    ownDeclarations(target).base?.() ??
    (parent.prototype ? inherit(parent) : { members: new Map(), rules: [], reserved: new Set<string>() });

  const metadata = Object.getOwnPropertyDescriptor(target, Symbol.metadata)?.value as object | undefined;
  for (const holder of metadata ? [metadata, target] : [target]) {
    const own = ownDeclarations(holder);
    own.used = true;
    own.members.forEach((rules, key) => addRules(declared, key, rules));
    declared.rules = extend(declared.rules, own.rules);
  }
  return declared;
}

interface ClassValidatorGlobal {
  classValidatorMetadataStorage?: { validationMetadatas: { get?(target: Class): { propertyName: string }[] } };
}

const refuse = () =>
  demand(
    false,
    "It has class-validator rules. Call useClassValidator() of 'verdict-dto/class-validator' first.",
  ) as never;

/** class-validator keeps its store in a global, so rules that nothing would run can be seen without importing it. */
function refuseClassValidator(target: Class, { members }: Declared): void {
  const known = (globalThis as ClassValidatorGlobal).classValidatorMetadataStorage?.validationMetadatas;
  for (; target.prototype; target = Object.getPrototypeOf(target) as Class) {
    for (const { propertyName: key } of known?.get?.(target) ?? []) {
      members.set(key, { rules: [], ...members.get(key), adapt: refuse });
    }
  }
}

/** All that is declared of a class, by its decorators, its parents and the other sources. The caller may change it. */
export function declaredOf(target: Class): Declared {
  const declared = inherit(target);
  for (const source of store.sources.values()) source(target, declared);
  if (!store.sources.has('class-validator')) refuseClassValidator(target, declared);
  return declared;
}
