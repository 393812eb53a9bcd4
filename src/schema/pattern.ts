// JSON Schema reads a pattern as under the `u` flag and knows no other flags. Without `u` a character beyond U+FFFF is
// two halves, so `/^.{2}$/` takes "😀"; with it the same source does not.
import type { Keywords } from '../model/model.js';

/** Finds a character beyond U+FFFF. A validator without the `u` flag finds none, and reads the source as we do. */
const ASTRAL = '[^\\u0000-\\uFFFF]';

const TOKEN = /\[(?:\\.|[^\\\]])*\]|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|.)|\(\?<?[=!]|./gs;
const OTHER_MEANING = /\\(?:[pP]|u\{|u[dD][89a-fA-F])|[\ud800-\udfff]/;
const SEES_POSITIONS = /^(?:\\[B1-9k]|\(\?(?:!|<[=!]))/;

const isCharacter = (token = '') => /^(?:\[|\\[^bB1-9k]|[^$()*+?^{|}\\])/.test(token);
const takesHalf = (token = '') => isCharacter(token) && new RegExp(token).test('\ud83d');

/** `\@` and `\-` are plain characters without the `u` flag, and syntax errors with it. */
const withoutNeedlessEscapes = (token: string) =>
  token.replace(/\\(.)/gs, (escape, character: string) =>
    /[ !"#%&',:;<=>@_`~]/.test(character) || token === '\\-' ? plain(character) : escape,
  );

/** Those that could join their neighbours into syntax, as in `(?\:` or `{1\,2}`, stay escaped by number. */
const plain = (character: string) =>
  /[!,:<=>]/.test(character) ? `\\x${character.charCodeAt(0).toString(16)}` : character;

function compiles(source: string): boolean {
  try {
    new RegExp(source, 'u');
    return true;
  } catch {
    return false;
  }
}

/** Whether the token is repeated freely up to a whole character or the end, as in `[^@]+@`, and so splits no pair. */
function isOpenRun(tokens: readonly string[], index: number): boolean {
  const [token = '', quantifier = '', next, nextQuantifier = ''] = tokens.slice(index, index + 4);
  const isBounded =
    next === undefined ||
    next === '$' ||
    (isCharacter(next) && !takesHalf(next) && !/[*?{]/.test(nextQuantifier[0] ?? ''));
  return /^[*+]$/.test(quantifier) && isBounded && new RegExp(token, 'u').test('😀');
}

function readsAlike(tokens: readonly string[]): boolean {
  const isAnchored = tokens[0] === '^' && !tokens.includes('|');
  if (tokens.some((token) => SEES_POSITIONS.test(token))) return isAnchored && !tokens.some(takesHalf);
  return tokens.every((token, index) => !takesHalf(token) || isOpenRun(tokens, index));
}

/** Keywords that take all the text in which the pattern finds a match. A lone `pattern` takes just that text. */
export function patternKeywords({ source, flags, sticky, unicode }: RegExp): Keywords {
  if (/[imsv]/.test(flags)) return {};
  const anchored = sticky ? `^(?:${source})` : source;
  if (unicode) return { pattern: anchored };
  const tokens = (anchored.match(TOKEN) ?? []).map(withoutNeedlessEscapes);
  const pattern = tokens.join('');
  if (OTHER_MEANING.test(pattern) || !compiles(pattern)) return {};
  return readsAlike(tokens) ? { pattern } : { anyOf: [{ pattern }, { pattern: ASTRAL }] };
}
