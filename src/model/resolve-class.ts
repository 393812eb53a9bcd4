import { typeObject } from '../locales/english.js';
import { humanize, namedLabel, valueLabel } from '../locales/label.js';
import { demand, located } from '../result/errors.js';
import { declaredOf } from './declared.js';
import { inferType } from './infer-type.js';
import type { ClassModel, ValueModel, ValueType } from './model.js';
import { readerOf } from './reader.js';
import { resolveValue, traitsOf } from './resolve-value.js';
import type { Class, Target } from './rule-types.js';
import { bodyOf } from './rule.js';
import type { Scope } from './scope.js';
import type { NamedSpec, Owner, Place } from './spec.js';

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
  const read = (rules: readonly unknown[], key?: string) =>
    readerOf(scope)
      .read([...rules, ...(extra?.get(key) ?? [])])
      .sort((a, b) => +!a.leads - +!b.leads);
  const reserved = new Set(declared.reserved);

  const drafts = new Map<string, { specs: NamedSpec[]; place: Place; wireName: string }>();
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
      const own = { specs: read(member.rules, key), hint: member.hint };
      const adapted = member.adapt ? member.adapt(own, readerOf(scope), key) : own;
      if (!adapted) return void reserved.add(key).add(member.exit?.wireName ?? key);
      const { specs, hint } = adapted;
      const { wireName = key, label = humanize(key) } = traitsOf(specs);
      demand(key !== '__proto__', 'Give it another name, and use WireName.');
      demand(![...drafts.values()].some((draft) => draft.wireName === wireName), `Give it a wire name of its own.`);
      const place: Place = { scope, owner, key, hint, role: 'member', label: namedLabel(label, `${name}.${key}`, key) };
      drafts.set(key, { specs, place, wireName });
    });
  }

  demand(
    drafts.size || declared.rules.length || declared.reserved.size,
    `${name} has no rules. Decorate its members, or use defineRules.`,
  );

  return {
    target,
    reserved,
    members: [...drafts].map(([key, { specs, place, wireName }]) => ({
      key,
      wireName,
      value: located(`${name}.${key}`, () => resolveValue(specs, place)),
    })),
    whole: located(name, () =>
      resolveValue(read(declared.rules), { scope, owner, role: 'class', label: valueLabel }, objectType),
    ),
  };
}

/** The model of a class, resolved on first asking. */
export function modelOf(target: Class, scope: Scope): ClassModel {
  let model = scope.models.get(target);
  if (!model) scope.models.set(target, (model = resolveClass(target, scope)));
  return model;
}

/** The model of a whole input: a rule's, or that of an instance of a class. */
export function rootModelOf(target: Target, scope: Scope): ValueModel {
  if (bodyOf(target)) return resolveValue(readerOf(scope).read([target]), { scope, role: 'root', label: valueLabel });
  demand(typeof target === 'function' && target.prototype, 'Expected a class or a rule. Call a rule, as in Email().');
  const { label } = modelOf(target, scope).whole;
  return { traits: {}, label, type: objectType, steps: [{ target, contents: true, changes: true }] };
}
