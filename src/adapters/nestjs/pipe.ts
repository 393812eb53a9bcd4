import { setImmediate } from 'node:timers/promises';
import type { ArgumentMetadata, PipeTransform, Type } from '@nestjs/common';
import { builtInType } from '../../engine/types/of-value.js';
import { after, notesHeader } from '../../http/adapter.js';
import type { Target } from '../../model/rule-types.js';
import { demand } from '../../result/errors.js';
import { resultOf } from '../../result/result.js';
import { checkParameter } from './check.js';
import { declaredTypeOf, markOf } from './decorators.js';
import { allFindingsOf, currentExchange, type Exchange, type HttpExchange, optionsOf } from './exchange.js';
import { asInput } from './graphql/arguments.js';
import type { ModuleOptions, NestOptions } from './options.js';
import { isOurParameter, isOurs } from './ownership.js';
import { hasMembers, isSame, type Parameter, parameterOf, payloadTargetOf, targetOf } from './parameter.js';
import { refusalOf } from './refusal.js';
import { setHeaders } from './response.js';
import { PIPE_OPTIONS, type Route, type RouteParameter } from './route.js';

/** What each output was made from. A second pipe on the parameter starts from that, since an output is no input. */
const inputs = new WeakMap<object, unknown>();

async function checkAlone(parameter: Parameter, value: unknown, options: NestOptions): Promise<unknown> {
  const target = targetOf(parameter);
  if (!target) return value;
  const input = inputs.has(value as object) ? inputs.get(value as object) : value;
  const result = await checkParameter(parameter, target, input, undefined, options);
  if (!result.isValid) throw refusalOf(result, options);
  if (typeof result.value === 'object' && result.value) inputs.set(result.value, input);
  return result.value;
}

const isEmpty = (options?: object) => !options || !Object.keys(options).length;

/** `own` are the options of a global VerdictPipe, which are the furthest from the parameter. */
const optionsFor = (exchange: Exchange, { options: nearest }: RouteParameter, own?: NestOptions) =>
  after(optionsOf(exchange), (shared) => {
    const options = isEmpty(own) && isEmpty(nearest) ? shared : { ...own, ...shared, ...nearest };
    // The schema names the fields of GraphQL.
    return exchange.transport === 'graphql' ? { ...options, wireCase: undefined } : options;
  });

/** Whether the value is still what the request holds, which is then read in full: as a form, say. */
function isAsSent({ transport, request }: Exchange, { part, name, followsPipes }: RouteParameter, value: unknown) {
  if (transport !== 'http' || !followsPipes) return transport === 'http';
  const whole = part && (request as Partial<Record<string, Record<string, unknown>>> | undefined)?.[part];
  return value === (name ? whole?.[name] : whole);
}

async function refuseAll(exchange: Exchange, options: NestOptions): Promise<never> {
  // By then the pipes of the other parameters have started, so one answer can list all that is wrong.
  await setImmediate();
  throw refusalOf(resultOf(undefined, await allFindingsOf(exchange)), options);
}

async function sendNotes(exchange: HttpExchange, { locale }: NestOptions): Promise<void> {
  const findings = await allFindingsOf(exchange);
  if (resultOf(undefined, findings).isValid) setHeaders(exchange.response, notesHeader(findings, locale));
}

/** Checks a parameter once, however many pipes ask. The value comes without a promise unless something must wait. */
const check = (exchange: Exchange, parameter: RouteParameter, target: Target, value: unknown, own?: NestOptions) =>
  after(optionsFor(exchange, parameter, own), (options) => {
    let known = exchange.checks.find((other) => other.parameter === parameter);
    if (!known) {
      const request = isAsSent(exchange, parameter, value) ? exchange.request : undefined;
      exchange.checks.push((known = { parameter, result: checkParameter(parameter, target, value, request, options) }));
    }
    return after(known.result, (result): unknown => {
      known.result = result;
      if (!result.isValid) return refuseAll(exchange, options);
      const sends = exchange.plan?.route.sends;
      // Such an answer is under way before the interceptor sees it again.
      const isEarly = sends === 'none' || sends === 'events';
      return isEarly ? sendNotes(exchange as HttpExchange, options).then(() => result.value) : result.value;
    });
  });

