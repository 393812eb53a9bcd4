// Makes up text for a regular expression. Look-arounds and back-references are passed over, so the caller has to test it.

const TOKEN =
  /\[(?:\\.|[^\\\]])*\]|\\[pP]\{[^}]*\}|\\u\{[^}]*\}|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|k<[^>]*>|.)|\((?:\?(?:<?[=!]|<[^>]*>|[a-z-]*:))?|(?:[*+?]|\{\d+(?:,\d*)?\})\??|./gsu;

const QUANTIFIER = /^(?:([*+?])|\{(\d+)(?:(,)(\d*))?\})/;
const MATCHES_NO_TEXT = /^(?:[$^]|\\[bB1-9]|\\k<.*)$/;

/** In the order in which they are tried, with one letter each of some other scripts. */
const CHARACTERS = [
  ...'abcxyzABCXYZ1234567890defghijklmnopqrstuvwDEFGHIJKLMNOPQRSTUVW-_. !"#$%&\'()*+,/:;<=>?@[\\]^`{|}~éÉαаאا中あア가😀\t\n',
];

/** Repeats can nest, and nobody reads a longer example. */
export const MAX_TEXT = 2000;

function characterFor(token: string, flags: string, position: number): string {
  if (/^[^.[\\]/.test(token)) return token;
  const pattern = new RegExp(`^${token}$`, flags.replace(/[^isuv]/g, ''));
  const escaped = /\\(?:u\{?|x)([\da-f]{2,5})/i.exec(token)?.[1];
  const pool = [...CHARACTERS, ...token, ...(escaped ? [String.fromCodePoint(parseInt(escaped, 16))] : [])];
  const fitting = pool.filter((character) => pattern.test(character));
  return fitting[position % Math.min(fitting.length, 3)] ?? '';
}

/** How often a token stands: `repeats` times where its quantifier leaves the choice. */
function countFor(quantifier: string | undefined, repeats: number): number | undefined {
  const [found, sign, least, comma, most] = QUANTIFIER.exec(quantifier ?? '') ?? [];
  if (!found) return undefined;
  const min = sign ? Number(sign === '+') : Number(least);
  const max = sign === '?' ? 1 : sign || (comma && !most) ? Infinity : Number(most ?? least);
  return Math.min(Math.max(repeats, min), max, MAX_TEXT);
}

/** Text that the pattern is likely to match, with each open repeat taken `repeats` times. Another `shift` picks other characters. */
export function textFor({ source, flags }: Pick<RegExp, 'source' | 'flags'>, repeats: number, shift = 0): string {
  const tokens: readonly string[] = source.match(TOKEN) ?? [];
  let index = 0;

  /** Reads up to the end of a group, and gives the text of its first alternative. */
  function group(): string {
    let text = '';
    let isFirst = true;
    while (index < tokens.length) {
      const token = tokens[index++]!;
      if (token === ')') break;
      if (token === '|') isFirst = false;
      const inner = token.startsWith('(') ? group() : undefined;
      const count = countFor(tokens[index], inner === undefined ? repeats : Math.min(repeats, 1));
      if (count !== undefined) index++;
      if (!isFirst || MATCHES_NO_TEXT.test(token) || /^\(\?<?[=!]/.test(token)) continue;
      for (let turn = 0; turn < (count ?? 1) && text.length < MAX_TEXT; turn++) {
        text += inner ?? characterFor(token, flags, turn + shift);
      }
    }
    return text;
  }

  try {
    return group();
  } catch {
    // A token that is no pattern by itself, such as a nested class under the `v` flag.
    return '';
  }
}
