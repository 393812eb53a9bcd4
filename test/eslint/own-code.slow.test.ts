import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { blocksOf, pages } from '../docs/blocks.js';
import { project, root } from './lint.js';

const samples = readdirSync(`${root}samples`, { recursive: true, encoding: 'utf8' })
  .map((name) => `samples/${name.replaceAll('\\', '/')}`)
  .filter((name) => /(?<!\.d)\.tsx?$/.test(name) && !/\/(dist|node_modules|\.next)\//.test(name))
  .map((name) => ({ name, code: readFileSync(root + name, 'utf8'), legacy: name.includes('nest') }));

const blocks = pages
  .filter((page) => page !== 'CONTRIBUTING.md')
  .flatMap(blocksOf)
  .map(({ file, code, legacy }) => ({ name: `test/eslint/${file}`, code, legacy }));

it.each([true, false])('finds nothing in the samples and docs, with experimentalDecorators %s', (legacy) => {
  const files = [...samples, ...blocks].filter((file) => file.legacy === legacy);
  const control = {
    name: 'test/eslint/control.ts',
    code: "import { Url } from 'verdict-dto'; class A { @Url() a?: string }",
  };
  const { lint } = project(Object.fromEntries([...files, control].map(({ name, code }) => [name, code])), {
    experimentalDecorators: legacy,
    emitDecoratorMetadata: legacy,
  });
  expect(lint(control.name)).toHaveLength(1);
  // A file may switch off rules of other plugins, which this run does not know.
  const found = files.flatMap(({ name }) =>
    lint(name)
      .filter(({ ruleId, fatal }) => fatal ?? ruleId?.startsWith('verdict-dto/'))
      .map(({ line, message }) => `${name}:${line} ${message}`),
  );
  expect(found).toEqual([]);
});
