// What the module does to handlers before Nest reads them. Each change is idle in an application without it.
import type { ExecutionContext } from '@nestjs/common';
import { markOf, unmark } from './decorators.js';
import { addFastifyConfig, changePipes, interceptLast, makeCustom } from './internals.js';
import { MessageInterceptor } from './messages.js';
import type { NestRequest } from './options.js';
import { innermost } from './outcome.js';
import { type HeaderData, targetOf } from './parameter.js';
import { configOf } from './parsers/concern.js';
import { ON_PARAMETER, parameterPipe } from './pipe.js';
import { makesInput, type Route, type RouteParameter } from './route.js';

function readHeader({ verdictHeader }: HeaderData, context: ExecutionContext): unknown {
  const { headers } = context.getArgByIndex<NestRequest>(0);
  return verdictHeader ? headers[verdictHeader.toLowerCase()] : headers;
}

/** Puts the check first among a parameter's own pipes, or behind those that make its input. */
function addPipe(route: Route, parameter: RouteParameter): void {
  changePipes(route, parameter.index, (all) => {
    const pipes = all.filter((pipe) => !(ON_PARAMETER in Object(pipe)));
    const index = parameter.followsPipes ? pipes.findLastIndex(makesInput) + 1 : 0;
    return pipes.toSpliced(index, 0, parameterPipe(route, parameter));
  });
}

/** Readies a handler for the pipes and the interceptors. `own` has the parameters that this application checks. */
export function prepare(route: Route, own: Route): void {
  const { controller, method, handler, transports } = route;
  const isMessage = transports.some((transport) => transport !== 'http');
  for (const parameter of route.parameters) {
    const isPayload = isMessage && (parameter.part === 'body' || markOf(parameter.metatype));
    if (isPayload || parameter.followsPipes) addPipe(route, parameter);
  }
  for (const parameter of own.parameters) {
    const { part, index, name, metatype } = parameter;
    const isPiped = part === 'headers' && metatype !== String && targetOf(parameter);
    if (isPiped) makeCustom(route, index, { verdictHeader: name }, readHeader);
  }
  if (transports.includes('http')) addFastifyConfig(handler, configOf(route));
  if (transports.includes('rpc') || transports.includes('ws')) {
    interceptLast(handler, MessageInterceptor, ...(route.returns ? [innermost] : []));
  }
  if (transports.includes('graphql')) {
    unmark(controller.prototype as object, method);
    interceptLast(handler, innermost);
  }
}
