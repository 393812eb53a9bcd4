import 'reflect-metadata/lite';
import { arrayType, mapType, setType } from '../engine/types/containers.js';
import { builtInType, instanceType } from '../engine/types/of-value.js';
import type { ValueType } from '../model/model.js';
import { objectType } from '../model/resolve-class.js';
import type { Class } from '../model/rule-types.js';
import { createRule } from '../model/rule.js';
import type { TypeHint } from '../model/spec.js';
import type { DeclaredMember, Source } from '../model/store.js';

/** A hint that stands in for the type rule that a member lacks. */
export const typeHint = (type: ValueType): TypeHint => ({ type, rule: createRule('Is', () => ({ type })) });

/** What a constructor says of the values of a member. */
function hintOf(constructor: unknown): TypeHint | undefined {
  // Compilers emit `Object` for whatever they cannot name: an interface, a union, a class that is declared later.
  if (typeof constructor !== 'function' || constructor === Object || constructor === Function) return undefined;
  // A compiler that sees one file at a time emits a value type itself, whose type has the same name.
  if (!constructor.prototype) return undefined;
  const builtIn = builtInType(constructor);
  if (builtIn) return typeHint(builtIn);
  if (constructor === Array) return { type: arrayType };
  if (constructor === Set || constructor === Map) return { type: (constructor === Set ? setType : mapType)('parse') };
  const target = constructor as Class;
  if (instanceType(target).name === 'file') return typeHint(instanceType(target));
  const operation = () => ({ kind: 'object' as const, target });
  return {
    type: objectType,
    target,
    rule: createRule('Nested', () => ({ type: objectType, structural: true, operation })),
  };
}

const designType = (target: Class, key: string): unknown =>
  Reflect.getMetadata('design:type', target.prototype as object, key);

/** Whether a member is declared as something that has no one constructor, such as a union. */
export const isOpenTyped = (target: Class, key: string): boolean => designType(target, key) === Object;

/** What `design:type` says of a member. */
export const designHint = (target: Class, key: string): TypeHint | undefined => hintOf(designType(target, key));

/** Fills the gaps that rules leave with the `design:type` of `emitDecoratorMetadata`. */
export const designTypes: Source = {
  declare(target, { members }) {
    const hinted = (key: string): DeclaredMember => ({ entries: new Map(), hint: designHint(target, key) });
    return { members: new Map([...members.keys()].map((key) => [key, hinted(key)])) };
  },
};
