import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const HEADLINE = 'MinLength, Range, Email, Positive, NonEmpty, parse';

/** The programs whose size is measured, each with the ceiling at which a test notices that it grew. */
export const programs = {
  lite: {
    title: '`verdict-dto/lite`',
    source: `export { ${HEADLINE} } from 'verdict-dto/lite';`,
    ceiling: 18_800,
  },
  main: {
    title: '`verdict-dto`',
    source: `export { ${HEADLINE} } from 'verdict-dto';`,
    ceiling: 34_700,
  },
  classValidator: {
    title: 'class-validator, class-transformer and reflect-metadata',
    source: `import 'reflect-metadata';
      export { plainToInstance } from 'class-transformer';
      export { MinLength, Min, Max, IsEmail, IsPositive, IsNotEmpty, validateSync } from 'class-validator';`,
  },
};

/** A program as esbuild bundles and minifies it for a browser, and its size after gzip. */
export async function bundle(source) {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    write: false,
  });
  const [{ text }] = outputFiles;
  return { text, bytes: gzipSync(text, { level: 9 }).length };
}
