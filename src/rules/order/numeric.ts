import { exactForText } from '../../engine/kinds/exact.js';
import { numberType } from '../../engine/types/primitives.js';
import type { Wording } from '../../locales/locale.js';
import type { Keywords } from '../../model/model.js';
import type { RuleOptions } from '../../model/rule-types.js';
import type { Spec } from '../../model/spec.js';
import type { Params } from '../../result/message.js';
import { type Amount, isDecimal } from './digits.js';

/** A property of the digits of an amount. */
interface Property {
  readonly test: (amount: Amount) => boolean;
  readonly text: Wording;
  readonly params?: Params;
  /** For a number. A bigint is text in a schema, and gets none. */
  readonly schema?: Keywords;
  readonly decimalSchema?: Keywords;
}

/** The spec of a rule that tests the digits of a number, a bigint or a decimal. */
export const numericSpec = ({ test, text, params, schema, decimalSchema }: Property, options?: RuleOptions): Spec => ({
  options,
  implies: numberType,
  accepts: ['number', 'bigint', 'decimal'],
  operation: ({ failure, type }) => ({
    kind: 'test',
    failure: failure(text, params),
    ...(type.scale
      ? { test: (value: string) => isDecimal(value) && test(value), schema: decimalSchema }
      : { test, ...(type.name === 'number' && { schema, forText: exactForText }) }),
  }),
});
