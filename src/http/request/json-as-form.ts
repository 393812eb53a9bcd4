// `curl -d` and jQuery label any body as a form. JSON read that way is one odd name, and every member seems absent.
import { decode } from '../../engine/decode.js';
import { readJson } from '../../engine/parse-json.js';

const OBJECT_START = /^[\s[]*\{\s*["}]/;
/** What is left of an object when a shell has eaten its quotes. */
const UNQUOTED_OBJECT = /^\s*'?\{[^=]*\}'?\s*$/;

/** A list, other than `[]` and `[0]`, which are names in the form for a list. */
const LIST_START = /^\s*\[(?!\d*\]$)/;

/** Whether the text of a form, or a name that a parser has made of it, is JSON. */
export const isJsonText = (text: string): boolean =>
  OBJECT_START.test(text) || UNQUOTED_OBJECT.test(text) || (LIST_START.test(text) && readJson(text).isValid);

/** Whether a form body is JSON. The first byte rules that out for most forms. */
export function isJsonBytes(bytes: Uint8Array): boolean {
  if (/[\w%]/.test(String.fromCharCode(bytes[0] ?? 0))) return false;
  const decoded = decode(bytes);
  return isJsonText('text' in decoded ? decoded.text : new TextDecoder().decode(bytes));
}
