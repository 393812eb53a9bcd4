import type { Targets } from './request/check.js';
import type { HttpOptions } from './request/options.js';

/** What a handler or a middleware of this package says about its route, ahead of any request. */
export interface RouteFacts {
  readonly targets: Targets;
  /** Without those that a function gives for each request. */
  readonly options: HttpOptions;
}

// A registered symbol, so that the ESM and the CommonJS build read each other's handlers.
const FACTS = /* @__PURE__ */ Symbol.for('verdict-dto.route');

/** Hono wraps the handlers of a mounted app that has its own `onError`, and keeps the original in `__COMPOSED_HANDLER`. */
type Described = { [FACTS]?: RouteFacts; __COMPOSED_HANDLER?: Described };

/** Puts the facts on a handler, and gives that handler back. */
export const withFacts = <Handler extends object>(handler: Handler, facts: RouteFacts): Handler =>
  Object.assign(handler, { [FACTS]: facts });

/** The facts on a handler; none for one that this package did not make. */
export function factsOf(handler: unknown): RouteFacts | undefined {
  const described = handler as Described | undefined;
  return described?.__COMPOSED_HANDLER ? factsOf(described.__COMPOSED_HANDLER) : described?.[FACTS];
}
