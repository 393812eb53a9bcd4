// What a name in the linted program refers to.
import ts from 'typescript';

/** The expression without the parentheses and assertions around it. */
export function unwrap(node: ts.Expression): ts.Expression {
  const wraps =
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return wraps ? unwrap(node.expression) : node;
}

/** The symbol behind a name, through any imports and re-exports. */
export function symbolOf(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

const isConstant = (node: ts.Node): node is ts.VariableDeclaration | ts.PropertyAssignment | ts.PropertyDeclaration =>
  ts.isPropertyAssignment(node) ||
  (ts.isVariableDeclaration(node) && !!(node.parent.flags & ts.NodeFlags.Const)) ||
  (ts.isPropertyDeclaration(node) && hasModifier(node, ts.ModifierFlags.Static));

/** What an expression stands for: the initializer of a constant, a declared function or class, or else itself. */
export function definitionOf(checker: ts.TypeChecker, expression: ts.Expression): ts.Node {
  const seen = new Set<ts.Node>();
  let node = unwrap(expression);
  while (!seen.has(node) && (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node))) {
    seen.add(node);
    const declaration = symbolOf(checker, node)?.valueDeclaration;
    if (!declaration) break;
    if (ts.isFunctionLike(declaration) || ts.isClassLike(declaration)) return declaration;
    if (ts.isShorthandPropertyAssignment(declaration)) node = declaration.name;
    else if (isConstant(declaration)) node = unwrap(declaration.initializer ?? node);
  }
  return node;
}

const folderOf = (node: ts.Node) => node.getSourceFile().fileName.replace(/[^/]*$/, '');

const ourFolders = new WeakMap<ts.Program, ReadonlySet<string>>();

/** The folders with this package's declarations. Found by content, since the package may be linked or have an alias. */
function foldersOf(program: ts.Program): ReadonlySet<string> {
  if (!ourFolders.has(program)) {
    const declaresRules = ({ isDeclarationFile, text }: ts.SourceFile) =>
      isDeclarationFile && text.includes("readonly '~rule': RuleTypes");
    ourFolders.set(program, new Set(program.getSourceFiles().filter(declaresRules).map(folderOf)));
  }
  return ourFolders.get(program)!;
}

/** The name of the export of this package that `node` calls, however it was imported. */
export function calledExport(program: ts.Program, node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const checker = program.getTypeChecker();
  const callee = definitionOf(checker, node.expression);
  const symbol = symbolOf(checker, ts.isFunctionDeclaration(callee) ? (callee.name ?? callee) : callee);
  const declaration = symbol?.valueDeclaration;
  // The declaration bundler renames clashing names, as in `Range$1`.
  return declaration && foldersOf(program).has(folderOf(declaration)) ? symbol.name.replace(/\$\d+$/, '') : undefined;
}

/** Every node of a file that passes the test. */
export function findAll<T extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node) => {
    if (test(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

/** The key of a member or property, unless it is `#private` or only known at run time. */
export function keyOf({ name }: ts.NamedDeclaration): string | undefined {
  if (!name || ts.isIdentifier(name)) return name?.text;
  const literal = ts.isComputedPropertyName(name) ? name.expression : name;
  return ts.isStringLiteralLike(literal) || ts.isNumericLiteral(literal) ? literal.text : undefined;
}

/** Whether a declaration has any of these modifiers. */
export const hasModifier = (node: ts.Declaration, flags: ts.ModifierFlags): boolean =>
  !!(ts.getCombinedModifierFlags(node) & flags);
