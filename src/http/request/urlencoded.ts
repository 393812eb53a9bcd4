import { decode, decodeWith } from '../../engine/decode.js';
import { type Result, resultOf } from '../../result/result.js';
import { decodeFields, type RawField, strictDecoder, UTF_8 } from './fields.js';
import type { Field } from './nest.js';
import type { ReadOptions } from './options.js';
import { refuseBytes } from './refusals.js';

const AMPERSAND = 0x26;
const EQUALS = 0x3d;
const PERCENT = 0x25;
const PLUS = 0x2b;
const SPACE = 0x20;

const hexDigit = (byte = 0) => parseInt(String.fromCharCode(byte), 16);

/**
 * The URL Standard's parser up to the point where it decodes, which `URLSearchParams` does with replacement
 * characters and in UTF-8 only. A `%` that starts no escape stays as it is.
 */
function* rawFields(bytes: Uint8Array): Generator<RawField> {
  const unescaped = new Uint8Array(bytes.length);
  let start = 0;
  let end = 0;
  let nameEnd: number | undefined;
  for (let at = 0; at <= bytes.length; at++) {
    const byte = bytes[at] ?? AMPERSAND;
    if (byte === AMPERSAND) {
      if (end > start || nameEnd !== undefined) {
        yield { name: unescaped.subarray(start, nameEnd ?? end), value: unescaped.subarray(nameEnd ?? end, end) };
      }
      start = end;
      nameEnd = undefined;
    } else if (byte === EQUALS && nameEnd === undefined) {
      nameEnd = end;
    } else {
      const escaped = byte === PERCENT ? hexDigit(bytes[at + 1]) * 16 + hexDigit(bytes[at + 2]) : NaN;
      if (escaped >= 0) at += 2;
      unescaped[end++] = escaped >= 0 ? escaped : byte === PLUS ? SPACE : byte;
    }
  }
}

function decodeEscapes(text: string): string {
  const spaced = text.includes('+') ? text.replace(/\+/g, ' ') : text;
  return spaced.includes('%') ? decodeURIComponent(spaced) : spaced;
}

/** The fast path, for text whose escapes are all valid UTF-8. Gives nothing for any other text. */
function wellFormedFields(text: string): Result<Field[]> | undefined {
  const fields: Field[] = [];
  try {
    // `split` would call into the runtime, which costs more than this loop.
    for (let start = 0, end; start < text.length; start = end + 1) {
      end = text.indexOf('&', start);
      if (end < 0) end = text.length;
      const pair = text.slice(start, end);
      const at = pair.indexOf('=');
      if (at >= 0) fields.push([decodeEscapes(pair.slice(0, at)), decodeEscapes(pair.slice(at + 1))]);
      else if (pair) fields.push([decodeEscapes(pair), '']);
    }
  } catch {
    return undefined;
  }
  return resultOf(fields, []);
}

/** The fields of a URL-encoded body. */
export function urlencodedFields(bytes: Uint8Array, charset = 'utf-8', options: ReadOptions): Result<Field[]> {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) {
    return decodeFields(rawFields(bytes.subarray(3)), 'utf-8', options);
  }
  const text = charset.toLowerCase() === 'utf-8' && decodeWith(UTF_8, bytes);
  const fields = text && 'text' in text && wellFormedFields(text.text);
  if (fields) return fields;
  const isMarked = (first === 0xfe && second === 0xff) || (first === 0xff && second === 0xfe);
  if (!isMarked && !strictDecoder(charset)?.encoding.startsWith('utf-16')) {
    return decodeFields(rawFields(bytes), charset, options);
  }
  // In UTF-16 even the separators are other bytes, so the text comes first.
  const decoded = decode(bytes, isMarked ? undefined : charset);
  if ('invalid' in decoded) return refuseBytes(options, decoded.invalid);
  return decodeFields(rawFields(new TextEncoder().encode(decoded.text)), 'utf-8', options);
}

/** The fields in the query of a URL or of a request target. */
export function queryFields(url: string, options: ReadOptions): Result<Field[]> {
  const query = /^[^?#]*\?([^#]*)/.exec(url)?.[1] ?? '';
  return wellFormedFields(query) ?? decodeFields(rawFields(new TextEncoder().encode(query)), 'utf-8', options);
}
