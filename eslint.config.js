import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// A folder of src/ may import from its own layer and from those before it.
const layers = [
  ['result'],
  ['locales'],
  ['model'],
  ['engine'],
  ['rules'],
  ['reflection', 'writer'],
  ['http', 'schema', 'domain', 'formats', 'tenants', 'xml', 'testing', 'eslint'],
  ['adapters'],
];

const zones = layers.slice(0, -1).map((folders, index) => ({
  target: folders.map((folder) => `./src/${folder}`),
  from: [...layers.slice(index + 1).flat(), 'index.ts', 'lite.ts'].map((name) => `./src/${name}`),
}));

export default defineConfig(
  { ignores: ['**/dist', 'build', 'coverage', 'reports', '.stryker-tmp'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }] },
  },
  {
    files: ['src/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
    },
  },
  {
    files: ['src/**'],
    ignores: ['src/reflection/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['reflect-metadata*', 'class-transformer*'] }],
    },
  },
);
