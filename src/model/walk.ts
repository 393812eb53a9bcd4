// What follows from the kind of an operation.
import type { Operation, Value } from './model.js';
import type { Class } from './rule-types.js';

/** The values that an operation runs on its own value. */
export function innerValues(operation: Operation): readonly Value[] {
  switch (operation.kind) {
    case 'all':
    case 'not':
    case 'fix':
      return [operation.inner];
    case 'when':
      return [operation.inner, operation.otherwise ?? []].flat();
    case 'foreign':
      return [operation.inner ?? []].flat();
    case 'convert':
      return [operation.input ?? []].flat();
    case 'anyOf':
      return operation.options;
    default:
      return [];
  }
}

/** All the values that an operation runs, short of those in other classes. */
export function childValues(operation: Operation): readonly Value[] {
  switch (operation.kind) {
    case 'list':
    case 'set':
    case 'each':
    case 'someItem':
      return [operation.item];
    case 'record':
      return [operation.key, operation.item];
    case 'tuple':
      return operation.items;
    case 'output':
      return [operation.value];
    default:
      return innerValues(operation);
  }
}

/** The classes of which an operation makes its value an instance. */
export const classesOf = (operation: Operation): Class[] =>
  operation.kind === 'object' ? [operation.target] : operation.kind === 'union' ? [...operation.cases.values()] : [];

/** Whether a value lacks its type, or that of its contents, until this operation has run. */
export function givesType(operation: Operation): boolean {
  switch (operation.kind) {
    case 'object':
    case 'list':
    case 'opaque':
    case 'set':
    case 'record':
    case 'tuple':
    case 'union':
    case 'each':
    case 'enum':
    case 'convert':
      return true;
    case 'all':
    case 'fix':
      return operation.inner.operations.some(givesType);
    case 'anyOf':
      return operation.options.some((option) => !option.admitted || option.operations.some(givesType));
    default:
      return false;
  }
}

/** Whether an operation may give another value or fail the type, so that the value is not finished without it. */
export function changes(operation: Operation): boolean {
  switch (operation.kind) {
    case 'clean':
    case 'read':
    case 'fix':
    case 'output':
    case 'foreign':
      return true;
    case 'opaque':
      return false;
    case 'all':
    case 'anyOf':
    case 'when':
      return innerValues(operation).some((inner) => !inner.admitted || inner.operations.some(changes));
    default:
      return givesType(operation);
  }
}

/** Operations with all those inside them, short of those in other classes. */
export const operationsWithin = (operations: readonly Operation[]): Operation[] =>
  operations.flatMap((operation) => [
    operation,
    ...childValues(operation).flatMap((child) => operationsWithin(child.operations)),
  ]);

/** What follows a value's first conversion. */
export const outputOf = ({ operations }: Value): Value | undefined =>
  operations.find((operation) => operation.kind === 'output')?.value;

/** A value as the last of its conversions leaves it. */
export const finalValue = (value: Value): Value => (outputOf(value) ? finalValue(outputOf(value)!) : value);

/** A part of the operations on a value that has passed its presence and type checks. */
export const partOf = (value: Value, operations: readonly Operation[]): Value => ({
  ...value,
  admitted: true,
  operations,
});
