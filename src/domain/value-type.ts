import { parse, runSync } from '../engine/parse.js';
import { humanize } from '../locales/label.js';
import type { Mode } from '../model/model.js';
import { readerOf } from '../model/reader.js';
import { traitsOf } from '../model/resolve-value.js';
import type { AnyRule, Misfit, Objections, OutputOf, Rule } from '../model/rule-types.js';
import { createRule } from '../model/rule.js';
import type { ParseOptions } from '../model/runtime.js';
import { scopeOf } from '../model/scope.js';
import type { NamedSpec, Reader } from '../model/spec.js';
import { demand } from '../result/errors.js';
import type { Result } from '../result/result.js';
import { AllOf } from '../rules/combining/all-of.js';
import { Label } from '../rules/naming/naming.js';
import type { Widen } from '../rules/values/value-set.js';
import { refinement } from './refinement.js';

/** What a value type can be made of. */
export type Primitive = string | number | bigint | boolean;

/**
 * A primitive that is known to have passed the value type `Name`. The brand exists for the compiler alone.
 *
 * @example
 * declare function reserve(sku: Branded<string, 'Sku'>): void;
 */
export type Branded<T, Name extends string> = T & { readonly '~brand': { readonly [N in Name]: true } };

type Unless<Objection> = [Objection] extends [never] ? unknown : Objection;

/**
 * A rule that gives a branded primitive, with the ways to make one.
 *
 * @example
 * const readAll = <T extends string>(type: ValueType<T>, texts: string[]) => texts.map(type.tryCreate);
 */
export interface ValueType<T extends Primitive> extends Rule<T, Widen<T>, T, 'firm'> {
  readonly name: string;
  /** The value, cleaned and checked, or why there is none. */
  readonly parse: (input: unknown, options?: ParseOptions) => Result<T>;
  /** The value; throws a ValidationError when there is none. */
  readonly create: (input: unknown) => T;
  /** The value, or undefined when there is none. */
  readonly tryCreate: (input: unknown) => T | undefined;
  /** Whether a value is of this type as it stands. One that cleaning would change is not. */
  readonly is: (value: unknown) => value is T;
  /** Brands a value without looking at it. */
  readonly unchecked: (value: Widen<T>) => T;
  /** A narrower type, whose values are of this type too. Its rules run once those of this type have passed. */
  readonly refine: <const Name extends string, Rules extends readonly AnyRule[]>(
    name: Name,
    ...rules: Rules & NoInfer<Unless<Objections<Rules[number], unknown, Widen<T>>>>
  ) => ValueType<Branded<T, Name>>;
}

const specsOf = (rule: AnyRule) => readerOf(scopeOf('parse')).read([rule]);

/** Makes the check of a value that came out of `rule` earlier. Such a value must not be converted a second time. */
export function rechecker(rule: AnyRule): (value: unknown) => Result<unknown> {
  let mode: Mode | undefined;
  return (value) =>
    runSync(rule as never, value, (mode ??= specsOf(rule).some((spec) => spec.converts) ? 'validate' : 'parse'));
}

/** Goes last, where the type is that of the output. */
const primitiveOnly = (name: string) =>
  createRule(name, () => ({
    operation({ type }) {
      demand(
        /^(string|number|bigint|boolean)$/.test(type.name),
        'A value type is one primitive. End it with Is(String), Is(Number), Is(BigInt) or Is(Boolean), or use AllOf.',
      );
      return undefined;
    },
  }));

function readRules(rules: readonly unknown[], reader: Reader): NamedSpec[] {
  const specs = reader.read(rules);
  const { optional, nullable } = traitsOf(specs);
  demand(!optional && !nullable, 'A value type is never absent or null. Put Optional or Nullable on the member.');
  return specs;
}

/** Makes a value type. `label` is what its own methods call the value in messages. */
export function createValueType<T extends Primitive>(
  name: string,
  rules: readonly AnyRule[],
  label?: string,
): ValueType<T> {
  const rule = createRule(name, (reader) => readRules(rules, reader));
  const labelled = label === undefined ? rule : AllOf(Label(label), rule);
  const read = (input: unknown, options?: ParseOptions) => parse(labelled, input, options) as Result<T>;
  const recheck = rechecker(rule);
  const type = Object.assign(Object.defineProperty(rule, 'name', { value: name }), {
    parse: read,
    create: (input: unknown) => read(input).unwrap(),
    tryCreate: (input: unknown) => read(input).valueOr(undefined),
    is(value: unknown) {
      const result = recheck(value);
      return result.isValid && result.value === value;
    },
    unchecked: (value: unknown) => value,
    refine(refined: string, ...added: AnyRule[]) {
      demandName(refined, added);
      return createValueType(refined, [refinement(type, refined, added)], humanize(refined));
    },
  }) as unknown as ValueType<Primitive>;
  return Object.freeze(type) as unknown as ValueType<T>;
}

function demandName(name: unknown, rules: readonly unknown[]): void {
  demand(
    typeof name === 'string' && name && rules.length,
    "Give a value type a name and at least one rule: valueType('Sku', NonEmpty()).",
  );
}

/** The compiler first tries a call with its generic arguments left out, so a list of unknown length must pass. */
type OnePrimitive<Rules extends readonly AnyRule[]> = number extends Rules['length']
  ? unknown
  : [OutputOf<Rules>] extends [Primitive]
    ? unknown
    : Misfit<['a value type is a primitive, not', OutputOf<Rules>]>;

/**
 * Names a primitive that has passed some rules. Equality, ordering and JSON are the primitive's own, and a plain value
 * does not compile in its place.
 *
 * @example
 * const Sku = valueType('Sku', Trim(), Pattern(/^[A-Z]+-\d+$/));
 * type Sku = Infer<typeof Sku>;
 * class Line {
 *   @Is(Sku) sku!: Sku;
 * }
 */
export function valueType<const Name extends string, Rules extends readonly AnyRule[]>(
  name: Name,
  ...rules: Rules & NoInfer<OnePrimitive<Rules>>
): ValueType<Branded<Extract<OutputOf<Rules>, Primitive>, Name>> {
  demandName(name, rules);
  return createValueType(name, [...rules, primitiveOnly(name)], humanize(name));
}
