import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { notesHeader } from '../../http/adapter.js';
import { demand } from '../../result/errors.js';
import { resultOf } from '../../result/outcome.js';
import { checkParameter } from './check.js';
import { currentExchange, type Exchange, findingsOf, optionsOf } from './exchange.js';
import type { NestOptions } from './options.js';
import { isSame, type Parameter, parameterOf, targetOf } from './parameter.js';
import { Refusal } from './refusal.js';
import { setHeaders } from './response.js';
import { PIPE_OPTIONS, type RouteParameter } from './route.js';

/** What each output was made from. A second pipe on the parameter starts from that, since an output is no input. */
const inputs = new WeakMap<object, unknown>();

async function checkAlone(parameter: Parameter, value: unknown, options: NestOptions): Promise<unknown> {
  const target = targetOf(parameter);
  if (!target) return value;
  const input = inputs.has(value as object) ? inputs.get(value as object) : value;
  const result = await checkParameter(parameter, target, input, undefined, options);
  if (!result.isValid) throw new Refusal(result, options);
  if (typeof result.value === 'object' && result.value) inputs.set(result.value, input);
  return result.value;
}

async function checkInExchange(exchange: Exchange, parameter: RouteParameter, value: unknown, own: NestOptions) {
  const target = targetOf(parameter);
  if (!target) return value;
  const choose = async () => ({ ...own, ...(await optionsOf(exchange)), ...parameter.options });
  let check = exchange.checks.find((known) => known.parameter === parameter);
  if (!check) {
    const result = choose().then((options) => checkParameter(parameter, target, value, exchange.request, options));
    exchange.checks.push((check = { parameter, result }));
  }

  const result = await check.result;
  // Nest has started the pipes of the other parameters by now, so one answer can list all that is wrong.
  if (!result.isValid) throw new Refusal(resultOf(undefined, await findingsOf(exchange)), await choose());
  if (/^(none|events)$/.test(exchange.route!.sends)) {
    // Such an answer is under way before the interceptor sees it again.
    const findings = await findingsOf(exchange);
    if (resultOf(undefined, findings).isValid)
      setHeaders(exchange.response, notesHeader(findings, (await choose()).locale));
  }
  return result.value;
}

/**
 * Checks each `@Body()`, `@Query()` and `@Param()` by its type, and hands the handler the new instance. Under a
 * `ResultInterceptor` it reads the request itself, and its warnings reach the response. On a controller, a handler or a
 * parameter, its options go over the module's.
 *
 * @example
 * app.useGlobalPipes(new VerdictPipe({ unknownKeys: 'reject' }));
 * update(@Body(new VerdictPipe({ groups: ['admin'] })) user: User) {}
 */
export class VerdictPipe implements PipeTransform {
  readonly #options: NestOptions;

  constructor(options: NestOptions = {}) {
    demand(
      typeof options === 'object',
      'VerdictPipe takes options. To name a class or a rule, add @CheckedAs(target).',
    );
    this.#options = options;
    Object.assign(this, { [PIPE_OPTIONS]: options });
  }

  transform(value: unknown, metadata: ArgumentMetadata): Promise<unknown> {
    const parameter = parameterOf(metadata);
    const exchange = currentExchange.getStore();
    const declared = exchange?.route?.parameters.find((other) => isSame(other, parameter));
    return declared
      ? checkInExchange(exchange!, declared, value, this.#options)
      : checkAlone(parameter, value, this.#options);
  }
}
Object.assign(VerdictPipe, { [PIPE_OPTIONS]: undefined });
