import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';

/** The source files that a file imports or exports from, for values or for types. */
const importsOf = (file: string): string[] =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '.ts')));

/** A shortest way from `start` back to itself, if there is one. */
function circleFrom(start: string, next: (file: string) => string[]): string | undefined {
  const ways = new Map([[start, start]]);
  for (const [file, way] of ways) {
    for (const imported of next(file)) {
      if (imported === start) return `${way} > ${start}`;
      if (!ways.has(imported)) ways.set(imported, `${way} > ${imported}`);
    }
  }
  return undefined;
}

describe('circles of imports, type imports included', () => {
  it('are found', () => {
    const graph: Record<string, string[]> = { a: ['b', 'c'], b: [], c: ['d'], d: ['a'] };
    expect(circleFrom('a', (file) => graph[file]!)).toBe('a > c > d > a');
    expect(importsOf(join('src', 'model', 'spec.ts'))).toContain(join('src', 'model', 'model.ts'));
  });

  it.each(['src/model', 'src/result'])('do not pass through %s', (folder) => {
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
    expect(files.flatMap((name) => circleFrom(join(folder, name), importsOf) ?? [])).toEqual([]);
  });
});
