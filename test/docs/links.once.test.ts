import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { linksOf, pages, proseOf, root, textOf } from './blocks.js';

const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

const leadsNowhere = ({ file, anchor }) =>
  !existsSync(join(root, file)) || (anchor !== undefined && !anchorsOf(file).includes(anchor));

test.each(pages)('the links of %s lead somewhere', (page) => {
  expect(linksOf(page).filter(leadsNowhere)).toEqual([]);
});

test('the README lists every page', () => {
  const readme = textOf('README.md');
  expect(pages.filter((page) => page !== 'README.md' && !readme.includes(`](${page})`))).toEqual([]);
});

test('every script that a page names exists', () => {
  const { scripts } = JSON.parse(textOf('package.json'));
  // The guide names the scripts of the reader's project.
  const named = pages
    .filter((page) => page !== 'docs/getting-started.md')
    .flatMap((page) => [...textOf(page).matchAll(/npm run ([\w:-]+)/g)].map(([, name]) => name));
  expect(named).toContain('bench');
  expect(named.filter((name) => !(name in scripts))).toEqual([]);
});
