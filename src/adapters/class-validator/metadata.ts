import * as classValidator from 'class-validator';
import type { Class } from '../../model/rule-types.js';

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

/** Whether a class or a parent has any decorator. It asks no more than that, as `metadataOf` scans every class. */
export const isDecorated = (target: Class): boolean =>
  !!target.prototype && (decoratorsByClass().has(target) || isDecorated(Object.getPrototypeOf(target) as Class));

/** The implementations behind a decorator. */
export const implementationsOf = (metadata: Metadata): Implementation[] =>
  classValidator.getMetadataStorage().getTargetValidatorConstraints(metadata.constraintCls);

/** The class that @nestjs/mapped-types copied a decorator from. A copy is a plain object that shares its parts. */
export function originOf(metadata: Metadata): Class | undefined {
  if (metadata.constructor !== Object) return undefined;
  const isOriginal = (other: Metadata) =>
    other.constructor !== Object &&
    other.constraints === metadata.constraints &&
    other.constraintCls === metadata.constraintCls &&
    other.propertyName === metadata.propertyName;
  const originals = [...decoratorsByClass().values()].flatMap((all) => all.filter(isOriginal));
  return originals.length === 1 ? (originals[0]!.target as Class) : undefined;
}

/** class-validator exports the name of each of its constraints as a constant. */
const BUILT_IN = new Set<unknown>(Object.values(classValidator).filter((value) => typeof value === 'string'));

/** Whether a decorator is one of class-validator's own, which look at nothing but the value. */
export const isBuiltIn = (metadata: Metadata, { name, async }: Implementation): boolean =>
  !async && name === metadata.name && BUILT_IN.has(name);

/** Whether a decorator is `IsOptional`. */
export const isOptional = ({ type, name }: Metadata): boolean =>
  type === 'conditionalValidation' && name === 'isOptional';

/** Whether a decorator is `ValidateIf`. */
export const isCondition = (metadata: Metadata): boolean =>
  metadata.type === 'conditionalValidation' && !isOptional(metadata);

/** Whether a decorator may look at the object around the value. */
export const readsObject = (metadata: Metadata): boolean =>
  isCondition(metadata) ||
  !!metadata.validateIf ||
  typeof metadata.message === 'function' ||
  implementationsOf(metadata).some((implementation) => !isBuiltIn(metadata, implementation));
