import type { Context } from 'hono';
import type { Eventually } from '../../http/adapter.js';

/** Checks one source and notes the outcome in the exchange. Gives whether it is valid. */
export type Check = (c: Context) => Eventually<boolean>;

/** By the middleware that runs them. */
export const checks = new WeakMap<object, Check>();

/** Hono wraps the handlers of a mounted app that has its own `onError`, and keeps the original under this key. */
type Wrapped = { __COMPOSED_HANDLER?: Wrapped };
const checkOf = (handler: Wrapped): Check | undefined =>
  handler.__COMPOSED_HANDLER ? checkOf(handler.__COMPOSED_HANDLER) : checks.get(handler);

/** The validators directly behind the running one. Any other middleware may be a guard, so the list ends there. */
export function followers({ req }: Context, running: Check): Check[] {
  const [own, ...later] = req.matchedRoutes.slice(req.routeIndex);
  if (!own || checkOf(own.handler as Wrapped) !== running) return [];
  const found = later.map(({ handler, path }) => (path === own.path ? checkOf(handler as Wrapped) : undefined));
  return found.slice(0, [...found, undefined].indexOf(undefined)) as Check[];
}
