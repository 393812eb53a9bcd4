// The model without its rules: all that the writer checks.
import type { Keywords, Operation, Value } from '../model/model.js';
import type { Class } from '../model/rule-types.js';
import { itemSpecs, type Specs } from '../model/exit-table.js';

/** `day` and `instant` are text for which a Date may stand, and `decimal` is text for which a number may. */
export type ScalarType = 'string' | 'number' | 'boolean' | 'bigint' | 'date' | 'day' | 'instant' | 'decimal' | 'any';

export type Shape =
  | { readonly kind: 'scalar'; readonly type: ScalarType }
  | { readonly kind: 'object'; readonly target: Class }
  | { readonly kind: 'union'; readonly tag: string; readonly cases: ReadonlyMap<string, Class> }
  | { readonly kind: 'list' | 'record'; readonly item: Slot }
  | { readonly kind: 'tuple'; readonly items: readonly Slot[] }
  | { readonly kind: 'choice'; readonly options: readonly Shape[] }
  /** No rule looks inside the value, so it goes out as where no class is named. An object must pass `is`. */
  | { readonly kind: 'open'; readonly specs: Specs; readonly is?: (value: unknown) => boolean };

/** A place for a value: a member, an item or the root. */
export interface Slot {
  readonly shape: Shape;
  readonly optional?: boolean;
  readonly nullable?: boolean;
}

/** A place that takes anything or nothing. */
export const openSlot = (specs: Specs): Slot => ({ shape: { kind: 'open', specs }, optional: true, nullable: true });

const ANY_SCALAR: Shape = { kind: 'scalar', type: 'any' };

function innerParts(operation: Operation): Value[] {
  switch (operation.kind) {
    case 'all':
    case 'fix':
      return [operation.inner];
    case 'foreign': {
      // Under a condition the description is a choice of the constraints and anything. The shape holds either way.
      const described = operation.describe();
      const [first] = described.operations;
      return [
        operation.inner ?? [],
        described.admitted && first?.kind === 'anyOf' ? first.options[0]! : described,
      ].flat();
    }
    default:
      return [];
  }
}

/** A value, and those inside it that always hold of the same data. */
const partsOf = (value: Value): Value[] => [value, ...value.operations.flatMap(innerParts).flatMap(partsOf)];

const formatsIn = (schema: Keywords = {}): unknown[] => [
  schema.format,
  ...((schema.anyOf ?? []) as Keywords[]).flatMap(formatsIn),
];

const formatsOf = (operations: readonly Operation[]): unknown[] =>
  operations.flatMap((operation) =>
    operation.kind === 'anyOf'
      ? formatsOf(operation.options.flatMap(partsOf).flatMap((part) => part.operations))
      : formatsIn(operation.schema),
  );

function textType(operations: readonly Operation[]): ScalarType {
  const formats = formatsOf(operations);
  // class-validator's `IsDateString` has no format to tell it by.
  const isForeign = operations.some(({ kind }) => kind === 'foreign');
  return isForeign || formats.includes('date-time') ? 'instant' : formats.includes('date') ? 'day' : 'string';
}

const listsScalars = ({ schema }: Operation): boolean =>
  !!(schema?.enum as unknown[] | undefined)?.every((value) => typeof value !== 'object' || !value);

/** Whether a class filters some part of a value of this shape. */
function namesClass(shape: Shape): boolean {
  switch (shape.kind) {
    case 'list':
    case 'record':
      return namesClass(shape.item.shape);
    case 'tuple':
      return shape.items.some((item) => namesClass(item.shape));
    case 'choice':
      return shape.options.some(namesClass);
    default:
      return shape.kind === 'object' || shape.kind === 'union';
  }
}

function structureOf(operation: Operation, typeName: string, specs: Specs): Shape | undefined {
  const slot = (item: Value) => slotOf(item, itemSpecs(specs));
  switch (operation.kind) {
    case 'object':
    case 'union':
      return operation;
    case 'list':
    case 'set':
    case 'each': {
      const item = slot(operation.item);
      if (typeName === 'map') return { kind: 'record', item };
      const list: Shape = { kind: 'list', item };
      // class-validator's `each` takes a lone item too, unless a list is demanded.
      return typeName === 'any' ? { kind: 'choice', options: [list, item.shape] } : list;
    }
    case 'record':
      return { kind: 'record', item: slot(operation.item) };
    case 'tuple':
      return { kind: 'tuple', items: operation.items.map(slot) };
    case 'anyOf':
      return { kind: 'choice', options: operation.options.map((option) => shapeOf(option, specs)) };
    default:
      return undefined;
  }
}

function shapeOf(value: Value, specs: Specs): Shape {
  const parts = partsOf(value);
  const operations = parts.flatMap((part) => part.operations);
  const type = parts.map((part) => part.type.strict ?? part.type).find(({ name }) => name !== 'any');
  const name = type?.name ?? 'any';
  const isDecimal = parts.some((part) => part.type.scale?.name === 'decimal');
  if (name === 'string') return { kind: 'scalar', type: isDecimal ? 'decimal' : textType(operations) };
  if (name === 'number' || name === 'boolean' || name === 'bigint' || name === 'date') {
    return { kind: 'scalar', type: name };
  }

  const structures = operations.flatMap((operation) => structureOf(operation, name, specs) ?? []);
  const narrowest = structures.filter(({ kind }) => kind !== 'choice').concat(structures);
  const structure = narrowest.find(namesClass) ?? narrowest[0];
  if (structure) return structure;
  if (name === 'array' || name === 'set') return { kind: 'list', item: openSlot(itemSpecs(specs)) };
  if (name === 'record' || name === 'map') return { kind: 'record', item: openSlot(itemSpecs(specs)) };
  return operations.some(listsScalars) ? ANY_SCALAR : { kind: 'open', specs, is: type?.is };
}

/** The slot for a value of a `validate` model, which describes what conversions give. `specs` are those of its place. */
export const slotOf = (value: Value, specs: Specs): Slot => ({
  shape: shapeOf(value, specs),
  optional: value.traits.optional,
  nullable: value.traits.nullable,
});

/** The slot for what a `@Transform` gives. That may be anything, but an object is still held to the class. */
export function transformedSlot({ shape }: Slot, specs: Specs): Slot {
  if (!namesClass(shape)) return openSlot(specs);
  const inner = 'item' in shape ? { ...shape, item: transformedSlot(shape.item, itemSpecs(specs)) } : shape;
  const ofScalars: Shape = { kind: 'list', item: { ...openSlot([]), shape: ANY_SCALAR } };
  return { ...openSlot([]), shape: { kind: 'choice', options: [inner, ofScalars, ANY_SCALAR] } };
}
