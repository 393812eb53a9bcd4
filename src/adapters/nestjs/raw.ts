// Values that are no JSON data.
import { Readable } from 'node:stream';
import * as common from '@nestjs/common';
import { isNodeReadable, isRaw, rawAnswerOf } from '../../http/adapter.js';
import { resultOf } from '../../result/outcome.js';
import { type NestResponse, setHeaders } from './response.js';

/** Whether a value is bytes, or stands for a whole response. A stream of rows is neither. */
export const isBytes = (value: unknown): boolean =>
  value instanceof common.StreamableFile || (isRaw(value) && !(value instanceof Readable && value.readableObjectMode));

/** Whether a value is sent as it is: bytes, or any stream. */
export const isStreamed = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && (Symbol.asyncIterator in value || isBytes(value));

/** Nest 12 came with that pipe, and sends streams and Responses itself. */
const nestStreams = 'StandardSchemaValidationPipe' in common;

/** A streamed value in a form that Nest does not make JSON of. */
export function asFile(value: unknown, response: NestResponse): unknown {
  const isKnown = nestStreams && (value instanceof Response || Symbol.asyncIterator in (value as object));
  const type = response.getHeader('content-type') as string | undefined;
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
