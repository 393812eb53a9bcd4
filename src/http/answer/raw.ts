// Values that are a body already, and would turn into nonsense as JSON.
import type { Locale } from '../../locales/locale.js';
import type { Result } from '../../result/result.js';
import { notesHeader } from './messages-header.js';
import { allowsBody, demandStatus } from './status.js';

/** What is needed of a Node stream that is to be sent. */
export interface NodeReadable extends AsyncIterable<unknown> {
  pipe(...args: never[]): unknown;
  on(event: 'error', listener: () => void): unknown;
  destroy?(): unknown;
}

/** What goes out as it is: bytes, a `Blob`, a stream, an async generator or a `Response`. */
export type Raw =
  ArrayBufferView | ArrayBuffer | Blob | ReadableStream | NodeReadable | AsyncGenerator<string | Uint8Array> | Response;

/** A response whose body is no JSON data. */
export interface RawAnswer {
  readonly status: number;
  readonly headers: Record<string, string>;
  /** Apart from the headers, since they cannot be joined in one. */
  readonly cookies: readonly string[];
  readonly body: string | Uint8Array | ReadableStream<Uint8Array> | NodeReadable | undefined;
}

// By tag and by shape: @hono/node-server swaps the global `Response`, and a test runner may have a realm of its own.
const tagOf = (value: object) => (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
const RAW_TAGS: unknown[] = ['ArrayBuffer', 'Blob', 'File', 'ReadableStream', 'Response'];

/** Whether a value is a stream of Node. An Observable has `pipe` too, and a Mongoose document `on`. */
export const isNodeReadable = (value: unknown): value is NodeReadable =>
  typeof (value as NodeReadable | undefined)?.pipe === 'function' && typeof (value as NodeReadable).on === 'function';

/** Whether a value is bytes, a `Blob`, a stream or a `Response`. */
export function isRaw(value: unknown): value is Raw {
  if (typeof value !== 'object' || !value) return false;
  return ArrayBuffer.isView(value) || RAW_TAGS.includes(tagOf(value)) || isNodeReadable(value);
}

/** Whether a value goes out over HTTP as it is. An async generator counts as a stream there. */
export const isRawBody = (value: unknown): value is Raw =>
  isRaw(value) || (typeof value === 'object' && !!value && tagOf(value) === 'AsyncGenerator');

/** These describe the connection that a fetched response came over. */
const HOP_BY_HOP = ['connection', 'keep-alive', 'proxy-connection', 'te', 'trailer', 'transfer-encoding', 'upgrade'];

function fromResponse(response: Response): RawAnswer {
  const { status, body } = response;
  // `fetch` inflates a body, and leaves the headers of the compressed one.
  const isInflated = response.url && response.headers.has('content-encoding');
  const dropped = ['set-cookie', ...HOP_BY_HOP, ...(isInflated ? ['content-encoding', 'content-length'] : [])];
  const headers = Object.fromEntries([...response.headers].filter(([name]) => !dropped.includes(name)));
  return { status, headers, cookies: response.headers.getSetCookie(), body: body ?? undefined };
}

/** A web stream of text or bytes. Calls `close` when the rest of the chunks is not wanted. */
const streamOf = (chunks: AsyncIterator<unknown>, close: () => void) =>
  new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) return controller.close();
      if (typeof value === 'string') return controller.enqueue(new TextEncoder().encode(value));
      if (ArrayBuffer.isView(value)) return controller.enqueue(value as Uint8Array);
      close();
      throw new TypeError('A stream that is sent must give bytes or text.');
    },
    cancel: close,
  });

function bodyOf(value: Exclude<Raw, Response> | string): RawAnswer['body'] {
  if (typeof value === 'string') return value;
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  if (tagOf(value) === 'ArrayBuffer') return new Uint8Array(value as ArrayBuffer);
  if (tagOf(value) === 'AsyncGenerator') {
    const chunks = value as AsyncGenerator;
    return streamOf(chunks, () => void chunks.return(undefined).catch(() => {}));
  }
  return isNodeReadable(value) || 'getReader' in value ? value : (value as Blob).stream();
}

/** Closes a stream that will not be sent, so that its file or its socket does not stay open. */
export function discard(body: RawAnswer['body']): void {
  if (isNodeReadable(body)) {
    body.on('error', () => {});
    body.destroy?.();
  } else if (typeof body === 'object' && 'cancel' in body) body.cancel().catch(() => {});
}

const JSON_TYPE = /^[^;]*[/+]json\s*(;|$)/i;

/**
 * What to send for a valid Result of a raw value, or of text whose `type` is not JSON; none for any other Result.
 * `type` is the Content-Type that the handler has set.
 */
export function rawAnswerOf(
  result: Result<unknown>,
  { status = 200, locale }: { readonly status?: number | undefined; readonly locale?: Locale | undefined } = {},
  type?: string,
): RawAnswer | undefined {
  const value = result.valueOr(undefined);
  if (typeof value === 'string' ? !type || JSON_TYPE.test(type) : !isRawBody(value)) return undefined;
  demandStatus(status);
  const notes = notesHeader(result.messages, locale);
  if (tagOf(value as object) === 'Response') {
    const answer = fromResponse(value as Response);
    return answer.status < 400 ? { ...answer, headers: { ...answer.headers, ...notes } } : answer;
  }
  const body = bodyOf(value as Exclude<Raw, Response>);
  if (!allowsBody(status)) {
    discard(body);
    return { status, headers: notes, cookies: [], body: undefined };
  }
  const ownType = value instanceof Blob ? value.type : '';
  return {
    status,
    headers: { 'content-type': type || ownType || 'application/octet-stream', ...notes },
    cookies: [],
    body,
  };
}

/** A raw body as a `Response` takes it. */
export function webBody(body: RawAnswer['body']): BodyInit | null {
  if (!isNodeReadable(body)) return (body as BodyInit | undefined) ?? null;
  // The iterator listens for errors only from its first step on, and still reports an earlier one.
  body.on('error', () => {});
  return streamOf(body[Symbol.asyncIterator](), () => discard(body));
}
