import { typeOfValue } from '../../engine/types/of-value.js';
import { anyType } from '../../model/infer-type.js';
import type { Engine, ValueType } from '../../model/model.js';
import type { AnyRule, RuleOf, RuleOptions } from '../../model/rule-types.js';
import type { Runner } from '../../model/runtime.js';
import { demand } from '../../result/errors.js';

/** A value that a rule can compare input with. */
export type Literal = string | number | boolean | bigint | Date;

/** The type of which a literal is one value. */
export type Widen<V> = V extends string
  ? string
  : V extends number
    ? number
    : V extends boolean
      ? boolean
      : V extends bigint
        ? bigint
        : V;

/** Options without a group or a milder severity. Every failure is then an error, so the output type can be narrow. */
export type StrictOptions = RuleOptions & { readonly severity?: 'error' | undefined; readonly groups?: undefined };

/** A rule under any other options: a value outside its literal types may come through. */
export type Lenient<R extends AnyRule> = RuleOf<R, Widen<R['~rule']['out']>>;

/** Some fixed values. */
export interface ValueSet {
  /** Their type, or the type of anything when they are of several. */
  readonly type: ValueType;
  has(value: unknown): boolean;
  /** For values of several types: the runner that reads text as one of them. One type has its own conversion. */
  readonly reader: ((engine: Engine) => Runner) | undefined;
}

/** The set of a rule's operands. */
export function valueSetOf(values: readonly unknown[]): ValueSet {
  demand(Array.isArray(values) && values.length, 'Give it a list of at least one value.');
  const types = [...new Set(values.map(typeOfValue))];
  demand(
    values.every((value) => typeOfValue(value)?.is(value)),
    'Give it texts, numbers, booleans, bigints or dates. For null and undefined, use Nullable and Optional.',
  );
  const members = new Set(values);
  const instants = new Set(values.filter((value) => value instanceof Date).map(Number));
  const [first, second] = values as unknown[];
  const has: ValueSet['has'] = instants.size
    ? (value) => (value instanceof Date ? instants.has(+value) : members.has(value))
    : values.length <= 2
      ? (value) => value === first || value === (second ?? first)
      : (value) => members.has(value);

  if (types.length === 1) return { type: types[0]!, has, reader: undefined };
  return {
    type: { ...anyType, takesText: types.some((type) => type!.takesText) },
    has,
    reader:
      ({ coerce, scope }): Runner =>
      (value, run) =>
        has(value) || scope.mode === 'validate'
          ? value
          : (types.map((type) => type!.read?.(value, coerce, run.options)).find(has) ?? value),
  };
}

/** Holds a value to a set. `refuse` reports a value outside it, and gives what the operation then gives. */
export const memberOperation = (set: ValueSet, refuse: Runner) => ({
  passes: set.has,
  bind(engine: Engine): Runner {
    const read = set.reader?.(engine);
    return (input, run, depth) => {
      const value = read ? read(input, run, depth) : input;
      return set.has(value) ? value : refuse(value, run, depth);
    };
  },
});
