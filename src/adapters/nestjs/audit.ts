// What the module says at start-up.
import { Logger } from '@nestjs/common';
import { planOf } from '../../engine/plan.js';
import type { Target } from '../../model/rule-types.js';
import { demand } from '../../result/errors.js';
import { writerOf } from '../../writer/writer-of.js';
import type { Planner } from './application.js';
import { markOf } from './decorators.js';
import { auditArgument } from './graphql/audit.js';
import { graphqlSchemasIn } from './internals.js';
import { mistakesAt } from './mistakes.js';
import { hasMembers, holderOf } from './parameter.js';
import { placeOf, type Route, type RouteParameter } from './route.js';

function auditParameter(planner: Planner, route: Route, parameter: RouteParameter): void {
  const target = planner.targetOf(route, parameter);
  const { name, part, options } = parameter;
  if (target) planOf(name ? holderOf(target, name) : target, 'parse', { ...planner.options, ...options });
  if (route.transports[0] !== 'graphql' || !part) return;
  auditArgument(planner.peers.graphql!, graphqlSchemasIn(planner.modules), route, parameter, target);
}

function auditReturns({ returns, sends, transports }: Route): void {
  if (!returns) return;
  demand(
    sends !== 'none',
    '@Returns cannot filter what @Res() sends. Return the value, with @Res({ passthrough: true }).',
  );
  demand(!transports.includes('graphql'), "A resolver's type in the schema says what it sends. Remove @Returns.");
  writerOf(returns);
}

/** Throws for every mistake at once. */
export function audit(planner: Planner, routes: readonly Route[]): void {
  const mistakes = routes.flatMap((route) => [
    ...route.parameters.flatMap((one) => mistakesAt(placeOf(route, one), () => auditParameter(planner, route, one))),
    ...mistakesAt(placeOf(route), () => auditReturns(route)),
  ]);
  demand(!mistakes.length, mistakes.join('\n'));
}

const isText = ({ part, isConverted, metatype }: RouteParameter) =>
  (part === 'query' || part === 'params') && !isConverted && !markOf(metatype);

/** Logs who checks each parameter under `fallback`. Without that, warns of text and payloads that cannot be checked. */
export function report(planner: Planner, routes: readonly Route[]): void {
  const logger = new Logger('VerdictModule');
  const all = routes.flatMap((route) => {
    const { targets } = planner.planOf(route);
    return route.parameters.map((one) => ({ ...one, place: placeOf(route, one), isOurs: targets!.has(one) }));
  });
  if (!planner.options.fallback) {
    for (const { place } of all.filter((one) => !one.isOurs && isText(one))) {
      logger.warn(`${place}: Its type cannot be checked. Add @CheckedAs(rule) or @Unchecked().`);
    }
    for (const { place, metatype } of all.filter(
      (one) => !one.isOurs && one.part === 'body' && hasMembers(one.metatype),
    )) {
      mistakesAt(place, () => planOf(metatype as Target, 'parse', {})).forEach((line) => logger.warn(line));
    }
    return;
  }
  const piped = all.filter(({ isOurs, part }) => isOurs || (part && part !== 'headers'));
  const ours = piped.filter(({ isOurs }) => isOurs).length;
  logger.log(`Parameters: ${ours} checked by verdict-dto, ${piped.length - ours} by the fallback pipe.`);
  for (const { place, isOurs } of piped) logger.debug(`${place}: ${isOurs ? 'verdict-dto' : 'fallback'}`);
}
