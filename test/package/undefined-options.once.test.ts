// Under exactOptionalPropertyTypes, `?` alone does not let a caller pass undefined.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, it } from 'vitest';

const dist = new URL('../../dist/', import.meta.url);

const isOptions = (node: ts.Node) =>
  ts.isParameter(node) ||
  ((ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) && /Options(\$\d+)?$/.test(node.name.text));

/** The optional members of each `…Options` type, and of each parameter whose type is written in place. */
function optionsIn(node: ts.Node): string[] {
  // An augmentation of another package must repeat that package's types.
  if (ts.isModuleDeclaration(node)) return [];
  const isOption = ts.isTypeElement(node) && node.questionToken && ts.findAncestor(node, isOptions);
  const found = isOption ? [node.getText()] : [];
  node.forEachChild((child) => void found.push(...optionsIn(child)));
  return found;
}

it('every option takes undefined', () => {
  const options = readdirSync(dist)
    .filter((name) => name.endsWith('.d.ts'))
    .map((name) => ts.createSourceFile(name, readFileSync(new URL(name, dist), 'utf8'), ts.ScriptTarget.Latest, true))
    .flatMap(optionsIn);
  expect(options.length).toBeGreaterThan(50);
  expect(options.filter((text) => !/\b(undefined|unknown);?$/.test(text))).toEqual([]);
});
