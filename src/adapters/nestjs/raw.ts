// Values that are no JSON data.
import { Readable } from 'node:stream';
import * as common from '@nestjs/common';
import { isNodeReadable, isRaw, rawAnswerOf } from '../../http/adapter.js';
import { resultOf } from '../../result/result.js';
import { type NestResponse, setHeaders } from './response.js';

/** Whether Nest itself sends Responses and async iterables. That came in version 12, as that pipe did. */
export const nestStreams = 'StandardSchemaValidationPipe' in common;

const isIterable = (value: object): value is AsyncIterable<unknown> => Symbol.asyncIterator in value;

/** Whether a value goes out as bytes or as a stream. A message makes JSON of any other async iterable. */
export const isStreamed = (value: unknown, isHttp: boolean): value is object =>
  typeof value === 'object' &&
  value !== null &&
  (value instanceof common.StreamableFile || isRaw(value) || (isHttp && nestStreams && isIterable(value)));

/** The Content-Type that a route or its handler has set. */
export const contentTypeOf = (response: NestResponse) => response.getHeader('content-type') as string | undefined;

/** Whether a value is text under a Content-Type of the handler's own. */
export const isOwnText = (value: unknown, response: NestResponse): boolean =>
  typeof value !== 'object' && contentTypeOf(response)?.includes('json') === false;

/** Reads a stream. Unlike its own iterator, this closes it at once, also before the first read or during one. */
function readerOf(stream: AsyncIterable<unknown>) {
  if (stream instanceof ReadableStream) {
    const reader = stream.getReader();
    return { read: (): Promise<Partial<IteratorResult<unknown>>> => reader.read(), close: () => reader.cancel() };
  }
  const chunks = stream[Symbol.asyncIterator]();
  // The iterator listens only from its first read on, and still reports an earlier error.
  if (isNodeReadable(stream)) stream.on('error', () => {});
  const close = () => (isNodeReadable(stream) ? stream.destroy?.() : chunks.return?.());
  return { read: () => chunks.next(), close };
}

/** A streamed value with each of its objects changed. Nest 12 sends those as lines of JSON, and so does this under 11. */
export function mapChunks(value: object, change: (chunk: unknown) => unknown): object {
  if (!isIterable(value) || (value as Partial<Readable>).readableObjectMode === false) return value;
  const { read, close } = readerOf(value);
  const chunks: AsyncIterableIterator<unknown> = {
    [Symbol.asyncIterator]: () => chunks,
    return: async () => (await close(), { done: true, value: undefined }),
    async next() {
      const { done, value: chunk } = (await read()) as { done?: boolean; value: unknown };
      if (done) return { done, value: undefined };
      if (typeof chunk !== 'object' || isRaw(chunk)) return { value: chunk };
      try {
        return { value: nestStreams ? change(chunk) : `${JSON.stringify(change(chunk))}\n` };
      } catch (error) {
        await close();
        throw error;
      }
    },
  };
  return nestStreams ? chunks : Readable.from(chunks, { objectMode: false });
}

/** A streamed value in a form that Nest does not make JSON of. */
export function asFile(value: object, response: NestResponse): unknown {
  const isKnown = nestStreams && (value instanceof Response || isIterable(value));
  const type = contentTypeOf(response);
  const raw = !isKnown && rawAnswerOf(resultOf(value, []), { status: response.statusCode }, type);
  if (!raw) return value;
  const { status, headers, cookies, body } = raw;
  response.statusCode = status;
  setHeaders(response, headers);
  for (const cookie of cookies) {
    if ('raw' in response) response.header('set-cookie', cookie);
    else response.appendHeader('set-cookie', cookie);
  }
  if (body instanceof Uint8Array) return new common.StreamableFile(body);
  return body && new common.StreamableFile(isNodeReadable(body) ? (body as Readable) : Readable.fromWeb(body as never));
}
