import { decode, type Decoded } from '../engine/decode.js';
import { bytesOf } from '../engine/parse-json.js';
import type { Locale } from '../locales/locale.js';
import type { Params } from '../result/message.js';
import { type Result, resultOf } from '../result/result.js';
import { xmlMessage } from './messages.js';

/** XML as text, or as bytes in the encoding that it marks or declares. */
export type XmlSource = string | ArrayBufferView | ArrayBuffer;

/** The encoding in an XML declaration that can be read as ASCII. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 256));
  const name = /^<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/.exec(start)?.[1];
  // Bytes that read as ASCII are not UTF-16, though a document saved from a .NET string declares that.
  return name && /^utf-?16/i.test(name) ? undefined : name;
}

/** A document's first character is below U+0100 or is a byte-order mark, so UTF-32 has two zero bytes side by side. */
const isUtf32 = ([a, b, c, d]: Uint8Array) => (a === 0 && b === 0) || (c === 0 && d === 0);

function decodeXml(bytes: Uint8Array): Decoded | { readonly unsupported: string } {
  if (isUtf32(bytes)) return { unsupported: 'UTF-32' };
  const declared = declaredEncoding(bytes);
  try {
    return decode(bytes, declared);
  } catch {
    return { unsupported: declared! };
  }
}

const isLongerThan = (text: string, maxBytes: number) =>
  text.length > maxBytes || (text.length * 3 > maxBytes && new TextEncoder().encode(text).length > maxBytes);

/** The text of a document, without a byte-order mark and with the line ends of XML 1.0 section 2.11. */
export function textOf(source: XmlSource, maxBytes: number, locale?: Locale): Result<string> {
  const refuse = (code: Parameters<typeof xmlMessage>[0], params: Params = {}) =>
    resultOf('', [xmlMessage(code, params, { locale })]);

  const bytes = bytesOf(source);
  if (!bytes && typeof source !== 'string') return refuse('xmlSource');
  if (bytes ? bytes.length > maxBytes : isLongerThan(source as string, maxBytes))
    return refuse('tooLarge', { maxBytes });
  const decoded = bytes ? decodeXml(bytes) : { text: source as string };
  if ('unsupported' in decoded) return refuse('xmlCharset', { encoding: decoded.unsupported });
  if ('invalid' in decoded) return refuse('xmlEncoding', { encoding: decoded.invalid });
  // Half a surrogate pair would become U+FFFD on its way to libxml2.
  if (!bytes && /\p{Cs}/u.test(decoded.text)) return refuse('xmlEncoding', { encoding: 'Unicode' });
  return resultOf(decoded.text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'), []);
}

const SKIPPED = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
  ['</', '>'],
] as const;

/** Where each start tag, and a DOCTYPE, begins. No attribute and no text can hold a `<`. */
export function* tagsIn(text: string): Generator<{ readonly offset: number; readonly line: number }> {
  let line = 1;
  let lineEnd = text.indexOf('\n');
  for (let offset = text.indexOf('<'); offset >= 0; offset = text.indexOf('<', offset + 1)) {
    const skipped = SKIPPED.find(([start]) => text.startsWith(start, offset));
    if (skipped) {
      offset = text.indexOf(skipped[1], offset + skipped[0].length);
      if (offset < 0) return;
      continue;
    }
    for (; lineEnd >= 0 && lineEnd < offset; lineEnd = text.indexOf('\n', lineEnd + 1)) line++;
    yield { offset, line };
  }
}

/** The line of a document's DOCTYPE, found before parsing so that no entity is ever expanded. */
export function doctypeLine(text: string): number | undefined {
  const [first] = tagsIn(text);
  return first && text.startsWith('<!DOCTYPE', first.offset) ? first.line : undefined;
}
