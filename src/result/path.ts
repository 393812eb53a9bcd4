/**
 * Where a value sits in the input: object keys as the client sent them, and list indexes.
 *
 * @example
 * const path: Path = ['lines', 0, 'sku'];
 */
export type Path = readonly (string | number)[];

/** Spells a path for people and forms. A key that would read as two keys is quoted, so that no two paths collide. */
export function propertyOf(path: Path): string {
  let property = '';
  for (const key of path) {
    if (typeof key === 'number') property += `[${key}]`;
    else if (/^$|[.[\]]/.test(key)) property += `[${JSON.stringify(key)}]`;
    else property += property ? `.${key}` : key;
  }
  return property;
}

/** As much of a path as fits in `room` characters. Half a key would point at nothing, so it stops at the key's holder. */
export function boundedPath(path: Path, room = 2048): Path {
  const end = path.findIndex((key) => (room -= String(key).length + 1) < 0);
  return end < 0 ? path : path.slice(0, end);
}
