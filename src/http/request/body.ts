import { decodeWith } from '../../engine/decode.js';
import { readJson } from '../../engine/parse-json.js';
import { jsonEncoding } from '../../locales/english.js';
import type { ParseOptions } from '../../model/runtime.js';
import { type Result, resultOf } from '../../result/result.js';
import { after, type Eventually } from '../eventually.js';
import { maxBytesOf, parsedSize, readUntilAborted } from './body-bytes.js';
import { strictDecoder, UTF_8 } from './fields.js';
import { type BodySource, headerOf, type Incoming, isEncoded } from './incoming.js';
import { isJsonBytes, isJsonText } from './json-as-form.js';
import { accepts, bodyTypeOf, type Parameterized, parameterized } from './media-type.js';
import { multipartFields } from './multipart.js';
import { type Field, nest } from './nest.js';
import type { ReadOptions } from './options.js';
import {
  refusal,
  refuseBytes,
  refuseCharset,
  refuseContentEncoding,
  refuseJsonAsForm,
  refuseMediaType,
  refuseSize,
} from './refusals.js';
import type { Shape } from './shape.js';
import { type Upload, withUploads } from './uploads.js';
import { urlencodedFields } from './urlencoded.js';

/** Data that is ready to be parsed, and how its values are to be read. */
export interface Input {
  readonly data: unknown;
  readonly coerce?: ParseOptions['coerce'];
}

type Parsed = { parsed: unknown; uploads?: readonly Upload[] };

const asIs = (data: unknown): Input => ({ data });
const asForm = (data: unknown): Input => ({ data, coerce: 'form' });

/** The fast path, for JSON in UTF-8 without a byte-order mark. JSON in any other encoding fails here. */
function plainJson(bytes: Uint8Array, charset: string | undefined): unknown {
  if (charset && charset.toLowerCase() !== 'utf-8') return undefined;
  // A Node Buffer decodes itself sooner than a TextDecoder does, but gives U+FFFD for invalid bytes.
  const text = 'utf8Slice' in bytes ? bytes.toString() : undefined;
  const decoded = text === undefined || text.includes('\uFFFD') ? decodeWith(UTF_8, bytes) : { text };
  try {
    return 'text' in decoded ? JSON.parse(decoded.text) : undefined;
  } catch {
    return undefined;
  }
}

function fromBytes(bytes: Uint8Array, type: Parameterized, shape: () => Shape, options: ReadOptions): Result<Input> {
  const format = bodyTypeOf(type.value);
  // No bytes are no body, except that a form of unticked checkboxes is sent that way.
  if (!bytes.length && format !== 'urlencoded') return resultOf(asIs(undefined), []);
  if (!format || !accepts(options, format)) return refuseMediaType(options);
  const charset = type.parameters.get('charset') || undefined;
  const data = format === 'json' ? plainJson(bytes, charset) : undefined;
  if (data !== undefined) return resultOf(asIs(data), []);
  if (charset && !strictDecoder(charset)) return refuseCharset(options);
  if (format === 'json') return readJson(bytes, options.locale, charset).map(asIs);
  if (format === 'urlencoded' && isJsonBytes(bytes)) return refuseJsonAsForm(options);
  const fields =
    format === 'multipart' ? multipartFields(bytes, type, options) : urlencodedFields(bytes, charset, options);
  return fields.act((list) => nest(list, shape(), options)).map(asForm);
}

/** Whether any key or text holds U+FFFD. Not recursive, because the data may nest to any depth. */
function hasReplacement(data: unknown): boolean {
  const seen = new Set<unknown>([data]);
  for (const value of seen) {
    if (typeof value === 'string' && value.includes('\uFFFD')) return true;
    if (typeof value !== 'object' || !value || ArrayBuffer.isView(value)) continue;
    if (!Array.isArray(value) && Object.keys(value).some(hasReplacement)) return true;
    for (const inner of Object.values(value)) {
      if (typeof inner === 'object' || (typeof inner === 'string' && inner.includes('\uFFFD'))) seen.add(inner);
    }
  }
  return false;
}

