import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { defineConfig, type Options } from 'tsup';
import { entries } from './entries.config.ts';

const DECLARATIONS = 'build/declarations';

/** tsup turns `import()` into `require()` for CommonJS, which cannot load libxml2-wasm and its top-level await. */
function keepDynamicImports({ writtenFiles }: { writtenFiles: { name: string }[] }) {
  const required = /Promise\.resolve\(\)\.then\(\(\) => _interopRequireWildcard\(require\(("[^"]+")\)\)\)/g;
  for (const { name } of writtenFiles.filter((file) => file.name.endsWith('xml.cjs'))) {
    writeFileSync(name, readFileSync(name, 'utf8').replace(required, 'import($1)'));
  }
}

/** ESLint refuses two objects under one plugin name, so `require` must give the very object that its configs hold. */
function exportPlugin({ writtenFiles }: { writtenFiles: { name: string }[] }) {
  for (const { name } of writtenFiles.filter((file) => file.name.endsWith('eslint.cjs'))) {
    appendFileSync(
      name,
      "\nmodule.exports = Object.defineProperty(exports.default, 'default', { value: exports.default });\n",
    );
  }
}

/** Making declarations from the source takes tsup ten times as long as tsc. So tsc emits them, and tsup bundles those. */
function emitDeclarations(): Options['dts'] {
  rmSync(DECLARATIONS, { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = '--noEmit false --noCheck --declaration --emitDeclarationOnly --rootDir src --outDir'.split(' ');
  execFileSync(process.execPath, [tsc, ...flags, DECLARATIONS], { stdio: 'inherit' });
  const emitted = (source: string) => source.replace(/^src/, DECLARATIONS).replace(/\.ts$/, '.d.ts');
  return {
    entry: Object.fromEntries(Object.entries(entries).map(([name, source]) => [name, emitted(source)])),
    compilerOptions: { ignoreDeprecations: '6.0' },
  };
}

export default defineConfig(({ dts }) => ({
  entry: entries,
  format: ['esm', 'cjs'],
  target: 'es2022',
  // Shared chunks give each format one engine, whichever entry points a program imports.
  splitting: true,
  clean: true,
  silent: true,
  external: [/^#/],
  removeNodeProtocol: false,
  plugins: [
    { name: 'keep-dynamic-imports', buildEnd: keepDynamicImports },
    { name: 'export-plugin', buildEnd: exportPlugin },
  ],
  dts: dts !== false && emitDeclarations(),
}));
