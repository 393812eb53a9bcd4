import { expect, test } from 'vitest';
import { entries } from '../../entries.config.ts';
import { textOf } from '../docs/blocks.js';
import { declarations, exported, isDocumented, saysAny } from './public-api.js';

const namesOf = (entry) =>
  exported
    .filter((item) => item.entry === entry)
    .map(({ name }) => name)
    .sort();

test('the public API is the one that was promised', async () => {
  const lists = Object.keys(entries).map((entry) => `// ${entry}\n${namesOf(entry).join('\n')}\n`);
  await expect(`${[...lists, ...declarations()].join('\n')}\n`).toMatchFileSnapshot('public-api.txt');
});

test('lite has the exports of the main entry point', () => {
  expect(namesOf('lite')).toContain('parse');
  expect(namesOf('lite')).toEqual(namesOf('index'));
});

test('every export has a doc comment with an example', () => {
  expect(exported.filter((item) => !isDocumented(item)).map(({ entry, name }) => `${entry}: ${name}`)).toEqual([]);
});

test('the index of exports names each one, and no other', () => {
  const rules = [...textOf('docs/rules.md').matchAll(/^\| `([A-Z]\w*)\(/gm)].map(([, name]) => name);
  const cells = [...textOf('docs/exports.md').matchAll(/^\|.*?\|(.*)$/gm)].map(([, rest]) => rest).join();
  const listed = [...cells.matchAll(/`(\w+)`/g)].map(([, name]) => name);
  expect(new Set([...listed, ...rules, 'default'])).toEqual(new Set(exported.map(({ name }) => name)));
});

test('no declaration says any', () => {
  expect(saysAny('type Loose = Set<any>;')).toBe(true);
  expect(declarations().filter(saysAny)).toEqual([]);
});
