import { listRunner } from '../../engine/kinds/list.js';
import { reporter } from '../../engine/report.js';
import { arrayType } from '../../engine/types/containers.js';
import { jsonIn, mindingJson } from '../../engine/types/parts.js';
import { labelTupleItem, tupleOf } from '../../locales/english.js';
import type { ValueType } from '../../model/model.js';
import type { AnyRule, FitsOf, Infer, LetsOf, NeedsOf, Rule, TypeOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { demand } from '../../result/errors.js';
import { splitOptions } from '../arguments.js';

type TupleRule<Rules extends readonly AnyRule[]> = Rule<
  { -readonly [I in keyof Rules]: Infer<Rules[I]> },
  { readonly [I in keyof Rules]: FitsOf<Rules[I]> | null | undefined },
  { -readonly [I in keyof Rules]: LetsOf<Rules[I]> },
  'firm',
  NeedsOf<Rules[number]>
>;

interface TupleOfFactory {
  <Rules extends readonly AnyRule[]>(...rules: Rules): TupleRule<Rules>;
  <Rules extends readonly AnyRule[]>(...rules: [...Rules, TypeOptions]): TupleRule<Rules>;
}

/** In a form or a query, one field may hold a whole tuple as JSON. A tuple of one could be that text itself. */
const tupleType = (length: number): ValueType => ({
  ...arrayType,
  preparer: () => (input) => {
    const field: unknown = Array.isArray(input) && input.length === 1 ? input[0] : input;
    return (length > 1 && jsonIn(field, '[')) || input;
  },
});

/**
 * Takes a list of a fixed length, with one rule for each position. `AllOf` puts several rules on one.
 *
 * @example
 * class Place {
 *   @TupleOf(Range(-90, 90), Range(-180, 180)) position!: [number, number];
 * }
 */
export const TupleOf: TupleOfFactory = /* @__PURE__ */ ruleFactory('TupleOf', (...args) => (reader) => {
  const [rules, options] = splitOptions(args);
  const positions = rules.map((rule) => reader.read([rule], options));
  const { length } = positions;
  return {
    options,
    declaresType: true,
    structural: true,
    type: tupleType(length),
    items: positions.flat(),
    operation({ part, failure, specs }) {
      demand(
        specs.filter((spec) => spec.items).length === 1,
        'The list has other item rules too. Keep one, or add Override().',
      );
      const children = positions.map((position) => part(position, { labelTupleItem }));
      return {
        kind: 'tuple',
        items: children,
        forText: mindingJson,
        bind(engine) {
          const runners = children.map((child) => engine.value(child));
          const list = listRunner(
            (item, run, depth) => runners[run.path[depth - 1] as number]!(item, run, depth),
            engine,
          );
          const wrongLength = reporter(failure({ tupleOf }, { length }));
          return (value, run, depth) =>
            (value as unknown[]).length === length ? list(value, run, depth) : wrongLength(run, depth);
        },
      };
    },
  };
});
