import { decodeWith } from '../../engine/decode.js';
import { type Result, resultOf } from '../../result/result.js';
import type { Field } from './nest.js';
import type { ReadOptions } from './options.js';
import { refuseBytes, refuseCharset } from './refusals.js';

/** A field whose text is still bytes. */
export interface RawField {
  readonly name: Uint8Array;
  readonly value: Uint8Array | File;
  /** The character set that this one value declares. */
  readonly charset?: string;
}

/** A decoder that refuses invalid bytes; none when the runtime does not know the character set. */
export function strictDecoder(charset: string): TextDecoder | undefined {
  try {
    // U+FEFF at the start of one value is a character that was sent, not a mark.
    return new TextDecoder(charset, { fatal: true, ignoreBOM: true });
  } catch {
    return undefined;
  }
}

/** The decoder for nearly every request. UTF-8 is never decoded as a stream, so calls can share it. */
export const UTF_8 = /* @__PURE__ */ strictDecoder('utf-8')!;

/** Decodes the names and values of fields, and never puts a replacement character in. */
export function decodeFields(raw: Iterable<RawField>, charset: string, options: ReadOptions): Result<Field[]> {
  const usual = strictDecoder(charset);
  if (!usual) return refuseCharset(options);
  const fields: Field[] = [];
  for (const field of raw) {
    const name = decodeWith(usual, field.name);
    if ('invalid' in name) return refuseBytes(options, name.invalid);
    const decoder = field.charset ? strictDecoder(field.charset) : usual;
    if (!decoder) return refuseCharset(options);
    const value = ArrayBuffer.isView(field.value) ? decodeWith(decoder, field.value) : { text: field.value };
    if ('text' in value) fields.push([name.text, value.text]);
    // One invalid value is enough to refuse the input, and the decoder may be left in the middle of a character.
    else return resultOf([...fields, [name.text, '', value.invalid]], []);
  }
  return resultOf(fields, []);
}
