// A handler may answer by itself. Files, pages and pipes start later than it returns, so `headersSent` does not tell.
import type { Response } from 'express';
import { ownDataOf } from '../../http/adapter.js';
import type { Exchange } from './exchange.js';

type Method = (...args: unknown[]) => unknown;

/** Counts pipes: `pipe` listens for `unpipe`, and `pipeline` from a generator or a web stream for `drain`. */
const pipesInto = (res: Response) => (res.listenerCount ? res.listenerCount('unpipe') + res.listenerCount('drain') : 0);

/** Starts to watch a response. Gives a function that tells whether an answer is under way. */
export function watchAnswer(res: Response): () => boolean {
  const pipes = pipesInto(res);
  let pending = 0;

  // A call with a callback is pending only until the callback runs: a handler may render a page and not send it.
  const counted = (method: Method): Method =>
    function (this: unknown, ...args) {
      const watched = args.map((arg) =>
        typeof arg === 'function' ? (...outcome: unknown[]) => (pending--, (arg as Method)(...outcome)) : arg,
      );
      const returned = method.apply(this, watched);
      pending++;
      return returned;
    };
  // Middleware such as compression replaces `on`, and keeps the listeners for `drain` to itself.
  if (Object.hasOwn(res, 'on')) {
    const on = res.on as Method;
    res.on = function (this: unknown, ...args: unknown[]) {
      if (args[0] === 'drain') pending++;
      return on.apply(this, args);
    } as Response['on'];
  }
  // `download` calls `sendFile`.
  res.sendFile = counted(res.sendFile as Method);
  res.render = counted(res.render as Method);
  return () => pending > 0 || res.headersSent || pipesInto(res) > pipes;
}

/** Filters `res.json` and `res.jsonp`, and so `res.send`. Gives a function that removes the filter. */
export function filterJson(res: Response, exchange: Exchange): () => void {
  const { json, jsonp } = res;
  const filtered =
    (method: Method) =>
    (...args: unknown[]) => {
      // Express 4 still takes a status before or after the value.
      const isStatus = (arg: unknown) => args.length > 1 && typeof arg === 'number';
      const status = () => (args.findLast(isStatus) as number | undefined) ?? res.statusCode;
      let data;
      try {
        data = args.map((arg) => (isStatus(arg) ? arg : ownDataOf(arg, exchange.options, status)));
      } catch (error) {
        // The call may come from a callback, where an exception would end the process.
        exchange.fail(error);
        return res;
      }
      return method.apply(res, data) as Response;
    };
  res.json = filtered(json);
  res.jsonp = filtered(jsonp);
  return () => void Object.assign(res, { json, jsonp });
}