/** Marks the pipes that `parameterPipe` makes. */
export const ON_PARAMETER = Symbol.for('verdict-dto.nestjs.parameter');

/**
 * The pipe that the module puts on one parameter: on the payload of a message, which global pipes may not reach, or behind
 * a pipe that makes the input. Without the module the pipe does nothing.
 */
export const parameterPipe = (route: Route, parameter: RouteParameter): PipeTransform => ({
  ...{ [PIPE_OPTIONS]: undefined, [ON_PARAMETER]: true },
  transform(value: unknown) {
    const exchange = currentExchange.getStore();
    const target = exchange?.application?.planOf(route).targets!.get(parameter);
    if (!exchange || !target) return value;
    if (exchange.transport !== 'graphql') return check(exchange, parameter, target, value);
    // GraphQL has judged whether an argument may be absent or null.
    const isLacking = (value === undefined || value === null) && !markOf(parameter.metatype);
    return isLacking
      ? value
      : check(exchange, parameter, target, asInput(exchange.application!.peers.graphql!, value, target));
  },
});

/** The parameter of the HTTP route that a pipe is called for. */
const declaredIn = (exchange: Exchange | undefined, parameter: Parameter) =>
  exchange?.transport === 'http' ? exchange.plan?.route.parameters.find((one) => isSame(one, parameter)) : undefined;

/** Whether a message's parameter, which no pipe of its own checks, says enough to be checked. */
const isTyped = ({ metatype }: Parameter, exchange?: Exchange) =>
  builtInType(metatype) ? exchange?.transport !== 'graphql' : hasMembers(metatype);

/** The module's global pipe. */
export function modulePipe(options: ModuleOptions): PipeTransform {
  const { fallback } = options;
  return {
    transform(value: unknown, metadata: ArgumentMetadata) {
      const parameter = parameterOf(metadata);
      const exchange = currentExchange.getStore();
      const declared = declaredIn(exchange, parameter);
      const target = declared && exchange!.plan!.targets?.get(declared);
      if (target) return declared.followsPipes ? value : check(exchange!, declared, target, value);
      if (declared && !fallback) return value;

      const isMessage = !!exchange && exchange.transport !== 'http';
      if (isMessage && payloadTargetOf(parameter, options)) return value;
      if (!fallback || isOurParameter(parameter)) {
        const isChecked = markOf(parameter.metatype) ?? (parameter.part === 'body' && isTyped(parameter, exchange));
        return isChecked ? checkAlone(parameter, value, options) : value;
      }
      const metatype = declaredTypeOf(metadata.metatype) as Type | undefined;
      // Nest runs no pipe on headers. A whitelist would empty a class of ours.
      if (parameter.part === 'headers' || (parameter.part && isOurs(metatype))) return value;
      return fallback.transform(value, { ...metadata, metatype }) as unknown;
    },
  };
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

  async transform(value: unknown, metadata: ArgumentMetadata): Promise<unknown> {
    const parameter = parameterOf(metadata);
    const exchange = currentExchange.getStore();
    const application = exchange?.application;
    // The module's own pipes check a message, with these options.
    if (application && exchange.transport !== 'http') return value;
    const declared = declaredIn(exchange, parameter);
    if (!declared) return checkAlone(parameter, value, this.#options);
    const target = application ? exchange.plan!.targets!.get(declared) : targetOf(declared);
    const isDue = target && !(application && declared.followsPipes);
    return isDue ? check(exchange!, declared, target, value, this.#options) : value;
  }
}
Object.assign(VerdictPipe, { [PIPE_OPTIONS]: undefined });
