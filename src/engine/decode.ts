/** Text from bytes, or the name of the encoding that they are not valid in. */
export type Decoded = { readonly text: string } | { readonly invalid: string };

/** The encoding that a byte-order mark names. */
function markedEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'UTF-8';
  if (first === 0xfe && second === 0xff) return 'UTF-16BE';
  return first === 0xff && second === 0xfe && (third !== 0 || fourth !== 0) ? 'UTF-16LE' : undefined;
}

/** JSON starts with an ASCII character, so a zero byte beside it shows UTF-16 and its byte order. */
function sniffedEncoding([first, second]: Uint8Array): string | undefined {
  if (first === 0 && second) return 'UTF-16BE';
  return first && second === 0 ? 'UTF-16LE' : undefined;
}

/**
 * Decodes bytes by their byte-order mark, else as `declared`, else as UTF-16 or UTF-8 by their look. It never puts a
 * replacement character in. Throws a RangeError when `declared` is no encoding that the runtime knows.
 */
export function decode(bytes: Uint8Array, declared?: string): Decoded {
  const needsByteOrder = declared === undefined || /^utf-?16$/i.test(declared);
  const encoding =
    markedEncoding(bytes) ?? (needsByteOrder ? sniffedEncoding(bytes) : undefined) ?? declared ?? 'UTF-8';
  return decodeWith(new TextDecoder(encoding, { fatal: true }), bytes);
}

/** Decodes bytes with a decoder that is `fatal`. */
export function decodeWith(decoder: TextDecoder, bytes: Uint8Array): Decoded {
  // Unless it streams, Node 20 reads windows-1252 as Latin-1, which turns the euro sign into a control character.
  const stream = decoder.encoding !== 'utf-8';
  try {
    return { text: decoder.decode(bytes, { stream }) + (stream ? decoder.decode() : '') };
  } catch {
    return { invalid: decoder.encoding.toUpperCase() };
  }
}
