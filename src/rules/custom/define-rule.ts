import { builtInType } from '../../engine/types/of-value.js';
import { invalid } from '../../locales/english.js';
import type { MessageText } from '../../locales/locale.js';
import type { Keywords } from '../../model/model.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { demand } from '../../result/errors.js';
import type { Kind, Severity } from '../../result/message.js';
import { asyncOperation, type RuleContext, syncOperation } from './callback.js';
import { predicateJudge } from './must.js';

type TypeFor<T> = T extends string
  ? StringConstructor
  : T extends number
    ? NumberConstructor
    : T extends boolean
      ? BooleanConstructor
      : T extends bigint
        ? BigIntConstructor
        : DateConstructor;

type BuiltIn = TypeFor<string | number | boolean | bigint | Date>;
type InstanceFor<Type extends BuiltIn> = Type extends DateConstructor ? Date : ReturnType<Type>;

interface Definition<T> {
  /** The code of its messages, and the name under which a locale translates it. */
  readonly code: string;
  /** The type that it implies. Without one, another rule must give the value its type. */
  readonly type?: (unknown extends T ? BuiltIn : TypeFor<T>) | undefined;
  /** The English text. Placeholders take the params. */
  readonly message?: MessageText | undefined;
  readonly severity?: Severity | undefined;
  readonly kind?: Kind | undefined;
}

type Test<T, Params, Context, Answer> = (
  value: T,
  context: RuleContext<Context> & { readonly params: Params },
) => Answer;

type RuleDefinition<T, Params, Context> = Definition<T> & {
  /** The rule's JSON Schema keywords, if any say the same. */
  readonly schema?: Keywords | ((params: Params) => Keywords) | undefined;
} & (
    | { readonly test: Test<T, Params, Context, boolean>; readonly testAsync?: undefined }
    | { readonly testAsync: Test<T, Params, Context, PromiseLike<boolean>>; readonly test?: undefined }
  );

/**
 * A rule without params takes just options; one with params takes those first. Params that are named like options, such
 * as `code`, are told from options only by the options that follow them.
 */
type DefinedFactory<T, Params> = [Params] extends [undefined]
  ? (options?: RuleOptions) => Rule<T>
  : string extends keyof Params
    ? (params: Params, options?: RuleOptions) => Rule<T>
    : [keyof Params & keyof RuleOptions] extends [never]
      ? (params: Params, options?: RuleOptions) => Rule<T>
      : (params: Params, options: RuleOptions) => Rule<T>;

const OPTION_NAMES = ['severity', 'message', 'code', 'kind', 'groups'];

/**
 * Makes a rule of your own that works like a built-in one, with a code, params, options and translations.
 *
 * @example
 * const DivisibleBy = defineRule<number, { divisor: number }>({
 *   code: 'divisibleBy',
 *   type: Number,
 *   message: '{label} must be divisible by {divisor}.',
 *   test: (value, { params }) => value % params.divisor === 0,
 * });
 * parse(DivisibleBy({ divisor: 6 }, { severity: 'warning' }), 10);
 */
export function defineRule<Type extends BuiltIn>(
  definition: { readonly type: Type } & RuleDefinition<InstanceFor<NoInfer<Type>>, undefined, unknown>,
): DefinedFactory<InstanceFor<Type>, undefined>;
export function defineRule<T, Params extends object | undefined = undefined, Context = unknown>(
  definition: RuleDefinition<T, Params, Context>,
): DefinedFactory<T, Params>;
export function defineRule<T, Params extends object | undefined, Context>(
  definition: RuleDefinition<T, Params, Context>,
): DefinedFactory<T, Params> {
  const { code, message = invalid, severity, kind, schema, testAsync } = definition;
  const test = (definition.test ?? testAsync) as Test<unknown, unknown, unknown, unknown>;
  const type = builtInType(definition.type);
  demand(
    typeof code === 'string' && code && typeof test === 'function',
    'defineRule needs a code, and a test or testAsync.',
  );
  demand(type ?? !definition.type, `${code}: Use a type of String, Number, Boolean, Date or BigInt, or none.`);

  return ruleFactory(code, (first: object = {}, second?: RuleOptions) => {
    demand(typeof first === 'object' && first, 'Give it its params in an object, such as { divisor: 6 }.');
    const takesOnlyOptions = !second && Object.keys(first).every((key) => OPTION_NAMES.includes(key));
    const params = (takesOnlyOptions ? {} : first) as Record<string, unknown>;
    const callback =
      test.length === 1 ? test : (value: unknown, context: RuleContext) => test(value, { ...context, params });
    return {
      options: { severity, kind, ...(takesOnlyOptions ? first : second) },
      type,
      operation(site) {
        const failure = { ...site.failure({ custom: message }, params), code };
        const operation = (testAsync ? asyncOperation : syncOperation)(site, callback, predicateJudge(site, failure));
        return { ...operation, failure, schema: typeof schema === 'function' ? schema(params as Params) : schema };
      },
    };
  }) as DefinedFactory<T, Params>;
}
