import type { Targets } from './request/check.js';
import type { HttpOptions } from './request/options.js';

/** The classes and options of a handler or a middleware of this package, for the OpenAPI document. */
export interface RouteFacts {
  readonly targets: Targets;
  /** The fixed options only. */
  readonly options: HttpOptions;
}

// A registered symbol, so that the ESM and the CommonJS build read each other's handlers.
const FACTS = /* @__PURE__ */ Symbol.for('verdict-dto.route');

/** Hono wraps the handlers of a mounted app that has its own `onError`, and keeps the original under a key. */
export function unwrapped(handler: object): object {
  const key = Reflect.ownKeys(handler).find((own) =>
    /^(__COMPOSED_HANDLER|Symbol\(composedHandler\))$/.test(String(own)),
  );
  return key ? unwrapped(Reflect.get(handler, key) as object) : handler;
}

/** Puts the facts on a handler, and gives that handler back. */
export const withFacts = <Handler extends object>(handler: Handler, facts: RouteFacts): Handler =>
  Object.assign(handler, { [FACTS]: facts });

/** The facts on a handler; none for one that this package did not make. */
export const factsOf = (handler: unknown): RouteFacts | undefined =>
  typeof handler === 'function' ? (unwrapped(handler) as { [FACTS]?: RouteFacts })[FACTS] : undefined;
