import { isData } from '../../engine/limits.js';
import { demand } from '../../result/errors.js';
import { type Result, resultOf } from '../../result/result.js';
import type { ReadOptions } from './options.js';
import { refuseSize, refuseUnreadable } from './refusals.js';

/** The limit that these options set on a body. */
export function maxBytesOf({ maxBytes = 1024 * 1024 }: ReadOptions): number {
  demand(typeof maxBytes === 'number' && maxBytes >= 0, 'Give maxBytes as a number of bytes, from 0 up.');
  return maxBytes;
}

/** The size of what a parser made of a body: its keys, texts and bytes, and one for each other value. Syntax is gone. */
export function parsedSize(data: unknown): number {
  let size = 0;
  const seen = new Set<object>();
  function count(value: unknown): void {
    if (typeof value === 'string') size += value.length || 1;
    else if (ArrayBuffer.isView(value)) size += value.byteLength;
    else if (isData(value)) seen.add(value);
    else size++;
  }
  count(data);
  for (const holder of seen) {
    const values = Object.values(holder);
    if (!values.length) size++;
    if (!Array.isArray(holder)) Object.keys(holder).forEach(count);
    values.forEach(count);
  }
  return size;
}

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** Joins chunks in one growing buffer: a list would let a client that sends single bytes use a hundred times the limit. */
export class Collector {
  #buffer: Uint8Array = NO_BYTES;
  #size = 0;

  constructor(readonly maxBytes: number) {}

  /** Takes a chunk, unless that would pass the limit. A first chunk is not copied, so it must not change afterwards. */
  add(piece: Uint8Array | string): boolean {
    const chunk = typeof piece === 'string' ? new TextEncoder().encode(piece) : piece;
    const needed = this.#size + chunk.length;
    if (needed > this.maxBytes) return false;
    if (!this.#size) this.#buffer = chunk;
    else {
      if (needed > this.#buffer.length) {
        const larger = new Uint8Array(Math.min(Math.max(needed, this.#size * 2), this.maxBytes));
        larger.set(this.#buffer);
        this.#buffer = larger;
      }
      this.#buffer.set(chunk, this.#size);
    }
    this.#size = needed;
    return true;
  }

  get bytes(): Uint8Array {
    return this.#size === this.#buffer.length ? this.#buffer : this.#buffer.subarray(0, this.#size);
  }
}

/** The bytes of a Fetch body. Reading stops as soon as they are over the limit. */
export async function readWebStream(stream: ReadableStream<Uint8Array>, options: ReadOptions) {
  const collector = new Collector(maxBytesOf(options));
  // Not every browser can iterate over a stream.
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      options.signal?.throwIfAborted();
      // A stream of the application's making may fill the same buffer again.
      const chunk = next.value instanceof Uint8Array ? new Uint8Array(next.value) : next.value;
      if (!collector.add(chunk)) return refuseSize(options, collector.maxBytes);
    }
    return resultOf(collector.bytes, []);
  } catch {
    options.signal?.throwIfAborted();
    return refuseUnreadable(options);
  } finally {
    // Cancelling instead would make some servers drop the connection before the 413 has gone out.
    reader.releaseLock();
  }
}

/** Reads a body to its end or its limit. */
export type Reader = (options: ReadOptions) => Promise<Result<Uint8Array>>;

/** Runs a reader, and stops waiting for it when `signal` aborts. */
export function readUntilAborted(read: Reader, options: ReadOptions): Promise<Result<Uint8Array>> {
  const { signal } = options;
  if (!signal) return read(options);
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const abort = () => reject(signal.reason);
    signal.addEventListener('abort', abort);
    read(options)
      .finally(() => signal.removeEventListener('abort', abort))
      .then(resolve, reject);
  });
}
