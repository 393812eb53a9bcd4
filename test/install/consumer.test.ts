import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { blocksOf, linksOf, pages, root } from '../docs/blocks.js';

const [example] = blocksOf('README.md');

async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

const sources = {
  'npm pack': async (project) => {
    const printed = await run(root, 'npm', 'pack', '--pack-destination', project);
    return join(project, printed.trim().split('\n').at(-1));
  },
  'a git URL': async () => `git+${pathToFileURL(root)}#${(await run(root, 'git', 'rev-parse', 'HEAD')).trim()}`,
};

const legacy = { experimentalDecorators: true, emitDecoratorMetadata: true };
const setups = [
  ['ESM with standard decorators', 'mts', { module: 'nodenext' }],
  ['ESM with experimentalDecorators', 'mts', { module: 'nodenext', ...legacy }],
  ['CJS with standard decorators', 'cts', { module: 'nodenext' }],
  [
    'CJS under moduleResolution node10',
    'cts',
    { module: 'commonjs', moduleResolution: 'node10', ignoreDeprecations: '6.0', ...legacy },
  ],
];

describe.each(Object.keys(sources))('a project outside the checkout, installed from %s', (source) => {
  let project;
  beforeAll(async () => {
    project = mkdtempSync(join(tmpdir(), 'verdict-consumer-'));
    writeFileSync(join(project, 'package.json'), '{ "private": true }');
    await run(project, 'npm', 'install', '--no-audit', '--prefer-offline', await sources[source](project));
  });
  afterAll(() => rmSync(project, { recursive: true }));

  test('holds every file that the manual links to', () => {
    const files = pages.flatMap(linksOf).map(({ file }) => file);
    expect(files).toContain('docs/images/order-form.png');
    expect(files.filter((file) => !existsSync(join(project, 'node_modules/verdict-dto', file)))).toEqual([]);
  });

  test.each(setups)("runs the README's example as %s", async (_, extension, options) => {
    const compilerOptions = { strict: true, target: 'es2022', types: [], ...options };
    writeFileSync(join(project, `main.${extension}`), example.code);
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: [`main.${extension}`] }));
    await run(project, process.execPath, join(root, 'node_modules/typescript/bin/tsc'));
    const printed = await run(project, process.execPath, `main.${extension.replace('t', 'j')}`);
    expect(example.prints).not.toEqual([]);
    expect(printed.trim().split('\n')).toEqual(example.prints);
  });
});
