import type { Readable } from 'node:stream';

/** Keeps what a parser reads from a stream. The function gives those bytes, or nothing when they were over `limit`. */
export function tap(stream: Readable, limit: number): () => Buffer | undefined {
  let chunks: (Buffer | string)[] | undefined = [];
  let room = limit;
  // Unlike `on`, this does not start the flow.
  stream.prependListener('data', (chunk: Buffer | string) => {
    room -= chunk.length;
    if (room < 0) chunks = undefined;
    chunks?.push(chunk);
  });
  return () => chunks && Buffer.concat(chunks.map((chunk) => Buffer.from(chunk)));
}
