import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test } from 'vitest';

const root = fileURLToPath(new URL('../../', import.meta.url));
const project = `${root}reports/consumer`;

// A copy under node_modules, as only there does the compiler refuse a type that no entry point exports.
beforeAll(() => {
  const installed = `${project}/node_modules/verdict-dto`;
  mkdirSync(installed, { recursive: true });
  writeFileSync(`${project}/package.json`, '{}');
  for (const name of ['package.json', 'dist']) cpSync(root + name, `${installed}/${name}`, { recursive: true });
});
afterAll(() => rmSync(project, { recursive: true }));

test.each([
  ['ESM with standard decorators', 'mts', false],
  ['CJS with experimentalDecorators', 'cts', true],
])(
  'a program in %s can emit declarations for what it infers',
  (_, extension, experimentalDecorators) => {
    const file = `${project}/consumer.${extension}`;
    cpSync(`${root}test/package/consumer.ts`, file);
    const program = ts.createProgram([file], {
      strict: true,
      declaration: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      types: ['node'],
      skipLibCheck: true,
      experimentalDecorators,
    });
    const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(file));
    expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([]);
  },
  120_000,
);
