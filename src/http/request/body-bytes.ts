import { demand } from '../../result/errors.js';
import { resultOf } from '../../result/outcome.js';
import type { Result } from '../../result/result-types.js';
import type { ReadOptions } from './options.js';
import { refuseSize, refuseUnreadable } from './refusals.js';

/** The limit that these options set on a body. */
export function maxBytesOf({ maxBytes = 1024 * 1024 }: ReadOptions): number {
  demand(typeof maxBytes === 'number' && maxBytes >= 0, 'Give maxBytes as a number of bytes, from 0 up.');
  return maxBytes;
}

type Chunks = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array>;

async function gather(chunks: Chunks, options: ReadOptions): Promise<Result<Uint8Array>> {
  const maxBytes = maxBytesOf(options);
  // One growing buffer: a list of chunks would let a client that sends single bytes use a hundred times the limit.
  let buffer = new Uint8Array(0);
  let size = 0;
  try {
    for await (const piece of chunks) {
      options.signal?.throwIfAborted();
      const chunk = typeof piece === 'string' ? new TextEncoder().encode(piece) : piece;
      const needed = size + chunk.length;
      if (needed > maxBytes) return refuseSize(options, maxBytes);
      if (needed > buffer.length) {
        const larger = new Uint8Array(Math.min(Math.max(needed, size * 2), maxBytes));
        larger.set(buffer);
        buffer = larger;
      }
      buffer.set(chunk, size);
      size = needed;
    }
  } catch {
    options.signal?.throwIfAborted();
    return refuseUnreadable(options);
  }
  return resultOf(buffer.subarray(0, size), []);
}

/** The bytes of a body. It stops reading as soon as they are over the limit, and stops waiting when `signal` aborts. */
export function collect(chunks: Chunks, options: ReadOptions): Promise<Result<Uint8Array>> {
  const { signal } = options;
  if (!signal) return gather(chunks, options);
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const abort = () => reject(signal.reason);
    signal.addEventListener('abort', abort);
    gather(chunks, options)
      .finally(() => signal.removeEventListener('abort', abort))
      .then(resolve, reject);
  });
}
