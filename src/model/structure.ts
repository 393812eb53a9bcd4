// What a value's input looks like, for readers of flat text: forms, queries and XML.
import type { Operation, Value } from './model.js';
import type { Class } from './rule-types.js';
import { classesOf, innerValues } from './walk.js';

const onSameInput = (operation: Operation): readonly Value[] =>
  operation.kind === 'each' && operation.orOne ? [operation.item] : innerValues(operation);

/** A value, and those of its alternatives and conditions: all describe the same input. */
export const inputsOf = (value: Value): Value[] => [value, ...value.operations.flatMap(onSameInput).flatMap(inputsOf)];

/** The operations that run on the input of these values. */
export const operationsOn = (values: readonly Value[]): Operation[] =>
  values.flatMap(inputsOf).flatMap((value) => value.operations);

/** The classes that the input of these values may become. */
export const classesFor = (values: readonly Value[]): Class[] => [...new Set(operationsOn(values).flatMap(classesOf))];

/** The values for the item at `index` of these containers; without an index, for any item. */
export const itemsFor = (values: readonly Value[], index?: number): Value[] =>
  operationsOn(values).flatMap((operation) => {
    switch (operation.kind) {
      case 'list':
      case 'set':
      case 'record':
      case 'each':
        return operation.item;
      case 'tuple':
        return index === undefined ? operation.items : (operation.items[index] ?? []);
      default:
        return [];
    }
  });
