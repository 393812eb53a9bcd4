import { json, jsonEncoding, typeString } from '../locales/english.js';
import type { Locale, Wording } from '../locales/locale.js';
import type { Infer, Target } from '../model/rule-types.js';
import type { ParseOptions } from '../model/runtime.js';
import type { Params } from '../result/message.js';
import { type Result, resultOf } from '../result/result.js';
import { decode } from './decode.js';
import { syntaxErrorPosition } from './json-syntax.js';
import { parse, syncPlanOf } from './parse.js';
import { NO_OPTIONS } from './plan.js';
import { engineFailure, messageOf } from './report.js';

/** JSON as text, or as bytes in UTF-8 or UTF-16. */
export type JsonSource = string | ArrayBufferView | ArrayBuffer;

/** The bytes of a buffer or a view; nothing for any other value. */
export function bytesOf(source: unknown): Uint8Array | undefined {
  try {
    if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
    return source instanceof ArrayBuffer ? new Uint8Array(source) : undefined;
  } catch {
    // A buffer that was transferred away, or a revoked proxy.
    return undefined;
  }
}

/** The data in JSON text or bytes, or a `json` error. `charset` is the encoding that the bytes were declared in. */
export function readJson(source: JsonSource, locale?: Locale, charset?: string): Result<unknown> {
  const refuse = (text: Wording, params?: Params) =>
    resultOf(undefined, [messageOf(engineFailure(text, { code: 'json', params }), [], locale)]);

  const bytes = bytesOf(source);
  const decoded = bytes ? decode(bytes, charset) : { text: source };
  if ('invalid' in decoded) return refuse({ jsonEncoding }, { encoding: decoded.invalid });
  if (typeof decoded.text !== 'string') return refuse({ typeString });
  const text = decoded.text.replace(/^\uFEFF/, '');
  try {
    return resultOf(JSON.parse(text) as unknown, []);
  } catch {
    return refuse({ json }, syntaxErrorPosition(text));
  }
}

/**
 * `parse`, from JSON text or bytes (UTF-8 or UTF-16, with a byte-order mark or not). Bad syntax is a `json` error with
 * a line and a column.
 *
 * @example
 * const result = parseJson(Settings, await readFile('settings.json'));
 */
export function parseJson<T extends Target>(target: T, source: JsonSource, options?: ParseOptions): Result<Infer<T>> {
  // A mistake in the target must show on the first call, also when the text is bad.
  syncPlanOf(target, 'parse', options ?? NO_OPTIONS);
  const data = readJson(source, options?.locale);
  return data.isValid ? parse(target, data.value, options) : (data as Result<never>);
}
