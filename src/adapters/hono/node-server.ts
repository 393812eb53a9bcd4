// The fast way to a body on @hono/node-server, where reading `request.body` as a stream would build a whole `Request`.
import type { Context } from 'hono';
import { Collector } from '../../http/request/body-bytes.js';

/** The part of Node's request that is used here. node-server has it in `c.env.incoming`. */
interface NodeRequest {
  readonly headers?: Record<string, unknown>;
  readonly destroyed?: boolean;
  readonly readableDidRead?: boolean;
  readonly readableEncoding?: string | null;
  readonly rawBody?: unknown;
  prependListener(event: 'data', listener: (chunk: Uint8Array) => void): unknown;
}

/**
 * Node's request, if Node's parser enforces the Content-Length that the context shows. Any other length is only a claim.
 * That includes the length of a `Request` that middleware has swapped in, which is known by its prototype's constructor.
 */
export function framedRequest({ env, req: { raw } }: Context): NodeRequest | undefined {
  const incoming = (env as { incoming?: NodeRequest } | undefined)?.incoming;
  const headers = incoming?.headers;
  if (!headers?.['content-length'] || headers['transfer-encoding']) return undefined;
  const isOriginal = !Object.hasOwn(Object.getPrototypeOf(raw) as object, 'constructor');
  return isOriginal && raw.headers.get('content-length') === headers['content-length'] ? incoming : undefined;
}

/** Above this size, decoding a body that may be no text costs more than copying it. */
const MAX_TAPPED = 16 * 1024;

/** Reads the whole body of such a request, and hands it to `take`. Calls `fail` when the body breaks off. */
export function readFramed<T>(
  raw: Request,
  incoming: NodeRequest,
  take: (bytes: Uint8Array) => T,
  fail: () => T,
): Promise<T> {
  const length = Number(incoming.headers!['content-length']);
  const isUntouched = incoming.readableDidRead === false && !incoming.destroyed && !incoming.readableEncoding;
  if (!isUntouched || incoming.rawBody || length > MAX_TAPPED) {
    return raw.arrayBuffer().then((buffer) => take(new Uint8Array(buffer)), fail);
  }
  // `arrayBuffer` allocates outside the heap, which is slow, and `text` hides invalid bytes. So `text` does the reading
  // while a listener gets the bytes. Unlike `on`, `prependListener` does not start the stream.
  const collector = new Collector(Infinity);
  incoming.prependListener('data', (chunk) => collector.add(chunk));
  return raw.text().then(() => (collector.bytes.length < length ? fail() : take(collector.bytes)), fail);
}
