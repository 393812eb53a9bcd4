// RFC 7578. `Response.formData` is no use here: it reads every field as UTF-8, and puts replacement characters in.
import { decodeWith } from '../../engine/decode.js';
import type { Result } from '../../result/result.js';
import { decodeFields, type RawField, strictDecoder } from './fields.js';
import { type Parameterized, parameterized } from './media-type.js';
import { type Field, fileOf } from './nest.js';
import type { ReadOptions } from './options.js';
import { refuseBytes, refuseCharset, refuseContentEncoding, refuseForm } from './refusals.js';

interface BodyPart {
  readonly name: string;
  readonly headers: ReadonlyMap<string, string>;
  readonly disposition: Parameterized;
  readonly content: Uint8Array;
}

const MAX_HEADER_BYTES = 8192;
/** RFC 2046 allows 70 characters; some clients go a little over. */
const MAX_BOUNDARY = 256;

/** One character for each byte, so that text can be searched before its encoding is known. */
function byteText(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 4096) text += String.fromCharCode(...bytes.subarray(at, at + 4096));
  return text;
}

const textBytes = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));

const unescapeBytes = (text: string, escapes: RegExp) =>
  textBytes(text.replace(escapes, (escape) => String.fromCharCode(parseInt(escape.slice(1), 16))));

/** HTML escapes just these three in a name. */
const nameBytes = (name: string) => unescapeBytes(name, /%(?:22|0D|0A)/g);

function indexOf(bytes: Uint8Array, needle: Uint8Array, from: number): number {
  for (let at = bytes.indexOf(needle[0]!, from); at >= 0; at = bytes.indexOf(needle[0]!, at + 1)) {
    if (needle.every((byte, offset) => bytes[at + offset] === byte)) return at;
  }
  return -1;
}

const CARRIAGE_RETURN = 13;
const BLANK_LINE = /* @__PURE__ */ Uint8Array.of(13, 10, 13, 10);

/** Reads what lies between two boundaries, from the end of the first. */
function partOf(bytes: Uint8Array): BodyPart | undefined {
  const headEnd = indexOf(bytes.subarray(0, MAX_HEADER_BYTES), BLANK_LINE, 0);
  if (headEnd < 0) return undefined;
  const [padding, ...lines] = byteText(bytes.subarray(0, headEnd)).split(/\r\n(?![ \t])/);
  if (padding!.trim()) return undefined;
  const headers = new Map<string, string>();
  for (const line of lines) {
    const colon = line.indexOf(':');
    const header = line.slice(0, colon).toLowerCase();
    if (colon < 1 || (headers.has(header) && header.startsWith('content-'))) return undefined;
    const value = line.slice(colon + 1).replaceAll('\r\n', '');
    // A lone CR or LF outside quotes would hide the header that follows it.
    if (/[\r\n]/.test(header + value.replace(/"[^"]*"/g, ''))) return undefined;
    headers.set(header, value);
  }
  const disposition = parameterized(headers.get('content-disposition'));
  const name = disposition.parameters.get('name');
  if (disposition.value !== 'form-data' || disposition.isAmbiguous || name === undefined) return undefined;
  return { name, headers, disposition, content: bytes.subarray(headEnd + BLANK_LINE.length) };
}

/** The parts of a body; none when it breaks the syntax or lacks its closing boundary. */
function partsOf(bytes: Uint8Array, boundary: string): BodyPart[] | undefined {
  // Boundaries are found loosely and then checked strictly, because a missed one would silently lose a field.
  const delimiter = textBytes(`\n--${boundary}`);
  const opening = delimiter.subarray(1);
  // `indexOf` is quick only for a needle whose first byte does not come again in it.
  const first = opening.every((byte, at) => bytes[at] === byte) ? 0 : byteText(bytes).indexOf(`--${boundary}`);
  // The first boundary follows nothing, a byte-order mark, or the line break that ends a preamble.
  if (first < 0 || !/^(\xEF\xBB\xBF)?$|\n$/.test(byteText(bytes.subarray(0, first)))) return undefined;
  const parts: BodyPart[] = [];
  let at = first + opening.length;
  while (byteText(bytes.subarray(at, at + 2)) !== '--') {
    const end = indexOf(bytes, delimiter, at);
    const part = bytes[end - 1] === CARRIAGE_RETURN ? partOf(bytes.subarray(at, end - 1)) : undefined;
    if (!part) return undefined;
    parts.push(part);
    at = end + delimiter.length;
  }
  // Other text on this line would mean that a value was cut short by something that only looks like the end.
  const rest = byteText(bytes.subarray(at + 2, at + MAX_BOUNDARY));
  return /^[ \t]*([\r\n]|$)/.test(rest) ? parts : undefined;
}

/** The bytes of a part's file name. RFC 7578 forbids `filename*`, but .NET sends it beside a name it has mangled. */
function fileNameOf({ parameters }: Parameterized): Uint8Array | undefined {
  const extended = /^utf-8'[^']*'(.*)$/i.exec(parameters.get('filename*') ?? '')?.[1];
  if (extended !== undefined) return unescapeBytes(extended, /%[\da-f]{2}/gi);
  const plain = parameters.get('filename');
  return plain === undefined ? undefined : nameBytes(plain);
}

/** The fields of a multipart body, with a `File` for each upload. */
export function multipartFields(bytes: Uint8Array, type: Parameterized, options: ReadOptions): Result<Field[]> {
  const boundary = !type.isAmbiguous && type.parameters.get('boundary');
  const parts = boundary && boundary.length <= MAX_BOUNDARY ? partsOf(bytes, boundary) : undefined;
  if (!parts) return refuseForm(options);

  const named = parts.find((part) => part.name === '_charset_')?.content;
  const charset = type.parameters.get('charset') || (named?.length ? byteText(named) : 'utf-8');
  const decoder = strictDecoder(charset);
  if (!decoder) return refuseCharset(options);

  const fields: RawField[] = [];
  for (const { name, headers, disposition, content } of parts) {
    if (!/^\s*(7bit|8bit|binary)\s*$/i.test(headers.get('content-transfer-encoding') ?? 'binary')) {
      return refuseContentEncoding(options);
    }
    const { value: mediaType, parameters } = parameterized(headers.get('content-type'));
    const written = fileNameOf(disposition);
    // A file input that was left empty sends a nameless, empty file: a blank, like any other empty field.
    if (!written || (!written.length && !content.length)) {
      fields.push({ name: nameBytes(name), value: content, charset: parameters.get('charset') });
      continue;
    }
    const fileName = decodeWith(decoder, written);
    if ('invalid' in fileName) return refuseBytes(options, fileName.invalid);
    fields.push({ name: nameBytes(name), value: fileOf(content, fileName.text, mediaType || 'text/plain') });
  }
  return decodeFields(fields, charset, options);
}
