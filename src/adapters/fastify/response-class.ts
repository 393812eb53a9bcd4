import type { FastifyRequest } from 'fastify';
import { dataOf, type HttpOptions } from '../../http/adapter.js';
import { writerOf } from '../../writer/writer-of.js';
import type { RoutePlan } from './route-plan.js';
import { responseKey } from './route-schema.js';

/** Fastify sends all of a value under a status that has no schema, which is easy to miss. */
function warnOfGap(request: FastifyRequest, plan: RoutePlan, status: number): void {
  const covered = Object.keys(plan.schema!.responses).filter((key) => key.startsWith('2'));
  if (!covered.length) return;
  plan.hasWarned = true;
  const { method, url } = request.routeOptions;
  const text = `${String(method)} ${url} sent a ${status} unfiltered, since schema.response has a class only for ${covered.join(', ')}. Name the class in config.verdict.returns, or under 2xx.`;
  // Without a logger, Fastify's stand-in has no level and prints nothing.
  if (request.log.level) request.log.warn(text);
  else process.emitWarning(text, 'VerdictWarning');
}

/** The JSON data of a value: by `returns`, or else by the class that `schema.response` has for the status. */
export function responseData(
  request: FastifyRequest,
  plan: RoutePlan,
  value: unknown,
  options: HttpOptions,
  status: number,
): unknown {
  const { schema } = plan;
  if (schema && value !== undefined && !(options.returns && status < 400)) {
    const key = responseKey(schema, status);
    const target = key && schema.responses[key];
    if (target) return writerOf(target, { wireCase: options.wireCase, lenient: true })(value);
    if (!key && status < 300 && !plan.hasWarned) warnOfGap(request, plan, status);
  }
  return dataOf(value, options, status);
}
