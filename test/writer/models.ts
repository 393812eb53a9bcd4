// Generated models, each with a value that has a secret in every place that must not be sent.
import { Exclude } from 'class-transformer';
import fc from 'fast-check';
import {
  AnyOf,
  ArrayOf,
  defineRules,
  Is,
  MapOf,
  Nested,
  Nullable,
  Optional,
  ReadOnly,
  RecordOf,
  SetOf,
  TupleOf,
  Union,
  WireName,
  WriteOnly,
} from 'verdict-dto';
import { SECRET } from './tenant.js';

const often = (usual, ...others) =>
  fc.oneof({ weight: 3 * others.length, arbitrary: fc.constant(usual) }, ...others.map((other) => fc.constant(other)));

const scalar = fc.oneof(
  fc.string(),
  fc.integer(),
  fc.boolean(),
  fc.bigInt(),
  fc.date({ min: new Date('0001-01-01'), max: new Date('9999-01-01'), noInvalidDate: true }),
);

/** Plans for models whose members have one of these roles, and whose values have one of these faults. */
export const plans = (roles, faults = []) =>
  fc.letrec((tie) => {
    const fault = faults.length
      ? fc.oneof({ weight: 12, arbitrary: fc.constant(undefined) }, fc.constantFrom(...faults))
      : fc.constant(undefined);
    const member = fc.record({
      node: tie('node'),
      role: often('plain', ...roles),
      presence: often('required', 'optional', 'absent', 'null'),
      isRenamed: fc.boolean(),
    });
    const object = fc.record({
      kind: fc.constantFrom('object', 'object', 'union', 'anyOf'),
      members: fc.array(member, { minLength: 1, maxLength: 4 }),
      form: fc.constantFrom('instance', 'row', 'wire', 'getters', 'private'),
      fault,
    });
    const container = fc.record({
      kind: fc.constantFrom('list', 'set', 'record', 'map', 'tuple'),
      item: tie('node'),
      fault,
    });
    const leaf = fc.record({ kind: fc.constant('scalar'), value: scalar, fault });
    return { node: fc.oneof({ maxDepth: 3 }, leaf, object, container), root: fc.oneof(object, container) };
  }).root;

const ROLES = { writeOnly: [WriteOnly()], readOnly: [ReadOnly()] };
const PRESENCE = { optional: [Optional()], absent: [Optional()], null: [Nullable()] };

const FORMS = {
  instance: (fields, target) => Object.assign(new target(), fields),
  row: (fields) => fields,
  wire: (fields, _, wireNames) =>
    Object.fromEntries(Object.entries(fields).map(([key, value]) => [wireNames[key] ?? key, value])),
  getters(fields) {
    class Entity {
      _doc = fields;
    }
    for (const key of Object.keys(fields)) Object.defineProperty(Entity.prototype, key, { get: () => fields[key] });
    return new Entity();
  },
  private(fields) {
    class Closed {
      kind = fields.kind;
      toJSON = () => fields;
    }
    return new Closed();
  },
};

const FAULTS = {
  list: (value) => [value, [{ pin: [SECRET] }]],
  page: (value) => ({ items: [value], pin: [[{ pin: [SECRET] }]] }),
  promise: (value) => Promise.resolve(value),
  nothing: () => undefined,
};

function objectOf({ kind, members, form }, plants) {
  class Model {}
  const [rules, fields, json, parsed, wireNames] = [{}, {}, {}, new Model(), {}];
  let isFaulty = false;
  for (const [index, { node, role, presence, isRenamed }] of members.entries()) {
    const key = `memberNo${index}`;
    const built = build(node, plants);
    const wireName = (wireNames[key] = isRenamed ? `wire-${index}` : key);
    rules[key] = [
      ...(ROLES[role] ?? []),
      ...(PRESENCE[presence] ?? []),
      ...(isRenamed ? [WireName(wireName)] : []),
      built.rule,
    ];
    if (role === 'excluded') Exclude()(Model.prototype, key);
    if (plants && (role === 'writeOnly' || role === 'excluded')) {
      fields[key] = fields[`_${key}`] = SECRET;
    } else if (presence !== 'absent') {
      const held = presence === 'null' ? { value: null, json: null, parsed: null } : built;
      [fields[key], json[wireName]] = [held.value, held.json];
      if (role !== 'readOnly') parsed[key] = held.parsed;
      isFaulty ||= held.isFaulty;
    }
  }
  defineRules(Model, rules);
  if (plants) Object.assign(fields, { hash: SECRET, ofOther: SECRET, relation: { pin: SECRET } });

  class Other {}
  defineRules(Other, { ofOther: [Is(String)] });
  if (kind === 'union') fields.kind = json.kind = parsed.kind = 'model';
  const rule = {
    object: Nested(() => Model),
    union: Union('kind', { other: () => Other, model: () => Model }),
    anyOf: AnyOf(
      Is(Boolean),
      Nested(() => Model),
    ),
  }[kind];
  return {
    rule,
    target: kind === 'object' ? Model : rule,
    value: FORMS[form](fields, Model, wireNames),
    json,
    parsed,
    isFaulty,
  };
}

const CONTAINERS = {
  list: [ArrayOf, (item) => [item], (item) => [item]],
  set: [SetOf, (item) => new Set([item]), (item) => [item]],
  tuple: [(rule) => TupleOf(Is(Number), rule), (item) => [1, item], (item) => [1, item]],
  record: [RecordOf, (item) => ({ key: item }), (item) => ({ key: item })],
  map: [MapOf, (item) => new Map([['key', item]]), (item) => ({ key: item })],
};

function containerOf({ kind, item }, plants) {
  const [ruleFor, hold, holdJson] = CONTAINERS[kind];
  const { rule, value, json, parsed, isFaulty } = build(item, plants);
  return { rule: ruleFor(rule), value: hold(value), json: holdJson(json), parsed: hold(parsed), isFaulty };
}

function scalarOf({ value }) {
  const json = typeof value === 'bigint' ? String(value) : value instanceof Date ? value.toJSON() : value;
  return { rule: Is(value.constructor), value, json, parsed: value };
}

/**
 * A model as `rule` or `target`, and a `value` for it, with secrets if it `plants` them. Unless the value `isFaulty`,
 * `json` is what a response holds, and `parsed` what a client can send of it.
 */
export function build(plan, plants) {
  const built = (plan.kind === 'scalar' ? scalarOf : plan.item ? containerOf : objectOf)(plan, plants);
  const whole = { target: built.rule, ...built };
  return plan.fault ? { ...whole, value: FAULTS[plan.fault](built.value), isFaulty: true } : whole;
}

/** Plans with every kind of secret and of fault. */
export const hostilePlans = plans(['writeOnly', 'excluded', 'readOnly'], Object.keys(FAULTS));