/** Other parsers replace invalid bytes by U+FFFD, which then cannot be told from a U+FFFD that was sent. */
const refuseReplaced = (type: Parameterized, options: ReadOptions) =>
  bodyTypeOf(type.value) === 'json'
    ? refusal({ jsonEncoding }, options, { code: 'json', params: { encoding: 'UTF-8' } })
    : refuseBytes(options, 'UTF-8');

function fromParsed(
  { parsed: data, uploads = [] }: Parsed,
  type: Parameterized,
  shape: () => Shape,
  options: ReadOptions,
): Result<Input> {
  if (ArrayBuffer.isView(data)) return fromBytes(data as Uint8Array, type, shape, options);
  if (data === undefined) return resultOf(asIs(data), []);
  const format = bodyTypeOf(type.value);
  // Objects from the application's parser for another type are accepted. Text is not: Fastify parses it by default.
  const isRefused = format ? !accepts(options, format) : typeof data === 'string' || !!options.bodyTypes;
  if (isRefused) return refuseMediaType(options);
  if (!format || format === 'json' || typeof data !== 'object' || !data) {
    return hasReplacement(data) ? refuseReplaced(type, options) : resultOf(asIs(data), []);
  }
  if (format === 'urlencoded' && Object.keys(data).some(isJsonText)) return refuseJsonAsForm(options);
  const sent =
    format === 'multipart' ? withUploads(data, uploads, shape(), options) : resultOf(Object.entries(data), []);
  if (!sent.isValid) return sent as Result<never>;
  if (hasReplacement(sent.value)) return refuseReplaced(type, options);
  // A parser that does not nest leaves `tags[]` as one name with a list.
  const fields = sent.value.flatMap(([name, value]): Field[] =>
    name.includes('[]') && Array.isArray(value) ? value.map((item) => [name, item]) : [[name, value]],
  );
  return nest(fields, shape(), options).map(asForm);
}

const sizeBehindParser = ({ parsed, uploads = [] }: Parsed): number =>
  uploads.reduce((size, { buffer }) => size + (buffer?.length ?? 0), parsedSize(parsed));

function fromSource(
  source: BodySource,
  request: Incoming,
  shape: () => Shape,
  options: ReadOptions,
): Eventually<Result<Input>> {
  const maxBytes = maxBytesOf(options);
  if ('refused' in source) return source.refused;
  // A body parser has applied its own limit, so `maxBytes` applies only if it was given.
  if (!('parsed' in source && options.maxBytes === undefined)) {
    const size = headerOf(request, 'content-length') ?? ('parsed' in source ? sizeBehindParser(source) : 0);
    if (Number(size) > maxBytes) return refuseSize(options, maxBytes);
  }
  if ('json' in source) {
    if (source.size > maxBytes) return refuseSize(options, maxBytes);
    return accepts(options, 'json') ? resultOf(asIs(source.json), []) : refuseMediaType(options);
  }
  const type = parameterized(headerOf(request, 'content-type'));
  if ('parsed' in source) return fromParsed(source, type, shape, options);
  if (!source.isInflated && isEncoded(request)) return refuseContentEncoding(options);
  if ('text' in source && source.text.includes('\uFFFD')) return refuseReplaced(type, options);

  const fromWhole = (bytes: Uint8Array) =>
    bytes.length > maxBytes ? refuseSize(options, maxBytes) : fromBytes(bytes, type, shape, options);
  if (!('read' in source)) return fromWhole('text' in source ? new TextEncoder().encode(source.text) : source.bytes);
  return readUntilAborted(source.read, options).then((read) =>
    read.isValid ? fromWhole(read.value) : (read as Result<never>),
  );
}

/** Reads a body by its Content-Type. */
export const readBody = (request: Incoming, shape: () => Shape, options: ReadOptions): Eventually<Result<Input>> =>
  after(request.body(), (source) => fromSource(source, request, shape, options));

/** The data in a JSON body, ahead of its check; none when `readBody` would refuse the bytes. */
export function decodeJson(bytes: Uint8Array, contentType: string | undefined): unknown {
  const charset = parameterized(contentType).parameters.get('charset') || undefined;
  const data = plainJson(bytes, charset);
  if (data !== undefined) return data;
  return charset && !strictDecoder(charset) ? undefined : readJson(bytes, undefined, charset).valueOr(undefined);
}
