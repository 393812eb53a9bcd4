import { readFileSync, writeFileSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { entries } from './entries.config.ts';

/** tsup turns `import()` into `require()` for CommonJS, which cannot load libxml2-wasm and its top-level await. */
function keepDynamicImports({ writtenFiles }: { writtenFiles: { name: string }[] }) {
  const required = /Promise\.resolve\(\)\.then\(\(\) => _interopRequireWildcard\(require\(("[^"]+")\)\)\)/g;
  for (const { name } of writtenFiles.filter((file) => file.name.endsWith('xml.cjs'))) {
    writeFileSync(name, readFileSync(name, 'utf8').replace(required, 'import($1)'));
  }
}

export default defineConfig({
  entry: entries,
  format: ['esm', 'cjs'],
  target: 'es2022',
  // Shared chunks give each format one engine, whichever entry points a program imports.
  splitting: true,
  clean: true,
  silent: true,
  external: [/^#/],
  removeNodeProtocol: false,
  plugins: [{ name: 'keep-dynamic-imports', buildEnd: keepDynamicImports }],
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
});
