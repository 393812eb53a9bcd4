import { fileURLToPath } from 'node:url';
import swc from 'unplugin-swc';
import { defineConfig } from 'vitest/config';
import { entries } from './entries.config.ts';

const alias = Object.entries(entries).map(([name, file]) => ({
  find: new RegExp(name === 'index' ? '^verdict-dto$' : `^verdict-dto/${name}$`),
  replacement: fileURLToPath(new URL(file, import.meta.url)),
}));

const legacyDecorators = { oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } } };
const standardDecorators = {
  oxc: false as const,
  plugins: [
    swc.vite({
      tsconfigFile: false,
      jsc: {
        target: 'es2022',
        parser: { syntax: 'typescript', decorators: true },
        transform: { decoratorVersion: '2023-11' },
      },
    }),
  ],
};

// A file's name says where it can run. `*.legacy.test.ts` needs experimentalDecorators; `*.once.test.ts` starts
// processes or uses a library that itself needs `new Function`. Every other file runs in legacy, standard and closures.
const legacyOnly = 'test/**/*.legacy.test.ts';
const onceOnly = 'test/**/*.once.test.ts';

// A slow file runs once, and not in `npm test`.
const slow = ['test/**/*.slow.test.ts'];

function project(
  name: string,
  decorators: object,
  exclude: string[],
  execArgv: string[] = [],
  include = ['test/**/*.test.ts'],
) {
  return {
    ...decorators,
    resolve: { alias },
    test: {
      name,
      include,
      exclude: ['test/browser/**', 'test/install/**', 'test/runtimes/**', 'test/templates/**', ...exclude],
      execArgv,
      testTimeout: 60_000,
      hookTimeout: 120_000,
    },
  };
}

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      project('legacy', legacyDecorators, slow),
      project('standard', standardDecorators, [legacyOnly, onceOnly, ...slow]),
      project('closures', legacyDecorators, [onceOnly, ...slow], ['--disallow-code-generation-from-strings']),
      project('slow', legacyDecorators, [], [], slow),
    ],
  },
});
