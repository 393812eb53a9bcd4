import type { Path } from './path.js';

const KEY = /(?:^|(?!^)\.)([^.[\]]+)|\[(\d{1,9}|"(?:[^"\\\p{Cc}]|[\x7f-\x9f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")\]/guy;

/** Reads what `propertyOf` wrote; nothing for any other text. */
export function parseProperty(property: string): Path | undefined {
  const matches = [...property.matchAll(KEY)];
  if (matches.reduce((length, [text]) => length + text.length, 0) < property.length) return undefined;
  return matches.map(([, name, key]) => name ?? (key![0] === '"' ? (JSON.parse(key!) as string) : Number(key)));
}
