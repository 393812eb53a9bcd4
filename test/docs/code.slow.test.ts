import { execFile } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { blocksOf, pages, root } from './blocks.js';

// Inside the checkout, where `verdict-dto` resolves to the built package.
const folder = `${root}/reports/docs`;
const blocks = pages.filter((page) => page !== 'CONTRIBUTING.md').flatMap(blocksOf);

/** Node wraps long values over lines, which a comment cannot. */
const squeeze = (text) => text.replace(/\s+/g, ' ').trim();

function programOf(group, legacy) {
  for (const { file, code } of group) writeFileSync(`${folder}/${file}`, code);
  return ts.createProgram(
    group.map(({ file }) => `${folder}/${file}`),
    {
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      jsx: ts.JsxEmit.ReactJSX,
      types: ['node'],
      skipLibCheck: true,
      experimentalDecorators: legacy,
      emitDecoratorMetadata: legacy,
    },
  );
}

beforeAll(() => void mkdirSync(folder, { recursive: true }));
afterAll(() => rmSync(folder, { recursive: true }));

describe.each([
  ['standard decorators', false],
  ['experimentalDecorators', true],
])('a code block for %s', (_, legacy) => {
  const group = blocks.filter((block) => block.legacy === legacy);
  let program;
  beforeAll(() => void (program = programOf(group, legacy)));

  test.each(group)('$title compiles, and runs as it says', async ({ file, runs, prints }) => {
    const source = program.getSourceFile(`${folder}/${file}`);
    const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([]);
    if (!runs) return;

    program.emit(source);
    const { stdout } = await promisify(execFile)(process.execPath, [file.replace(/ts$/, 'js')], {
      cwd: folder,
      timeout: 30_000,
    });
    let rest = squeeze(stdout);
    for (const printed of prints.map(squeeze)) {
      expect(rest).toContain(printed);
      rest = rest.slice(rest.indexOf(printed) + printed.length);
    }
  });
});
