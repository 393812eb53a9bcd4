import { expect, test } from 'vitest';
import { entries } from '../../entries.config.ts';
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

test('no declaration says any', () => {
  expect(saysAny('type Loose = Set<any>;')).toBe(true);
  expect(declarations().filter(saysAny)).toEqual([]);
});
