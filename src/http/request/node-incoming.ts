// Node's request is described here by its shape, so that this folder imports nothing from Node.
import { demand } from '../../result/errors.js';
import type { Result } from '../../result/result-types.js';
import { type BodySource, type Incoming, keptBody } from './incoming.js';

/** What is needed of a Node stream. */
export interface NodeStream {
  readonly readableEnded: boolean;
  readonly readableDidRead: boolean;
  iterator(options: { destroyOnReturn: boolean }): AsyncIterable<Uint8Array | string>;
  resume(): unknown;
}

/** What Express and Fastify have in common in a request. */
export interface NodeRequest {
  readonly url: string;
  readonly headers: Incoming['headers'];
  readonly params?: unknown;
  readonly body?: unknown;
}

/** What is not wanted flows away, so that the connection lives to carry the answer. */
async function* chunksOf(stream: NodeStream): AsyncGenerator<Uint8Array | string> {
  try {
    yield* stream.iterator({ destroyOnReturn: false });
  } finally {
    stream.resume();
  }
}

/** A stream can be read once, and several checks may want it. */
const kept = new WeakMap<NodeStream, Result<Uint8Array>>();

/** The body of a Node request: from the stream while that is untouched, or else `parsed`, as a parser left it. */
export function nodeBody(stream: NodeStream, parsed: unknown): BodySource {
  // A mock or a serverless shim may have a body and no stream.
  if (typeof stream.iterator !== 'function') return { parsed };
  const earlier = kept.get(stream);
  if (earlier) return keptBody(earlier);
  if (stream.readableDidRead) {
    demand(parsed !== undefined, 'Something has read the body and kept it. Remove that, or let it set the body.');
    return { parsed };
  }
  // Body parsers leave `{}` for no bytes at all, and in Express 4 also for a media type that is not theirs.
  const isSet = typeof parsed === 'object' && parsed && Object.keys(parsed).length;
  if (isSet) return { parsed };
  return stream.readableEnded ? { chunks: [] } : { chunks: chunksOf(stream), keep: (bytes) => kept.set(stream, bytes) };
}

/** A request of Express, which is its own stream, or of Fastify with the stream that its body comes from. */
export const nodeIncoming = (request: NodeRequest, stream: NodeStream): Incoming => ({
  url: request.url,
  headers: request.headers,
  params: request.params,
  body: () => nodeBody(stream, request.body),
});
