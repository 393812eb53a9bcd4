import { finished, Readable } from 'node:stream';
import type { Response } from 'express';
import {
  answerOf,
  discard,
  isNodeReadable,
  merged,
  type NoInference,
  NOTES_HEADER,
  outcomeOf,
  type RawAnswer,
  rawAnswerOf,
  type ResponseOptions,
  type Returned,
  type Returning,
} from '../../http/adapter.js';
import type { Target } from '../../model/rule-types.js';
import type { Result } from '../../result/result.js';
import { exchangeOf } from './exchange.js';

/** `pipeline` would drop the connection for a file that cannot be opened, where the error handlers can still answer. */
function pour(res: Response, source: Readable, headers: RawAnswer['headers']): void {
  // A chunk that is no text or bytes must be an error of the stream: `res.write` would throw it out of the process.
  const bytes = source.readableObjectMode ? Readable.from(source, { objectMode: false }) : source;
  finished(res, () => discard(source));
  finished(bytes, { writable: false }, (error) => {
    if (!error || res.destroyed) return;
    bytes.unpipe(res);
    if (!res.headersSent) {
      for (const name of [...Object.keys(headers), 'Content-Length', 'Content-Disposition']) res.removeHeader(name);
    }
    (exchangeOf(res)?.fail ?? res.req.next ?? res.destroy.bind(res))(error);
  });
  bytes.pipe(res);
}

function sendRaw(res: Response, { status, headers, cookies, body }: RawAnswer): void {
  res.status(status).removeHeader(NOTES_HEADER);
  for (const [name, value] of Object.entries(headers)) res.setHeader(name, value);
  for (const cookie of cookies) res.append('Set-Cookie', cookie);
  if (typeof body !== 'object') res.send(body);
  else if (ArrayBuffer.isView(body)) res.send(Buffer.from(body.buffer, body.byteOffset, body.byteLength));
  else if (res.req.method !== 'HEAD') {
    pour(res, isNodeReadable(body) ? (body as Readable) : Readable.fromWeb(body as never), headers);
  } else {
    discard(body);
    res.end();
  }
}

/** Sends a value or a Result. */
export function respond(res: Response, returned: unknown, own?: ResponseOptions): void {
  const exchange = exchangeOf(res);
  let options = exchange?.options;
  // A status that the handler has set with `res.status` counts as an option.
  if (res.statusCode !== 200 || (exchange?.seesStatus && Object.hasOwn(res, 'statusCode'))) {
    options = merged(options, { status: res.statusCode });
  }
  if (own) options = merged(options, own);
  const outcome = outcomeOf(returned, exchange?.carried);
  const raw = rawAnswerOf(outcome, options, res.getHeader('content-type')?.toString());
  if (raw) return sendRaw(res, raw);

  const { status, headers, body } = answerOf(outcome, options);
  res.status(status);
  if (exchange?.carried.length) res.removeHeader(NOTES_HEADER);
  // `res.set`, and `res.send` for a string, would add a charset, which JSON does not have.
  for (const name in headers) res.setHeader(name, headers[name]!);
  res.send(body === undefined ? undefined : Buffer.from(body));
}

/**
 * Sends a Result as `toResponse` would. Inside `handle` it takes that route's options, and the warnings of its checks.
 *
 * @example
 * app.get('/orders/:id', (req, res) => send(res, orders.find(req.params.id), { returns: Order }));
 */
export function send<R extends Target = Target>(
  res: Response,
  result: Result<Returned<NoInference<R>>>,
  options?: ResponseOptions & Returning<R>,
): void {
  respond(res, result, options);
}
