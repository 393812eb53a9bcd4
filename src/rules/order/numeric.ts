import { numberType } from '../../engine/types/primitives.js';
import type { Wording } from '../../locales/locale.js';
import type { Keywords } from '../../model/model.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import type { Spec } from '../../model/spec.js';
import type { Params } from '../../result/message.js';

/** A rule for numbers and bigints; alone it takes a number. */
export type NumericRule = Rule<number, number | bigint, never, 'weak'>;

/** A property of a number. A bigint is tested alike, and is text in a schema. */
interface Property {
  readonly test: (value: number) => boolean;
  readonly text: Wording;
  readonly params?: Params;
  readonly schema?: Keywords;
  readonly isExact?: boolean;
}

/** The spec of a rule that tests a number or a bigint. */
export const numericSpec = ({ test, text, params, schema, isExact }: Property, options?: RuleOptions): Spec => ({
  options,
  implies: numberType,
  accepts: ['number', 'bigint'],
  operation: ({ failure, type }) => ({
    kind: 'test',
    isExact,
    test,
    failure: failure(text, params),
    schema: type.name === 'number' ? schema : undefined,
  }),
});
