import type { Context } from 'hono';
import { type Eventually, unwrapped } from '../../http/adapter.js';

/** Checks one source and notes the outcome in the exchange. Gives whether it is valid. */
export type Check = (c: Context) => Eventually<boolean>;

/** By the middleware that runs them. */
export const checks = new WeakMap<object, Check>();

const checkOf = (handler: object) => checks.get(unwrapped(handler));

/** The validators directly behind the running one. Any other middleware may be a guard, so the list ends there. */
export function followers({ req }: Context, running: Check): Check[] {
  const [own, ...later] = req.matchedRoutes.slice(req.routeIndex);
  if (!own || checkOf(own.handler) !== running) return [];
  const found = later.map(({ handler, path }) => (path === own.path ? checkOf(handler) : undefined));
  return found.slice(0, [...found, undefined].indexOf(undefined)) as Check[];
}
