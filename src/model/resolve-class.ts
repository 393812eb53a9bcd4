import { typeObject } from '../locales/english.js';
import { humanize, namedLabel, valueLabel } from '../locales/label.js';
import { demand, located } from '../result/errors.js';
import { declaredOf, sourceOf } from './declared.js';
import { inferType } from './infer-type.js';
import { rulesIn } from './merge.js';
import type { ClassModel, Member, Operation, Scope, Value, ValueType } from './model.js';
import { readerOf } from './reader.js';
import { resolveValue, traitsOf } from './resolve-value.js';
import type { Class, Target } from './rule-types.js';
import { bodyOf } from './rule.js';
import { inWireCase } from './scope.js';
import type { Draft, Owner, Place } from './spec.js';
import type { Entries } from './store.js';
import { classesOf, operationsWithin } from './walk.js';

/** Objects that hold their data under keys: no lists, dates, maps or the like, which would pass as empty. */
export const objectType: ValueType = {
  name: 'object',
  text: { typeObject },
  is: (value) =>
    typeof value === 'object' &&
    value !== null &&
    (value.constructor === Object || {}.toString.call(value) === '[object Object]'),
  schema: { type: 'object' },
};

function resolveClass(target: Class, scope: Scope): ClassModel {
  const { name } = target;
  const declared = declaredOf(target);
  const extra = scope.rules?.rulesFor(target);
  const read = (entries: Entries, key?: string) =>
    readerOf(scope)
      .read([...rulesIn(entries), ...(extra?.get(key) ?? [])])
      .sort((a, b) => +!a.leads - +!b.leads);
  const reserved = new Set(declared.reserved);

  const drafts = new Map<string, Draft & { place: Place; wireName: string }>();
  const asking = new Set<string>();
  const owner: Owner = {
    target,
    sibling(key) {
      const draft = drafts.get(key);
      demand(draft, `${name} has no member "${key}" with rules. Name one of: ${[...drafts.keys()].join(', ')}.`);
      const output = draft.specs.slice(draft.specs.findLastIndex((spec) => spec.converts) + 1);
      // Two members may each take their type from the other.
      const type = asking.has(key) ? undefined : (asking.add(key), inferType(output, draft.place));
      asking.delete(key);
      return {
        label: draft.place.label,
        wireName: draft.wireName,
        type: type?.strict ?? type ?? draft.place.hint?.type,
      };
    },
  };

  for (const [key, member] of declared.members) {
    located(`${name}.${key}`, () => {
      const own = { specs: read(member.entries, key), hint: member.hint };
      const source = sourceOf(member);
      const draft = source?.adapt ? source.adapt(member, key, own, readerOf(scope)) : own;
      if (!draft) {
        reserved.add(key).add(traitsOf(own.specs).wireName ?? key);
        return void reserved.add(source!.exitOf?.(member, key)?.wireName ?? key);
      }
      const { specs, hint } = draft;
      const { wireName = inWireCase(key, scope.wireCase), label = humanize(key) } = traitsOf(specs);
      demand(key !== '__proto__', 'Give it another name, and use WireName.');
      demand(![...drafts.values()].some((other) => other.wireName === wireName), 'Give it a wire name of its own.');
      const place: Place = { scope, owner, key, hint, role: 'member', label: namedLabel(label, `${name}.${key}`, key) };
      drafts.set(key, { ...draft, place, wireName });
    });
  }

  demand(
    drafts.size ||
      declared.whole.size ||
      declared.reserved.size ||
      [...declared.members.values()].some(({ entries }) => rulesIn(entries).length),
    `${name} has no rules. Decorate its members, or use defineRules.`,
  );

  const members: Member[] = [];
  const readOnly: Member[] = [];
  for (const [key, { specs, place, wireName, transform }] of drafts) {
    const value = located(`${name}.${key}`, () => resolveValue(specs, place));
    const isFilled = !value.traits.readOnly || scope.mode === 'validate';
    (isFilled ? members : readOnly).push({ key, wireName, transform, value });
    if (!isFilled) reserved.add(key).add(wireName);
  }

  return {
    target,
    members,
    readOnly,
    reserved: new Set([...reserved].flatMap((key) => [key, inWireCase(key, scope.wireCase)])),
    whole: located(name, () =>
      resolveValue(read(declared.whole), { scope, owner, role: 'class', label: valueLabel }, objectType),
    ),
    staging: owner.staging,
  };
}

/** The model of a class, resolved on first asking. */
export function modelOf(target: Class, scope: Scope): ClassModel {
  let model = scope.models.get(target);
  if (!model) scope.models.set(target, (model = resolveClass(target, scope)));
  return model;
}

/** The model of a whole input: a rule's, or that of an instance of a class. */
export function rootModelOf(target: Target, scope: Scope): Value {
  if (bodyOf(target)) return resolveValue(readerOf(scope).read([target]), { scope, role: 'root', label: valueLabel });
  demand(typeof target === 'function' && target.prototype, 'Expected a class or a rule. Call a rule, as in Email().');
  const { label } = modelOf(target, scope).whole;
  return { traits: {}, label, type: objectType, operations: [{ kind: 'object', target }] };
}

/** The operations of a class: those of its members, and those on the class itself. */
export const operationsOfClass = ({ members, whole }: ClassModel): Operation[] =>
  [...members.map(({ value }) => value), whole].flatMap((value) => value.operations);

/** Every operation that these can reach, through any number of classes. Resolves those classes. */
export function reachable(operations: readonly Operation[], scope: Scope): Operation[] {
  const found = operationsWithin(operations);
  const seen = new Set<Class>();
  for (const operation of found) {
    for (const target of classesOf(operation)) {
      if (!seen.has(target)) found.push(...operationsWithin(operationsOfClass(modelOf(target, scope))));
      seen.add(target);
    }
  }
  return found;
}

/** Whether an instance of a class can hold another of it. */
export const isRecursive = (target: Class, scope: Scope): boolean =>
  reachable(operationsOfClass(modelOf(target, scope)), scope)
    .flatMap(classesOf)
    .includes(target);
