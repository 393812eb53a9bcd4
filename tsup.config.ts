import { existsSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { entries } from './entries.config.ts';

export default defineConfig({
  entry: Object.fromEntries(Object.entries(entries).filter(([, file]) => existsSync(file))),
  format: ['esm', 'cjs'],
  target: 'es2022',
  // Shared chunks give each format one engine, whichever entry points a program imports.
  splitting: true,
  clean: true,
  silent: true,
  external: [/^#/],
  removeNodeProtocol: false,
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
});
