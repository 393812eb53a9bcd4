// What can be told of a class without resolving its model.
import type { Class } from '../model/rule-types.js';
import { isDeclaredElsewhere, store } from '../model/store.js';
import { designHint } from './design-type.js';
import { copiesOf } from './transformer/copies.js';
import { ancestry, decoratorsOf } from './transformer/metadata.js';

/** One of class-validator's decorators. */
export interface Constraint {
  readonly propertyName: string;
  readonly type: string;
}

interface ClassValidatorGlobal {
  classValidatorMetadataStorage?: { validationMetadatas: Partial<Map<Class, Constraint[]>> };
}

/** class-validator's own list for a class. That package keeps its store in a global, so it need not be installed. */
export const constraintsOn = (target: Class): Constraint[] =>
  (globalThis as ClassValidatorGlobal).classValidatorMetadataStorage?.validationMetadatas.get?.(target) ?? [];

/** A class and its parents, with the objects that stand for them under standard decorators. */
const holdersOf = (target: Class): object[] =>
  ancestry(target).flatMap((own) => [own, ...(Object.hasOwn(own, Symbol.metadata) ? [own[Symbol.metadata]!] : [])]);

/** Whether a class has a rule of this package: its own, a parent's, or one that a mapped type took along. */
export const hasRules = (target: Class): boolean =>
  holdersOf(target).some((holder) => {
    const own = store.declarations.get(holder);
    return own?.members.size || own?.rules.length || own?.base || copiesOf(holder) || isDeclaredElsewhere(holder);
  });

/** The names of the members that any library has decorated. For a derived class, those of its sources. */
export const keysOf = (target: Class): string[] => [
  ...decoratorsOf(target).keys(),
  ...holdersOf(target).flatMap((holder) => {
    const own = store.declarations.get(holder);
    return [
      ...(own?.members.keys() ?? []),
      ...(own?.origin?.sources.flatMap(keysOf) ?? []),
      ...[...(copiesOf(holder)?.values() ?? [])].flatMap((keys) => [...keys]),
      ...constraintsOn(holder as Class).map(({ propertyName }) => propertyName),
    ];
  }),
];

/** A `@Type` that reads the data names no class ahead of it. */
function attempt(typeFunction?: () => unknown): unknown {
  try {
    return typeFunction?.();
  } catch {
    return undefined;
  }
}

/** The classes that the members of a class hold, by `@Type` or by their declared types. */
export function classesNamedBy(target: Class): Class[] {
  if (!target.prototype) return [];
  const types = [...decoratorsOf(target).values()].flatMap((all) =>
    [...all.values()].flatMap(({ type }) => type ?? []),
  );
  return [
    ...keysOf(target).map((key) => designHint(target, key)?.target),
    ...types.map(({ typeFunction }) => attempt(typeFunction)),
    ...types.flatMap(({ options }) => options?.discriminator?.subTypes.map(({ value }) => value) ?? []),
  ].filter((named): named is Class => typeof named === 'function');
}
