import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { entries } from '../../entries.config.ts';

const dist = fileURLToPath(new URL('../../dist/', import.meta.url));
const fileOf = (entry) => `${dist}${entry}.d.ts`;

const program = ts.createProgram(Object.keys(entries).map(fileOf), { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
const isOurStatement = (node) =>
  node.parent && ts.isSourceFile(node.parent) && node.parent.fileName.startsWith(dist) && !ts.isImportDeclaration(node);

/** What each entry point exports, as the built declarations have it. */
export const exported = Object.keys(entries).flatMap((entry) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry)))).map((alias) => ({
    entry,
    name: alias.name,
    symbol: resolved(alias),
  })),
);

/** Whether an export's doc comment has a text and an example. */
export const isDocumented = ({ symbol }) =>
  symbol.getDocumentationComment(checker).length > 0 &&
  symbol.getJsDocTags(checker).some((tag) => tag.name === 'example');

/** The declarations of the exports and of every type that they mention, without comments. */
export function declarations() {
  const statements = new Set();
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) add(resolved(symbol));
    ts.forEachChild(node, visit);
  };
  const add = (symbol) => {
    for (const statement of (symbol.declarations ?? []).map(statementOf).filter(isOurStatement)) {
      if (statements.has(statement)) continue;
      statements.add(statement);
      visit(statement);
    }
  };
  for (const { symbol } of exported) add(symbol);
  return [...statements].map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())).sort();
}

const holdsAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || !!ts.forEachChild(node, holdsAny);

/** Whether a declaration uses the type `any`, as opposed to a name such as `Result.any`. */
export const saysAny = (text) => holdsAny(ts.createSourceFile('declaration.d.ts', text, ts.ScriptTarget.Latest));
