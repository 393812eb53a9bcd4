import { reporter } from '../../engine/report.js';
import { numberType } from '../../engine/types/primitives.js';
import { flags, oneOf } from '../../locales/english.js';
import type { Rule, TypeOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { demand } from '../../result/errors.js';
import { memberOperation, valueSetOf, type Widen } from '../values/value-set.js';

/** A TypeScript enum, or an object of constants. */
export type EnumLike = Readonly<Record<string, string | number>>;

/** The names and values of an enum, without the reverse entries that a numeric one has. */
export function enumEntries(enumeration: EnumLike): [name: string, value: string | number][] {
  demand(
    typeof enumeration === 'object' && enumeration && !Array.isArray(enumeration),
    'Give it an enum; for a list, use OneOf.',
  );
  const isReverse = (key: string, value: string | number) =>
    typeof enumeration[value] === 'number' && String(enumeration[value]) === key;
  return Object.entries(enumeration).filter(([key, value]) => typeof value !== 'string' || !isReverse(key, value));
}

const valuesOf = (enumeration: EnumLike) => [...new Set(enumEntries(enumeration).map(([, value]) => value))];

/**
 * Takes one of the values of an enum, never one of its names.
 *
 * @example
 * enum Size { Small = 's', Large = 'l' }
 * class Shirt {
 *   @Enum(Size) size!: Size;
 * }
 */
export const Enum: <E extends EnumLike>(
  enumeration: E,
  options?: TypeOptions,
) => Rule<E[keyof E], Widen<E[keyof E]>, E[keyof E]> = /* @__PURE__ */ ruleFactory('Enum', (enumeration, options) => {
  const values = valuesOf(enumeration);
  const set = valueSetOf(values);
  return {
    options,
    declaresType: true,
    structural: true,
    type: set.type,
    operation(site) {
      const failure = site.failure({ oneOf }, { values });
      const refuse = reporter(failure);
      return {
        ...memberOperation(set, (_, run, depth) => refuse(run, depth)),
        failure,
        kind: 'enum',
        schema: { enum: values },
      };
    },
  };
});

/**
 * Takes any combination of the values of a numeric enum of bit flags, none included.
 *
 * @example
 * enum Access { Read = 1, Write = 2 }
 * parse(Flags(Access), 3); // valid
 */
export const Flags: (enumeration: EnumLike, options?: TypeOptions) => Rule<number> = /* @__PURE__ */ ruleFactory(
  'Flags',
  (enumeration, options) => {
    const values = valuesOf(enumeration);
    const isMask = (value: unknown) => Number.isSafeInteger(value) && (value as number) >= 0;
    demand(values.length && values.every(isMask), 'Give it an enum of whole numbers from 0 up.');
    // As bigints, because the bit operators cut a number to 32 bits.
    const masks = values.map(BigInt);
    const has = (value: unknown) => {
      if (!isMask(value)) return false;
      const bits = BigInt(value as number);
      return bits === masks.reduce((found, mask) => ((bits & mask) === mask ? found | mask : found), 0n);
    };
    return {
      options,
      declaresType: true,
      structural: true,
      type: numberType,
      operation(site) {
        const failure = site.failure({ flags }, { values });
        const refuse = reporter(failure);
        const operation = memberOperation({ type: numberType, has, reader: undefined }, (_, run, depth) =>
          refuse(run, depth),
        );
        return { ...operation, kind: 'enum', failure, schema: { type: 'integer', minimum: 0 } };
      },
    };
  },
);
