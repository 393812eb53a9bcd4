import { deferral, markPending, resolvePending } from '../../engine/async/defer.js';
import { queueTask, ROOT } from '../../engine/async/task.js';
import { isBlocked } from '../../engine/frame.js';
import { reporter } from '../../engine/report.js';
import { FAILED } from '../../engine/run.js';
import { convert, notNull, required } from '../../locales/english.js';
import type { Deferral } from '../../model/model.js';
import { flatten } from '../../model/reader.js';
import { traitsOf } from '../../model/resolve-value.js';
import type { AnyRule, Infer, LetsOf, NeedsOf, Rule, TypeOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import type { Run, Runner } from '../../model/runtime.js';
import type { Reader, Site, Spec } from '../../model/spec.js';
import { DefinitionError, demand } from '../../result/errors.js';
import { isMadeMessage } from '../../result/message.js';
import { isResult, type Result, type ValueOf } from '../../result/result.js';
import { demandFunction, memberOf, placeOf, syncAt } from '../arguments.js';
import { demandSync } from '../combining/branch.js';
import { type Callback, errorHandler, invoker, type RuleContext, waitsOf } from '../custom/callback.js';
import { reportFindings } from '../custom/findings.js';

type Converted<Answer> = Answer extends Result<unknown> ? ValueOf<Answer> : Answer;
// Null and undefined that the input rule lets in go round the conversion.
type ConvertRule<Input extends AnyRule, Answer, Uses> = Rule<
  Converted<Answer>,
  unknown,
  Converted<Answer> | Extract<LetsOf<Input>, null | undefined>,
  'convert',
  NeedsOf<Input> | Uses
>;
type Converter<Input extends AnyRule, Context, Answer> = (
  // The compiler first tries a call without its generic arguments, and a function with a typed parameter must pass then.
  value: AnyRule extends Input ? never : NonNullable<Infer<Input>>,
  context: RuleContext<Context>,
) => Answer;

interface ConvertOptions<Uses extends string = string> extends TypeOptions {
  /** The members that the function reads. Each must have passed its type check and conversion before the call. */
  readonly uses?: readonly Uses[] | undefined;
  /** With `false`, an exception is no `convert` error but a rule's: thrown, or reported under `onRuleError: 'report'`. */
  readonly catch?: boolean | undefined;
}

/** The two ends of a conversion, which the sync and the async rule share. */
interface Conversion {
  /** Calls the converter. */
  readonly invoke: Runner;
  /** Gives the converter's answer as the value, or FAILED. */
  readonly accept: Runner;
  /** Reports the converter's exception as a `convert` error, with a fixed text: its own may quote the input. */
  readonly refuse: Runner;
}

function conversionOf(site: Site, converter: Callback, catches: boolean): Conversion {
  const handle = errorHandler(site);
  const failed = reporter({ ...site.failure({ convert }), code: 'convert' });
  const fix = `${placeOf(site)}: Its function returned a Message. Return Result.fail(message).`;
  return {
    invoke: invoker(site, converter),
    accept(answer, run, depth) {
      demand(!isMadeMessage(answer), fix);
      if (!isResult(answer)) return answer;
      reportFindings(answer.messages, site, run, depth);
      return answer.valueOr(FAILED);
    },
    refuse(error, run, depth) {
      if (!catches) return handle(error, run, depth);
      if (error instanceof DefinitionError) throw error;
      return failed(run, depth);
    },
  };
}

/** `proceed` gives the runner that takes the input once it has passed its rule. */
function conversionSpec(
  reader: Reader,
  [inputRule, converter, options]: [AnyRule, Callback, ConvertOptions?],
  proceed: (conversion: Conversion, site: Site) => { runner: Runner; async?: string; deferral?: Deferral },
): Spec {
  demandFunction(converter);
  demand(!options?.groups, 'A conversion gives the member its type, so it runs in every group. Remove the groups.');
  const inner = reader.read([inputRule]);
  // An existing value is past its conversion; only what the input rule says of the member itself still counts.
  if (reader.scope.mode === 'validate') return { converts: true, inner: flatten(inner).filter((spec) => spec.traits) };
  return {
    options,
    inner,
    cross: !!options?.uses,
    converts: true,
    structural: true,
    operation(site) {
      demand(options?.severity === undefined, 'A failed conversion is always an error. Remove the severity.');
      const input = site.sequence(inner);
      const { runner, ...timing } = proceed(conversionOf(site, converter, options?.catch !== false), site);
      const waitsFor = waitsOf(site, converter);
      return {
        kind: 'convert',
        input,
        waitsFor,
        ...timing,
        bind(engine) {
          demandSync(site, input.operations, engine);
          const check = engine.value(input);
          return (value, run, depth) => {
            const { errors } = run;
            const checked = check(value, run, depth);
            return checked === FAILED || run.errors > errors || isBlocked(run, waitsFor)
              ? FAILED
              : runner(checked, run, depth);
          };
        },
      };
    },
  };
}

/**
 * Checks the input by a rule, then turns it into a value of any type. The function gives that value or a Result; its
 * exception is a `convert` error. Rules after it apply to the output, and `validate` runs only those.
 *
 * @example
 * class Link {
 *   @Convert(Url(), (text) => new URL(text)) target!: URL;
 * }
 */
export const Convert: <Input extends AnyRule, Answer, Context = unknown, Uses extends string = never>(
  input: Input,
  converter: Converter<Input, Context, Answer extends PromiseLike<unknown> ? never : Answer>,
  options?: ConvertOptions<Uses>,
) => ConvertRule<Input, Answer, NoInfer<Uses>> = /* @__PURE__ */ ruleFactory(
  'Convert',
  (...args) =>
    (reader) =>
      conversionSpec(reader, args, ({ invoke, accept, refuse }, site) => ({
        runner(value, run, depth) {
          let answer: unknown;
          try {
            answer = invoke(value, run, depth);
          } catch (error) {
            return refuse(error, run, depth);
          }
          return accept(syncAt(site, answer, 'ConvertAsync'), run, depth);
        },
      })),
);

function asyncConversion({ invoke, accept, refuse }: Conversion, site: Site) {
  const { role, key = ROOT, label, specs, later } = site;
  const isLast = later.every((spec) => !spec.operation && !spec.type);
  demand(isLast && (role === 'member' || role === 'root'), "Make it a member's last rule.");
  const traits = traitsOf([...specs, ...later]);
  const missing = reporter({ code: 'required', text: { required }, label, options: traits.required });
  const isNull = reporter({ code: 'notNull', text: { notNull }, label });

  const finish = async (value: unknown, run: Run, depth: number) => {
    let answer: unknown;
    try {
      answer = await invoke(value, run, depth);
    } catch (error) {
      return refuse(error, run, depth);
    }
    const output = accept(answer, run, depth);
    if (output === FAILED) return output;
    if (output === null && !traits.nullable) return isNull(run, depth);
    if (output === undefined && !traits.optional) return missing(run, depth);
    return void resolvePending(run.frame!, key, () => output);
  };
  const runner: Runner = (value, run, depth) => {
    queueTask(run, depth, (own) => finish(value, own, depth), { converts: true });
    markPending(run.frame!, key);
    return value;
  };
  return { async: memberOf(site), deferral, runner };
}

/**
 * `Convert` for a function that returns a promise. Make it a member's last rule.
 *
 * @example
 * class Transfer {
 *   @ConvertAsync(Uuid(), (id, { context }: RuleContext<Accounts>) => context.find(id)) account!: Account;
 * }
 */
export const ConvertAsync: <Input extends AnyRule, Answer, Context = unknown, Uses extends string = never>(
  input: Input,
  converter: Converter<Input, Context, Answer | PromiseLike<Answer>>,
  options?: ConvertOptions<Uses>,
) => ConvertRule<Input, Answer, NoInfer<Uses>> = /* @__PURE__ */ ruleFactory(
  'ConvertAsync',
  (...args) =>
    (reader) =>
      conversionSpec(reader, args, asyncConversion),
);
