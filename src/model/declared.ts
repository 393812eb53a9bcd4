import { demand } from '../result/errors.js';
import { entriesFor, merge, NOTHING_DECLARED } from './merge.js';
import type { Class } from './rule-types.js';
import {
  type Declared,
  type DeclaredMember,
  isDeclaredElsewhere,
  OTHER_COPY,
  ownDeclarations,
  type Source,
  store,
} from './store.js';

/** What our decorators declare on a class and its parents, on top of `base`. */
function inherit(target: Class, base: Declared): Declared {
  const parent = Object.getPrototypeOf(target) as Class;
  const derived = ownDeclarations(target).base;
  let declared = derived ? merge(base, derived()) : parent.prototype ? inherit(parent, base) : base;

  const metadata = Object.getOwnPropertyDescriptor(target, Symbol.metadata)?.value as object | undefined;
  for (const holder of metadata ? [metadata, target] : [target]) {
    demand(!isDeclaredElsewhere(holder), `${target.name}: ${OTHER_COPY}`);
    const own = ownDeclarations(holder);
    own.used = true;
    const members = new Map([...own.members].map(([key, rules]) => [key, { entries: entriesFor(rules) }]));
    declared = merge(declared, { members, whole: entriesFor(own.rules) });
  }
  return declared;
}

interface ClassValidatorGlobal {
  classValidatorMetadataStorage?: { validationMetadatas: { get?(target: Class): { propertyName: string }[] } };
}

const CLASS_VALIDATOR = 'class-validator';

/** class-validator keeps its store in a global, so rules that nothing would run can be seen without importing it. */
const unreadClassValidator: Source = {
  declare(target) {
    const known = (globalThis as ClassValidatorGlobal).classValidatorMetadataStorage?.validationMetadatas;
    const members = new Map<string, DeclaredMember>();
    for (; target.prototype; target = Object.getPrototypeOf(target) as Class) {
      for (const decorator of known?.get?.(target) ?? []) {
        members.set(decorator.propertyName, { entries: new Map([[decorator, { source: CLASS_VALIDATOR }]]) });
      }
    }
    return { members };
  },
  adapt: () =>
    demand(
      false,
      "It has class-validator rules. Call useClassValidator() of 'verdict-dto/class-validator' first.",
    ) as never,
};

const sources = () =>
  store.sources.has(CLASS_VALIDATOR)
    ? store.sources
    : new Map(store.sources).set(CLASS_VALIDATOR, unreadClassValidator);

/** All that is declared of a class, by its decorators, its parents and the other sources. */
export function declaredOf(target: Class): Declared {
  const all = [...sources().values()];
  const base = all.reduce((known, source) => merge(known, source.base?.(target)), NOTHING_DECLARED);
  return all.reduce((known, source) => merge(known, source.declare(target, known)), inherit(target, base));
}

/** The source that adapts a member: the last registered of those with an entry on it. */
export const sourceOf = ({ entries }: DeclaredMember): Source | undefined =>
  [...sources()].findLast(([name]) => [...entries.values()].some((entry) => entry.source === name))?.[1];
