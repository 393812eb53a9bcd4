const SPACE = /[ \t\n\r]*/y;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
// eslint-disable-next-line no-control-regex -- JSON forbids exactly these characters inside a string
const PLAIN_CHARACTERS = /[^"\\\u0000-\u001f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/**
 * The offset at which a text stops being JSON. Runtimes word their own syntax errors differently, not all give a
 * position, and some quote the input. This loops where a parser would recurse, so no depth of nesting stops it.
 */
function errorOffset(text: string): number {
  let at = 0;
  const skip = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const found = pattern.test(text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const take = (character: string) => skip(SPACE) && text[at] === character && ++at > 0;
  const restOfString = () => {
    while (skip(PLAIN_CHARACTERS) && skip(ESCAPE));
    return text[at] === '"' && ++at > 0;
  };
  const key = () => take('"') && restOfString() && take(':');

  const closers: string[] = [];
  for (;;) {
    if (take('[')) {
      if (!take(']')) {
        closers.push(']');
        continue;
      }
    } else if (take('{')) {
      if (!take('}')) {
        if (!key()) return at;
        closers.push('}');
        continue;
      }
    } else if (!(take('"') ? restOfString() : skip(LITERAL))) return at;

    while (closers.length && take(closers.at(-1)!)) closers.pop();
    skip(SPACE);
    if (!closers.length || !take(',') || (closers.at(-1) === '}' && !key())) return at;
  }
}

/** Where a text that `JSON.parse` refused goes wrong, counted from 1 as an editor does. */
export function syntaxErrorPosition(text: string): { line: number; column: number } {
  const offset = errorOffset(text);
  let line = 1;
  let lineStart = 0;
  for (let index = 0; index < offset; index++) {
    if (text[index] === '\n' || (text[index] === '\r' && text[index + 1] !== '\n')) {
      line++;
      lineStart = index + 1;
    }
  }
  return { line, column: offset - lineStart + 1 };
}
