import { defineRules } from '../model/define-rules.js';
import { toWire } from './to-wire.js';
import type { AnyRule, Target } from '../model/rule-types.js';
import { bodyOf } from '../model/rule.js';
import { Nested } from '../rules/type/nested.js';
import { createDocument } from '../schema/document.js';

/** The keywords that say which keys an object has. */
interface Outline {
  readonly $ref?: string;
  readonly allOf?: Outline[];
  readonly anyOf?: Outline[];
  readonly oneOf?: Outline[];
  readonly properties?: Record<string, Outline>;
  readonly additionalProperties?: Outline;
  readonly prefixItems?: Outline[];
  readonly items?: Outline;
}

/** Leaves out the keys that an object's schemas do not list. Where they list none, as for a record, all stay. */
function listed(data: unknown, schemas: Outline[], definitions: Record<string, Outline>): unknown {
  if (typeof data !== 'object' || !data) return data;
  const all = new Set(schemas);
  for (const { $ref, allOf = [], anyOf = [], oneOf = [] } of all) {
    for (const other of [...allOf, ...anyOf, ...oneOf]) all.add(other);
    if ($ref) all.add(definitions[$ref.slice('#/'.length)]!);
  }
  const inner = (pick: (schema: Outline) => Outline | undefined) => [...all].flatMap((schema) => pick(schema) || []);
  if (Array.isArray(data)) {
    const at = (index: number) => inner(({ prefixItems, items }) => prefixItems?.[index] ?? items);
    return data.map((item, index) => listed(item, at(index), definitions));
  }
  const isClosed = [...all].some(({ properties }) => properties);
  return Object.fromEntries(
    Object.entries(data).flatMap(([key, value]) => {
      const own = inner(({ properties = {}, additionalProperties }) =>
        Object.hasOwn(properties, key) ? properties[key] : additionalProperties,
      );
      return isClosed && !own.length ? [] : [[key, listed(value, own, definitions)]];
    }),
  );
}

function writerFor(target: Target): (value: unknown) => unknown {
  // As a member of this, a plain object stands for the class, and so loses its write-only members too.
  class Holder {}
  defineRules(Holder, { value: [bodyOf(target) ? (target as AnyRule) : Nested(() => target as new () => object)] });
  const document = createDocument('draft-2020-12', { base: '#', namesAll: true });
  const schema = document.schemaOf(target, { io: 'output' });
  const definitions = document.definitions();
  return (value) => {
    const wire = toWire(Object.assign(new Holder(), { value })) as { value?: unknown };
    return listed(wire.value, [schema], definitions);
  };
}

const writers = new WeakMap<Target, (value: unknown) => unknown>();

/** A value as JSON data with only what a response class declares, as Fastify does for a response schema. */
export function toWireAs(target: Target, value: unknown): unknown {
  if (!writers.has(target)) writers.set(target, writerFor(target));
  return writers.get(target)!(value);
}
