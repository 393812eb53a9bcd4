import * as classValidator from 'class-validator';
import type { Class } from '../../model/rule-types.js';

/** The name of this source in the store. */
export const SOURCE = 'class-validator';

type Storage = classValidator.MetadataStorage;

/** One decorator on one member. `validateIf` came with class-validator 0.15. */
export type Metadata = ReturnType<Storage['getTargetValidationMetadatas']>[number] & {
  readonly validateIf?: (object: unknown, value: unknown) => unknown;
};

/** What a decorator calls to judge a value. */
export type Implementation = ReturnType<Storage['getTargetValidatorConstraints']>[number];

const decoratorsByClass = () =>
  (classValidator.getMetadataStorage() as unknown as { validationMetadatas: Map<unknown, Metadata[]> })
    .validationMetadatas;

/** The decorators that hold for a class in these groups. class-validator decides, and so keeps its inheritance too. */
export const metadataOf = (target: Class, groups: readonly string[] = []): Metadata[] =>
  classValidator.getMetadataStorage().getTargetValidationMetadatas(target, '', false, false, [...groups]);

/** Whether a class or a parent has any decorator. That is quicker than `metadataOf`, which scans every class. */
export const isDecorated = (target: Class): boolean =>
  !!target.prototype && (decoratorsByClass().has(target) || isDecorated(Object.getPrototypeOf(target) as Class));

/** The implementations behind a decorator. */
export const implementationsOf = (metadata: Metadata): Implementation[] =>
  classValidator.getMetadataStorage().getTargetValidatorConstraints(metadata.constraintCls);

/** Whether two decorators are one, or copies of one. A copy shares the parts of its original. */
export const isSame = (one: Metadata, other: Metadata): boolean =>
  one.propertyName === other.propertyName &&
  one.constraints === other.constraints &&
  one.constraintCls === other.constraintCls &&
  one.type === other.type;

/** Whether @nestjs/mapped-types copied a decorator from another class, which leaves a plain object. */
export const isCopy = (metadata: Metadata): boolean => metadata.constructor === Object;

/** The classes that a copy may come from. It is one, except for decorators without parts, such as `Allow`. */
export const originsOf = (copy: Metadata): Class[] =>
  [...decoratorsByClass()]
    .filter(([, all]) => all.some((other) => isSame(other, copy) && !isCopy(other)))
    .map(([target]) => target as Class);

let samples: { readonly wrapper: string; readonly optional: string } | undefined;

/** The source text of what class-validator's own decorators register, which is all that marks them. */
function ownTexts(): NonNullable<typeof samples> {
  if (samples) return samples;
  class Probe {}
  classValidator.IsString()(Probe.prototype, 'member');
  classValidator.IsOptional()(Probe.prototype, 'member');
  const [constraint, optional] = decoratorsByClass().get(Probe)!;
  decoratorsByClass().delete(Probe);
  return (samples = { wrapper: String(constraint!.constraintCls), optional: String(optional!.constraints[0]) });
}

/** class-validator exports the name of each of its constraints as a constant. */
const BUILT_IN = new Set<unknown>(Object.values(classValidator).filter((value) => typeof value === 'string'));

/**
 * Whether a decorator is one of class-validator's own, which look at nothing but the value. A custom one may be older than
 * its namesake, as many an `isStrongPassword` is, so it must also be registered and worded as they are.
 */
export function isBuiltIn(metadata: Metadata, { name, async, target }: Implementation): boolean {
  if (async || name !== metadata.name || !BUILT_IN.has(name) || String(target) !== ownTexts().wrapper) return false;
  const validator = new (target as new () => Required<classValidator.ValidatorConstraintInterface>)();
  const args = { constraints: metadata.constraints, value: '', property: '', targetName: '', object: {} };
  try {
    return validator.defaultMessage(args).includes('$property');
  } catch {
    return false;
  }
}

/** Whether a decorator is `IsOptional`, which has no name in the first releases of class-validator 0.14. */
export const isOptional = ({ type, name, constraints }: Metadata): boolean =>
  type === 'conditionalValidation' && (name === 'isOptional' || String(constraints[0]) === ownTexts().optional);

/** Whether a decorator is `ValidateNested`. */
export const isNested = ({ type }: Metadata): boolean => type === 'nestedValidation';

/** Whether a decorator is `ValidateIf`. */
export const isCondition = (metadata: Metadata): boolean =>
  metadata.type === 'conditionalValidation' && !isOptional(metadata);

/** Whether a decorator may look at the object around the value. */
export const readsObject = (metadata: Metadata): boolean =>
  isCondition(metadata) ||
  !!metadata.validateIf ||
  typeof metadata.message === 'function' ||
  implementationsOf(metadata).some((implementation) => !isBuiltIn(metadata, implementation));
