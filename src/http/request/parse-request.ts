import type { Infer, Target } from '../../model/rule-types.js';
import { demand } from '../../result/errors.js';
import { type AsyncResult, chainable } from '../../result/result.js';
import { inputOf, parseInput } from './check.js';
import { FetchIncoming } from './incoming.js';
import type { ReadOptions } from './options.js';

/**
 * The options of `parseRequest`: those of `parseAsync`, and how the request is read.
 *
 * @example
 * await parseRequest(Search, request, { from: 'query', unknownKeys: 'reject' });
 */
export interface RequestOptions extends ReadOptions {
  /** The part to read; the body by default. */
  readonly from?: 'body' | 'query' | undefined;
}

/**
 * Reads and checks the body or the query of a Fetch `Request`. A body may be JSON, URL-encoded or multipart, in the
 * character set that it declares. Over `maxBytes` it stops reading and reports `tooLarge`.
 *
 * @example
 * const order = await parseRequest(PlaceOrder, request);
 * const search = await parseRequest(Search, request, { from: 'query' });
 */
export function parseRequest<T extends Target>(
  target: T,
  request: Request,
  options: RequestOptions = {},
): AsyncResult<Infer<T>> {
  const run = async () => {
    const { from = 'body' } = options;
    demand(from === 'body' || from === 'query', "Use 'body' or 'query' for from.");
    return parseInput<Infer<T>>(
      from,
      target,
      await inputOf(from, target, new FetchIncoming(request), options),
      options,
    );
  };
  return chainable(run());
}
