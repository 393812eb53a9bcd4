// Node's request is described here by its shape, so that this folder imports nothing from Node.
import { demand } from '../../result/errors.js';
import { type Result, resultOf } from '../../result/result.js';
import { Collector, maxBytesOf } from './body-bytes.js';
import { type BodySource, type Incoming, keptBody, NO_BODY } from './incoming.js';
import type { ReadOptions } from './options.js';
import { refuseSize, refuseUnreadable } from './refusals.js';
import { multerUploads } from './uploads.js';

/** What is needed of a Node stream. */
export interface NodeStream {
  readonly readableEnded: boolean;
  readonly readableDidRead: boolean;
  readonly destroyed: boolean;
  on(event: string, listener: (chunk: Uint8Array | string) => void): unknown;
  resume(): unknown;
}

/** What Express and Fastify have in common in a request. */
export interface NodeRequest {
  readonly url: string;
  readonly headers: Incoming['headers'];
  readonly params?: unknown;
  readonly body?: unknown;
}

/** A stream can be read once, and several checks may want it. */
const KEPT = /* @__PURE__ */ Symbol('verdict-dto.body');
type Keeper = NodeStream & { [KEPT]?: Result<Uint8Array> };

/** Reads with event listeners, which cost a fraction of an async iterator. */
function readStream(stream: Keeper, options: ReadOptions): Promise<Result<Uint8Array>> {
  let collector: Collector | undefined = new Collector(maxBytesOf(options));
  return new Promise((resolve) => {
    // The listeners stay, so that the rest of a refused body is drained and the connection can carry the answer.
    function end(bytes: Result<Uint8Array>): void {
      collector = undefined;
      stream[KEPT] = bytes;
      resolve(bytes);
    }
    const breakOff = () => collector && end(refuseUnreadable(options));
    if (stream.destroyed) return breakOff();
    stream.on('data', (chunk) => collector?.add(chunk) === false && end(refuseSize(options, collector.maxBytes)));
    stream.on('end', () => collector && end(resultOf(collector.bytes, [])));
    stream.on('error', breakOff);
    stream.on('close', breakOff);
    stream.resume();
  });
}

/** The body of a Node request: from the stream while that is untouched, or else `parsed`, as a parser left it. */
export function nodeBody(stream: NodeStream, parsed: unknown): BodySource {
  // A mock or a serverless shim may have a body and no stream.
  if (typeof stream.readableDidRead !== 'boolean') return { parsed };
  if (stream.readableDidRead) {
    const earlier = (stream as Keeper)[KEPT];
    if (earlier) return keptBody(earlier);
    demand(parsed !== undefined, 'Something has read the body and kept it. Remove that, or let it set the body.');
    return { parsed, uploads: multerUploads(stream) };
  }
  // Body parsers leave `{}` for no bytes at all, and in Express 4 also for a media type that is not theirs.
  const isSet = typeof parsed === 'object' && parsed && Object.keys(parsed).length;
  if (isSet) return { parsed };
  return stream.readableEnded ? NO_BODY : { read: (options) => readStream(stream, options) };
}

/** A request of Express, which is its own stream, or of Fastify with the stream that its body comes from. */
export const nodeIncoming = (request: NodeRequest, stream: NodeStream): Incoming => ({
  url: request.url,
  headers: request.headers,
  params: request.params,
  body: () => nodeBody(stream, request.body),
});
