// The uses of `@Type` that name no class for the model. Each becomes a transform.
import { isData } from '../../engine/limits.js';
import type { Class } from '../../model/rule-types.js';
import type { Scope } from '../../model/model.js';
import { instancesOf } from '../../reflection/transformer/instances.js';
import type { Decorators } from '../../reflection/transformer/metadata.js';
import { elementOf } from '../../reflection/transformer/type.js';
import { hasRules } from './instances.js';

/** What a `@Type` function that reads the data gave for an object of the input. */
export const pickedClasses = new WeakMap<object, unknown>();

type Transform = Decorators['transforms'][number];

const transform = (transformFn: Transform['transformFn']) => ({ transformFn, options: {} }) as Transform;

/** `Buffer.from` would make as many bytes as an object's `length` says. */
const isBytes = (target: Class) => target.prototype instanceof Uint8Array;

/** class-transformer's decorators on a member of class-validator's, as they are run. */
export function withTypeAsTransform(decorators: Decorators, isNested: boolean, scope: Scope): Decorators {
  const { type, transforms } = decorators;
  const { pick, target } = elementOf(type) ?? {};
  if (pick && isNested) {
    const note = transform(({ value, obj, key }) => {
      for (const item of [value as unknown].flat().filter(isData))
        pickedClasses.set(item, pick(obj as object, key)?.target);
      return value as unknown;
    });
    return { ...decorators, type: undefined, transforms: [...transforms, note] };
  }
  // An id or an amount of money has no rules. Under ValidateNested, something must pick a subclass that has.
  if (
    target &&
    !hasRules(target, scope) &&
    !isBytes(target) &&
    (!isNested || transforms.length || scope.mode === 'validate')
  ) {
    const build = transform(({ value }) => instancesOf(value, type!));
    return { ...decorators, type: undefined, transforms: [build, ...transforms] };
  }
  return decorators;
}
