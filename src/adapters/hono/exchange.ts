import type { Context } from 'hono';
import { merged, notesHeader, ownDataOf, type ResponseOptions } from '../../http/adapter.js';
import type { Message } from '../../result/message.js';

/** The state that this package's middleware keeps for one request. */
export interface Exchange {
  options: ResponseOptions;
  carried: readonly Message[];
  /** The last status given to `c.status`. Hono cannot tell a 200 that was set from its default. */
  status: number | undefined;
  /** The warnings and infos are in the response already. */
  isAnswered: boolean;
}

const EXCHANGE = Symbol('verdict-dto.exchange');
type Carrier = Context & { [EXCHANGE]?: Exchange };

/** The exchange of a request that has passed middleware of this package. */
export const exchangeOf = (c: Carrier): Exchange | undefined => c[EXCHANGE];

/** The status that was set on a context. One set before our middleware shows only on a new response. */
export function statusSetOn(c: Context): number | undefined {
  const status = exchangeOf(c)?.status;
  if (status) return status;
  const preset = c.newResponse(null).status;
  return preset === 200 ? undefined : preset;
}

/** Starts the exchange: watches `c.status`, and filters what the handler gives `c.json`. */
function begin(c: Carrier, options: ResponseOptions): Exchange {
  const exchange: Exchange = { options, carried: [], status: undefined, isAnswered: false };
  const { status } = c;
  const json = c.json as (value: unknown, ...rest: unknown[]) => Response;
  c.status = (chosen) => status((exchange.status = chosen));
  c.json = ((value: unknown, init?: number | { status?: number }, headers?: unknown) => {
    const statusOfCall = () => (typeof init === 'number' ? init : init?.status) ?? statusSetOn(c) ?? 200;
    return json(ownDataOf(value, exchange.options, statusOfCall), init, headers);
  }) as Context['json'];
  return (c[EXCHANGE] = exchange);
}

/** Puts options over those that earlier middleware has given. */
export function addOptions(c: Context, options: ResponseOptions): Exchange {
  const exchange = exchangeOf(c);
  if (!exchange) return begin(c, options);
  exchange.options = merged(exchange.options, options);
  return exchange;
}

/** A handler that answers without `send` still passes on the warnings of the checks. */
export function addNotes(c: Context, exchange: Exchange): void {
  if (exchange.isAnswered || !exchange.carried.length || !c.finalized || c.res.status >= 400) return;
  exchange.isAnswered = true;
  for (const [name, value] of Object.entries(notesHeader(exchange.carried, exchange.options.locale))) {
    try {
      c.header(name, value);
    } catch {
      // The headers of a redirect or a fetched response cannot change. Older Hono's `c.res` setter would change them too.
      const fixed = c.res;
      c.res = undefined;
      c.res = new Response(fixed.body, fixed);
      c.res.headers.set(name, value);
    }
  }
}
