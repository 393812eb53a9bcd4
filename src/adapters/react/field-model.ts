import { tagInText } from '../../engine/kinds/section.js';
import { memberOf } from '../../engine/layout.js';
import type { Member, Operation, Scope, Value } from '../../model/model.js';
import { modelOf, rootModelOf } from '../../model/resolve-class.js';
import type { Class, Target } from '../../model/rule-types.js';
import { classesFor, itemsFor, operationsOn } from '../../model/structure.js';
import { innerValues } from '../../model/walk.js';
import { demand } from '../../result/errors.js';
import { parseProperty } from '../../result/parse-property.js';
import { type Path, propertyOf } from '../../result/path.js';
import { tagWireName } from '../../rules/type/union.js';

/** What the model says of one field's input. In a union, several values may describe it. */
export interface FieldModel {
  readonly scope: Scope;
  readonly values: readonly Value[];
  /** The zone of the form's date and time inputs, where that is not the user's own. */
  readonly timeZone?: string | undefined;
  /** The class that a union's tag has chosen. */
  readonly chosen?: Class | undefined;
}

/** A field of the form, in each of its spellings. */
export interface FormField {
  readonly model: FieldModel;
  /** By member names. */
  readonly path: Path;
  readonly fieldKey: string;
  /** By wire names. */
  readonly name: string;
}

/** The model of a whole form. */
export const formModelOf = (target: Target, scope: Scope, timeZone: string | undefined): FieldModel => ({
  scope,
  timeZone,
  values: [rootModelOf(target, scope)],
});

/** The name of a field's type; `any` where the model does not say. */
export const typeOf = ({ values }: FieldModel): string => values[0]?.type.name ?? 'any';

/** Whether a field may be left out, or be null. */
export const mayLack = ({ values: [value] }: FieldModel): boolean =>
  !!(value?.traits.optional || value?.traits.nullable);

/** How a value holds others: under the members of a class, by index, or under keys that are data. */
type Container = 'object' | 'list' | 'record';

function containerBy(operation: Operation, value: Value): Container | undefined {
  switch (operation.kind) {
    case 'object':
    case 'union':
      return 'object';
    case 'list':
    case 'set':
    case 'tuple':
      return 'list';
    case 'record':
      return 'record';
    case 'all':
    case 'fix':
    case 'convert':
    case 'anyOf': {
      const [first, ...others] = innerValues(operation).map(containerOfValue);
      return others.every((other) => other === first) ? first : undefined;
    }
    case 'opaque':
    case 'each':
    case 'foreign': {
      // These operations do not name their container, so ask the type.
      const { is } = value.type.strict ?? value.type;
      return is([]) === is({}) ? undefined : is([]) ? 'list' : classesFor([value]).length ? 'object' : 'record';
    }
    default:
      return undefined;
  }
}

const containerOfValue = (value: Value): Container | undefined =>
  value.operations.map((operation) => containerBy(operation, value)).find(Boolean);

/** The kind of container that a field's input is, if it is one. */
export const containerOf = ({ values: [value] }: FieldModel): Container | undefined => value && containerOfValue(value);

/** Whether the input is a list. */
export const isList = (model: FieldModel): boolean => containerOf(model) === 'list';

/** The classes that the value may be an instance of. */
export const classesAt = ({ values, chosen }: FieldModel): Class[] => (chosen ? [chosen] : classesFor(values));

/** The members of those classes. */
export const membersOf = (model: FieldModel): Member[] =>
  classesAt(model).flatMap((target) => modelOf(target, model.scope).members);

type Union = Extract<Operation, { kind: 'union' }>;

/** The union that a field is. Its tag need not be a member of its classes. */
export const unionOf = ({ values }: FieldModel): Union | undefined =>
  operationsOn(values).find((operation) => operation.kind === 'union');

/** The name of the case that a tag's value picks. A checkbox picks `true` or `false`, also when it is left alone. */
export function caseOf({ cases }: Union, tag: unknown): string | undefined {
  const name = tagInText(tag ?? undefined, cases, 'form');
  return name !== undefined && cases.has(String(name)) ? String(name) : undefined;
}

/** A field's model for these values: that of one class, where a union's tag names it. */
export function narrow(model: FieldModel, holder: unknown): FieldModel {
  const union = unionOf(model);
  return union ? { ...model, chosen: union.cases.get(caseOf(union, memberOf(holder, union.tag))!) } : model;
}

/** One step down from a field. */
export interface Child {
  readonly model: FieldModel;
  readonly key: string | number;
  /** The classes of a union may each have their own name for a member. */
  readonly wireKeys: readonly (string | number)[];
}

/** The part of a value under a member name or a wire name; nothing when the model has no such part. */
export function childOf(model: FieldModel, key: string | number, by: 'key' | 'wireName' = 'key'): Child | undefined {
  const { scope, timeZone } = model;
  const members = membersOf(model).filter((member) => member[by] === String(key));
  if (members[0]) {
    const values = members.map((member) => member.value);
    return {
      model: { scope, timeZone, values },
      key: members[0].key,
      wireKeys: members.map((member) => member.wireName),
    };
  }
  const union = unionOf(model);
  const tag = union && { key: union.tag, wireName: tagWireName(union.tag, union.cases, scope) };
  if (tag?.[by] === key) return { model: { scope, values: [] }, key: tag.key, wireKeys: [tag.wireName] };

  const container = containerOf(model);
  const isOpen = !container && typeOf(model) === 'any';
  // One spelling for each key, so that `a.0` and `a[0]` are one field.
  if ((isOpen || container === 'list') && /^\d{1,9}$/.test(String(key))) key = Number(key);
  else if (isOpen || container === 'record' || (union && !model.chosen)) key = String(key);
  else return undefined;
  return { model: { scope, timeZone, values: itemsFor(model.values, Number(key)) }, key, wireKeys: [key] };
}

/** Follows a path for as far as the model knows it. */
export function follow(root: FieldModel, keys: Path, by: 'key' | 'wireName'): FormField {
  const children: Child[] = [];
  let model = root;
  for (const key of keys) {
    const child = childOf(model, key, by);
    if (!child) break;
    children.push(child);
    model = child.model;
  }
  const path = children.map((child) => child.key);
  return { model, path, fieldKey: propertyOf(path), name: propertyOf(children.map((child) => child.wireKeys[0]!)) };
}

/** The field at a path that a program gave. */
export function locate(root: FieldModel, path: string): FormField {
  const keys = typeof path === 'string' && parseProperty(path);
  demand(keys, `"${String(path)}" is not a path. Write it as in address.city or lines[0].sku.`);
  const field = follow(root, keys, 'key');
  if (field.path.length === keys.length) return field;
  const members = membersOf(field.model).map((member) => member.key);
  const fix = members.length ? `Give it a rule, or name one of: ${members.join(', ')}.` : 'Check its path.';
  return demand(false, `${classesAt(root)[0]?.name} has no field "${path}". ${fix}`) as never;
}
