import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = resolve(fileURLToPath(import.meta.url), '../../..');

export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(`${root}/docs`)
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

export const textOf = (page) => readFileSync(`${root}/${page}`, 'utf8');

/** A page without its code blocks. */
export const proseOf = (page) => textOf(page).replace(/^ *```[^]*?^ *```$/gm, '');

/** The files and headings that a page links to, with paths from the root. */
export const linksOf = (page) =>
  [
    ...proseOf(page)
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\((?!https?:)([^)]+)\)/g),
  ].map(([, link]) => {
    const [file, anchor] = link.split('#');
    return { file: file ? join(dirname(page), file) : page, anchor };
  });

/**
 * The TypeScript blocks of a page. After the language, `legacy` asks for experimentalDecorators and `no-run` for
 * compiling only. A block runs as a module of its own, and must print what its `// prints:` comments say.
 */
export function blocksOf(page) {
  const text = textOf(page);
  return [...text.matchAll(/^ *```(tsx?)\b(.*)\n([^]*?)^ *```$/gm)].map((match) => {
    const [, language, flags, code] = match;
    const line = text.slice(0, match.index).split('\n').length;
    return {
      title: `${page}:${line}`,
      file: `${page.replace(/\W/g, '-')}-${line}.${language}`,
      code,
      legacy: flags.includes('legacy'),
      runs: language === 'ts' && !flags.includes('no-run'),
      prints: [...code.matchAll(/\/\/ prints: (.*)$/gm)].map(([, printed]) => printed.trim()),
    };
  });
}
