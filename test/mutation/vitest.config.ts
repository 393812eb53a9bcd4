import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('../..', import.meta.url));

// Property tests and those that start processes would take most of the time of every mutant.
const project = (name: string, include: string[], setupFiles: string[] = []) => ({
  root,
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  test: {
    name,
    include,
    exclude: [
      '**/*.{once,slow}.test.ts',
      'test/engine/properties/**',
      'test/writer/properties.test.ts',
      'test/rules/formats/json-schema-suite.test.ts',
    ],
    setupFiles,
    isolate: false,
    testTimeout: 60_000,
    server: { deps: { external: [/\/dist\//] } },
  },
});

export default defineConfig({
  root,
  test: {
    projects: [
      project('compiled', [
        'test/{result,rules,engine,model,writer,locales,limits,reflection,schema}/**/*.test.ts',
        'test/http/{from-problem,parse-request}.test.ts',
      ]),
      project(
        'closures',
        ['test/engine/{parse,validate,messages,waiting,order}.test.ts', 'test/writer/{serialize,unnamed}*.test.ts'],
        ['test/mutation/forbid-code.ts'],
      ),
    ],
  },
});
