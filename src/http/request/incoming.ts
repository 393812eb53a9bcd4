import { demand } from '../../result/errors.js';
import type { Result } from '../../result/result-types.js';

/** A body that is yet to be read, or what a framework's own parser made of it. */
export type BodySource =
  | {
      readonly chunks: AsyncIterable<Uint8Array | string> | Iterable<Uint8Array>;
      /** Gets the bytes, or why there are none, for whatever wants the body later. */
      keep?(bytes: Result<Uint8Array>): void;
      /** The framework has undone the Content-Encoding. */
      readonly isInflated?: boolean;
    }
  /** What the framework has decoded as UTF-8. */
  | { readonly text: string }
  /** JSON that `decodeJson` has read from `size` bytes, and that the application may have changed since. */
  | { readonly json: unknown; readonly size: number }
  | { readonly refused: Result<never> }
  | { readonly parsed: unknown };

/** A request, as any framework can show it. */
export interface Incoming {
  /** Whole or from the path on, with its query still escaped. */
  readonly url: string;
  /** Under names in lower case. */
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly params?: unknown;
  /** Called only when the body is to be checked. */
  body(): BodySource | Promise<BodySource>;
}

/** A header's value as one text. */
export function headerOf({ headers }: Pick<Incoming, 'headers'>, name: string): string | undefined {
  const value = headers[name];
  return Array.isArray(value) ? value.join(', ') : value;
}

/** Whether a body is compressed, or says so. */
export const isEncoded = (request: Pick<Incoming, 'headers'>): boolean =>
  !/^(identity)?$/i.test(headerOf(request, 'content-encoding') ?? '');

/** Not every browser can iterate over a stream. */
async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // Cancelling instead would make some servers drop the connection before the 413 has gone out.
    reader.releaseLock();
  }
}

/** A Fetch request. */
export function fetchIncoming(request: Request): Incoming {
  demand(
    typeof request?.headers?.get === 'function',
    "Expected a Fetch Request. For a framework's own request, use its adapter.",
  );
  return {
    url: request.url,
    headers: Object.fromEntries(request.headers),
    body() {
      demand(!request.bodyUsed && !request.body?.locked, 'The body has been read already. Pass request.clone().');
      return { chunks: request.body ? chunksOf(request.body) : [] };
    },
  };
}

/** The body that an earlier check has read, or its reason for not doing so. */
export const keptBody = (bytes: Result<Uint8Array>): BodySource =>
  bytes.isValid ? { chunks: [bytes.value] } : { refused: bytes as Result<never> };
