// From what a program gives, and from the defaults of its classes, to a form's values.
import { defaultOf, sampleOf } from '../../engine/layout.js';
import { modelOf } from '../../model/resolve-class.js';
import type { Class } from '../../model/rule-types.js';
import { outputOf } from '../../model/walk.js';
import { type Path, propertyOf } from '../../result/path.js';
import {
  childOf,
  classesAt,
  containerOf,
  type FieldModel,
  isList,
  mayLack,
  membersOf,
  narrow,
  typeOf,
} from './field-model.js';
import type { FormState } from './state.js';
import { entriesOf, isEmpty, isOpenObject, valueAt } from './values.js';

type Entry = [key: string, value: unknown];

/** What a class starts with: its defaults, and an empty object for each nested class that must be there. */
function defaultsOf(target: Class, { scope }: FieldModel, outer: readonly Class[]): Entry[] {
  const sample = sampleOf(target);
  return modelOf(target, scope).members.flatMap(({ key, value }): Entry[] => {
    const initial = defaultOf(sample, key);
    // The default of a converted member is output, which its rules would refuse as input.
    if (initial !== undefined) return outputOf(value) ? [] : [[key, initial]];
    const model = { scope, values: [value] };
    if (containerOf(model) !== 'object' || value.traits.optional) return [];
    if (value.traits.nullable) return [[key, null]];
    return classesAt(model).some((inner) => outer.includes(inner)) ? [] : [[key, {}]];
  });
}

/** The entries of an object under member names. An API's answer has wire names instead. */
function byMemberName(model: FieldModel, given: unknown): Entry[] {
  const entries = entriesOf(given);
  const members = membersOf(model);
  const isMemberName = (name: string) => members.some(({ key }) => key === name);
  // One member's wire name may be another's own name, so decide once for the whole object.
  const isWire = entries.some(([name]) => !isMemberName(name) && members.some(({ wireName }) => wireName === name));
  return entries.map(([name, value]) => [
    isMemberName(name) && !isWire ? name : String(childOf(model, name, 'wireName')?.key ?? name),
    value,
  ]);
}

/** Form values from what a program gave: instances, or an API's JSON. The defaults of each class are filled in. */
export function draftOf(model: FieldModel, given: unknown, outer: readonly Class[] = []): unknown {
  // An API writes null for what is absent.
  if (given === null && model.values.length && !model.values.some(({ traits }) => traits.nullable)) return undefined;
  if (given instanceof Date && typeOf(model) === 'string') return given.toJSON() ?? given;
  if (isList(model) && (Array.isArray(given) || given instanceof Set)) {
    return [...(given as Iterable<unknown>)].map((item, index) => draftOf(childOf(model, index)!.model, item, outer));
  }
  if (!isOpenObject(model, given)) return given;
  const classes = classesAt(model);
  const trail = [...outer, ...classes];
  const draftAll = (entries: Entry[]) =>
    entries.flatMap(([key, value]): Entry[] => {
      const child = childOf(model, key);
      const draft = child && draftOf(child.model, value, trail);
      return draft === undefined ? [] : [[key, draft]];
    });
  const defaults = classes.length === 1 ? defaultsOf(classes[0]!, model, trail) : [];
  return Object.fromEntries([...draftAll(defaults), ...draftAll(byMemberName(model, given))]);
}

/**
 * Shows the defaults that depend on what was typed: those of the case that a union's tag names, and those of an optional
 * section that has something in it. They are removed with their cause, unless the user changed them.
 */
export function withImpliedDefaults(state: FormState, root: FieldModel): FormState {
  const implied = new Map<string, Class>();

  function fill(model: FieldModel, value: unknown, path: Path, outer: readonly Class[]): unknown {
    const fillUnder = (holder: FieldModel, key: string | number, item: unknown, trail = outer) => {
      const child = typeof item === 'object' && childOf(holder, key);
      return child ? fill(child.model, item, [...path, child.key], trail) : item;
    };
    if (Array.isArray(value)) {
      const items = value.map((item, index) => fillUnder(model, index, item));
      return items.every((item, index) => Object.is(item, value[index])) ? value : items;
    }
    if (!isOpenObject(model, value)) return value;

    const fieldKeyOf = (key: string) => propertyOf([...path, key]);
    const before = entriesOf(value);
    const typed = Object.fromEntries(before.filter(([key]) => !state.implied.has(fieldKeyOf(key))));
    const own = narrow(model, typed);
    const [target, ...others] = classesAt(own);
    const trail = [...outer, ...classesAt(model)];
    const after = Object.entries(typed).map(([key, item]): Entry => [key, fillUnder(own, key, item, trail)]);
    const hasDefaults = target && !others.length && !(mayLack(model) && isEmpty(typed));
    for (const [key, initial] of hasDefaults ? defaultsOf(target, own, trail) : []) {
      if (Object.hasOwn(typed, key)) continue;
      // A default such as `new Date()` must not change with each key.
      const isKept = state.implied.get(fieldKeyOf(key)) === target;
      after.push([key, isKept ? valueAt(value, [key]) : draftOf(childOf(own, key)!.model, initial, trail)]);
      implied.set(fieldKeyOf(key), target!);
    }
    const isSame =
      after.length === before.length && after.every(([key, item]) => Object.is(item, valueAt(value, [key])));
    return isSame ? value : Object.fromEntries(after);
  }

  return { ...state, values: fill(root, state.values, [], []), implied };
}
