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

// `npm test` leaves out the slow files, which run once, and the engine's property tests, which run in every mode.
const properties = 'test/engine/properties/{promises,mixed}.test.ts';
const slow = 'test/**/*.slow.test.ts';

function project(name: string, decorators: object, include: string[], exclude: string[], more: object = {}) {
  return {
    ...decorators,
    resolve: { alias },
    test: {
      name,
      include,
      exclude: ['test/browser/**', 'test/install/**', 'test/runtimes/**', 'test/templates/**', ...exclude],
      testTimeout: 60_000,
      hookTimeout: 120_000,
      ...more,
    },
  };
}

const all = ['test/**/*.test.ts'];

// Loading the source takes longer than most files' tests. Only the legacy and once files depend on fresh global state.
const sharesModules = { isolate: false };

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      project('legacy', legacyDecorators, all, [legacyOnly, onceOnly, slow, properties], sharesModules),
      project('isolated', legacyDecorators, [legacyOnly, onceOnly], []),
      project('standard', standardDecorators, all, [legacyOnly, onceOnly, slow], sharesModules),
      project('closures', legacyDecorators, all, [onceOnly, slow], {
        execArgv: ['--disallow-code-generation-from-strings'],
      }),
      project('slow', legacyDecorators, [slow, properties], []),
    ],
  },
});
