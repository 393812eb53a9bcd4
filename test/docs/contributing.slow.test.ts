import { appendFileSync, cpSync, rmSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { blocksOf, root } from './blocks.js';

test('the steps for adding a rule give one that compiles and runs', async () => {
  const copy = `${root}/reports/contributing`;
  onTestFinished(() => rmSync(copy, { recursive: true }));
  cpSync(`${root}/src`, copy, { recursive: true });
  const [text, rule] = blocksOf('CONTRIBUTING.md');
  appendFileSync(`${copy}/locales/english.ts`, text.code);
  writeFileSync(`${copy}/rules/formats/slug.ts`, rule.code);
  appendFileSync(`${copy}/rules/index.ts`, "export { Slug } from './formats/slug.js';");

  const { config } = ts.readConfigFile(`${root}/tsconfig.json`, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram([`${copy}/lite.ts`, `${copy}/locales/nl.ts`], options);
  const errorsIn = (file) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(`${copy}/${file}`))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
  expect(errorsIn('rules/formats/slug.ts')).toEqual([]);
  expect(errorsIn('locales/nl.ts').join()).toContain("'slug' is missing");

  const { parse, Slug } = await import(`${copy}/lite.ts`);
  expect(parse(Slug(), 'spring-sale').isValid).toBe(true);
  expect(parse(Slug(), 'Spring Sale').errors).toMatchObject([{ code: 'slug' }]);
});
