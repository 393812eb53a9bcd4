import { tooDeep } from '../../engine/limits.js';
import { reporter } from '../../engine/report.js';
import { FAILED } from '../../engine/run.js';
import { mapType, recordType } from '../../engine/types/containers.js';
import { stringType } from '../../engine/types/primitives.js';
import { labelKey, unique } from '../../locales/english.js';
import { inferType } from '../../model/infer-type.js';
import type { Engine, Operation, Value } from '../../model/model.js';
import type { AnyRule, OutputOf, Rule, TypeOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import type { Runner } from '../../model/runtime.js';
import type { NamedSpec, Reader, Site, Spec } from '../../model/spec.js';
import { demand } from '../../result/errors.js';
import { splitOptions } from '../arguments.js';
import { type ItemFits, type ItemLets, itemModel, type ItemNeeds } from './items.js';

type KeyRules = AnyRule | readonly AnyRule[];
type TextUnlessKnown<Key> = unknown extends Key ? string : Key;
type KeyOf<Keys extends KeyRules> = TextUnlessKnown<
  OutputOf<Keys extends readonly AnyRule[] ? Keys : [Keys & AnyRule]>
>;

interface KeyedOptions<Keys extends KeyRules = KeyRules> extends TypeOptions {
  /** Rules for each key. Keys are text, so a number or date among those of a Map is coerced. */
  readonly keys?: Keys | undefined;
}

interface KeyedSpec extends Spec {
  readonly keys: readonly NamedSpec[];
}

function bindEntries(keys: Value, values: Value, { label, type }: Site, engine: Engine): Runner {
  const validates = engine.scope.mode === 'validate';
  const runKey = engine.with({ coerce: true }).value(keys);
  const runValue = engine.value(values);
  const collision = reporter({ code: 'unique', text: { unique }, label });
  return (container, run, depth) => {
    if (depth >= run.maxDepth) return tooDeep(run, depth);
    const isMap = container instanceof Map;
    const output = new Map<unknown, unknown>();
    let whole = true;
    for (const inputKey of isMap ? container.keys() : Object.keys(container as object)) {
      run.path[depth] = inputKey instanceof Date ? inputKey.toJSON() : String(inputKey);
      const key = runKey(inputKey, run, depth + 1);
      const input: unknown = isMap
        ? container.get(inputKey)
        : (container as Record<string, unknown>)[inputKey as string];
      const value = runValue(input, run, depth + 1);
      if (key === FAILED || value === FAILED) whole = false;
      // Cleaning can make two keys one, and then a value would be lost.
      else if (output.has(key)) collision(run, depth + 1);
      else if (!validates && value !== undefined) output.set(key, value);
    }
    if (!whole || validates) return whole ? container : FAILED;
    // `fromEntries` defines its keys, so `__proto__` stays data.
    return type.name === 'map' ? output : (Object.fromEntries(output) as unknown);
  };
}

function entriesOperation(site: Site): Operation | undefined {
  const values = itemModel(site);
  if (!values) return undefined;
  const keySpecs = site.specs.flatMap((spec) => (spec as Partial<KeyedSpec>).keys ?? []);
  const isTyped = inferType(keySpecs, { ...site, hint: undefined });
  const keys = site.part(isTyped ? keySpecs : [{ name: 'Is', type: stringType }, ...keySpecs], { labelKey });
  demand(
    site.type.name === 'map' || keys.type.name === 'string',
    'The keys of a record are text. Use MapOf for others.',
  );
  return {
    kind: 'record',
    key: keys,
    item: values,
    hasKeyRules: keySpecs.length > 0,
    bind: (engine) => bindEntries(keys, values, site, engine),
  };
}

function keyedSpec(args: readonly unknown[], reader: Reader): KeyedSpec {
  const [rules, options] = splitOptions<KeyedOptions>(args);
  return {
    options,
    declaresType: true,
    structural: true,
    items: reader.read(rules, options),
    keys: reader.read([options?.keys ?? []].flat(), options),
    operation: entriesOperation,
  };
}

type RecordRule<Rules extends readonly AnyRule[]> = Rule<
  Record<string, OutputOf<Rules>>,
  Readonly<Record<string, ItemFits<Rules>>>,
  Record<string, ItemLets<Rules>>,
  'firm',
  ItemNeeds<Rules>
>;

interface RecordOfFactory {
  <Rules extends readonly AnyRule[]>(...rules: Rules): RecordRule<Rules>;
  <Rules extends readonly AnyRule[]>(...rules: [...Rules, KeyedOptions]): RecordRule<Rules>;
}

/**
 * Takes an object with any keys and runs the rules on each value. Rules for the keys go in the option `keys`.
 *
 * @example
 * class Customer {
 *   @RecordOf(Nested(() => Address), { keys: MaxLength(20) }) addresses!: Record<string, Address>;
 * }
 */
export const RecordOf: RecordOfFactory = /* @__PURE__ */ ruleFactory('RecordOf', (...args) => (reader) => ({
  ...keyedSpec(args, reader),
  type: recordType,
}));

type MapRule<Key, Rules extends readonly AnyRule[]> = Rule<
  Map<Key, OutputOf<Rules>>,
  ReadonlyMap<unknown, ItemFits<Rules>>,
  Map<Key, ItemLets<Rules>>,
  'firm',
  ItemNeeds<Rules>
>;

interface MapOfFactory {
  <Rules extends readonly AnyRule[]>(...rules: Rules): MapRule<string, Rules>;
  <Rules extends readonly AnyRule[], const Keys extends KeyRules = Rule<string>>(
    ...rules: [...Rules, KeyedOptions<Keys>]
  ): MapRule<KeyOf<Keys>, Rules>;
}

/**
 * Takes an object with any keys, runs the rules on each value and gives a Map.
 *
 * @example
 * class Stock {
 *   @MapOf(NonNegative(), { keys: Integer() }) byShelf!: Map<number, number>;
 * }
 */
export const MapOf: MapOfFactory = /* @__PURE__ */ ruleFactory('MapOf', (...args) => (reader) => ({
  ...keyedSpec(args, reader),
  type: mapType(reader.scope.mode),
}));
