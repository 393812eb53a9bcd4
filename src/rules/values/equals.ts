import { equals, equalsRevealed, noneOf, noneOfRevealed, notEquals, notEqualsRevealed } from '../../locales/english.js';
import type { Wording } from '../../locales/locale.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import type { Spec } from '../../model/spec.js';
import type { Params } from '../../result/message.js';
import { type Literal, valueSetOf, type Widen } from './value-set.js';

interface RevealOptions extends RuleOptions {
  /** Puts the operand in the params, the text and the schema. Off by default, as the operand may be a secret. */
  readonly reveal?: boolean | undefined;
}

interface Comparison {
  readonly wanted: boolean;
  readonly discreet: Wording;
  readonly revealed: Wording;
  readonly params: Params;
}

function comparison(values: readonly Literal[], options: RevealOptions | undefined, how: Comparison): Spec {
  const { type, has } = valueSetOf(values);
  const listed = { enum: [...new Set(values)] };
  return {
    options,
    implies: type,
    accepts: type.name === 'any' ? undefined : [type.name, 'any'],
    operation: ({ failure }) => ({
      kind: 'test',
      isExact: true,
      test: (value) => has(value) === how.wanted,
      ...(options?.reveal
        ? { failure: failure(how.revealed, how.params), schema: how.wanted ? listed : { not: listed } }
        : { failure: failure(how.discreet) }),
    }),
  };
}

type OperandFactory = <V extends Literal>(value: V, options?: RevealOptions) => Rule<Widen<V>, Widen<V>, never, 'weak'>;

/**
 * Takes only this value. The value stays out of messages and schemas unless `reveal` is set.
 *
 * @example
 * class SignUp {
 *   @Equals(true, { message: 'Please accept the terms.' }) acceptsTerms!: boolean;
 * }
 */
export const Equals: OperandFactory = /* @__PURE__ */ ruleFactory('Equals', (value, options) =>
  comparison([value], options, { wanted: true, discreet: { equals }, revealed: { equalsRevealed }, params: { value } }),
);

/**
 * Takes anything but this value. The value stays out of messages and schemas unless `reveal` is set.
 *
 * @example
 * parse(NotEquals(0, { reveal: true }), divisor);
 */
export const NotEquals: OperandFactory = /* @__PURE__ */ ruleFactory('NotEquals', (value, options) =>
  comparison([value], options, {
    wanted: false,
    discreet: { notEquals },
    revealed: { notEqualsRevealed },
    params: { value },
  }),
);

/**
 * Takes anything but the listed values. They stay out of messages and schemas unless `reveal` is set.
 *
 * @example
 * class SignUp {
 *   @NoneOf(['admin', 'root']) username!: string;
 * }
 */
export const NoneOf: <V extends Literal>(
  values: readonly V[],
  options?: RevealOptions,
) => Rule<Widen<V>, Widen<V>, never, 'weak'> = /* @__PURE__ */ ruleFactory('NoneOf', (values, options) =>
  comparison(values, options, {
    wanted: false,
    discreet: { noneOf },
    revealed: { noneOfRevealed },
    params: { values },
  }),
);
