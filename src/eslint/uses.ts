// Reads a rule as it is written, through constants, small functions and combinators, down to the rules that it is made of.
import ts from 'typescript';
import { calledExport, definitionOf, symbolOf, unwrap } from './symbols.js';
import { isOpen, type RuleTypes, ruleTypesOf } from './types.js';

/** One rule on a value. What cannot be read has no name, and may do anything that its types allow. */
export interface Use {
  /** The export that made the rule. */
  readonly name?: string;
  readonly args: readonly ts.Expression[];
  /** None for another library's decorator, and for a rule that is typed as `AnyRule`. */
  readonly types?: RuleTypes;
  /** The entry of the list of rules through which this rule came. */
  readonly entry: ts.Expression;
}

/** Decorators that describe or map a member, and neither check nor fill it. */
const INERT =
  /\/node_modules\/(@nestjs\/(swagger|graphql|mongoose)\/|@mikro-orm\/|typeorm\/|type-graphql\/|class-transformer\/.*#Expose$)/;

/** A decorator's file and name, as `file#name`. */
function originOf(checker: ts.TypeChecker, decorator: ts.Expression): string {
  const node = unwrap(decorator);
  const symbol = symbolOf(checker, ts.isCallExpression(node) ? node.expression : node);
  return `${symbol?.valueDeclaration?.getSourceFile().fileName}#${symbol?.name}`;
}

/** Whether this is class-transformer's `@Transform`, which may change the input but does not make a member filled. */
export const isTransform = (checker: ts.TypeChecker, { entry }: Use): boolean =>
  /\/class-transformer\/.*#Transform$/.test(originOf(checker, entry));

/** What a function with one statement returns. */
function returnedBy(node: ts.Node): ts.Expression | undefined {
  const body = ts.isFunctionLike(node) && 'body' in node ? node.body : undefined;
  if (!body || !ts.isBlock(body)) return body;
  const [only, more] = body.statements;
  return only && !more && ts.isReturnStatement(only) ? only.expression : undefined;
}

/** The arguments of a combinator or container that are rules: all but the options at the end. */
export function rulesAmong(checker: ts.TypeChecker, args: readonly ts.Expression[]): readonly ts.Expression[] {
  const last = args.at(-1);
  return last && !ts.isSpreadElement(last) && !ruleTypesOf(checker, last) ? args.slice(0, -1) : args;
}

/** The rules that the entries of a list come to, in the order in which they run. */
export function usesOf(program: ts.Program, entries: readonly ts.Expression[]): Use[] {
  const checker = program.getTypeChecker();

  function expand(expression: ts.Expression, entry: ts.Expression, trail: readonly ts.Node[]): Use[] {
    const node = definitionOf(checker, ts.isSpreadElement(expression) ? expression.expression : expression);
    const each = (parts: readonly ts.Expression[]) => parts.flatMap((part) => expand(part, entry, [...trail, node]));
    const known = ruleTypesOf(checker, expression);
    const types = known && !isOpen(known.lets) ? known : undefined;
    const unreadable = [{ args: [], types, entry }];
    if (trail.includes(node)) return unreadable;
    if (ts.isArrayLiteralExpression(node)) return each(node.elements);
    if (!known) return INERT.test(originOf(checker, expression)) ? [] : unreadable;
    if (!ts.isCallExpression(node)) return unreadable;

    const name = calledExport(program, node);
    if (name === 'AllOf' || name === 'InOrder') return each(rulesAmong(checker, node.arguments));
    if (name) return [{ name, args: node.arguments, types: ruleTypesOf(checker, node), entry }];
    const maker = definitionOf(checker, node.expression);
    if (calledExport(program, maker) === 'defineRule') return [{ name: 'defineRule', args: [], types, entry }];
    const returned = returnedBy(maker);
    return returned ? each([returned]) : unreadable;
  }

  return entries.flatMap((entry) => expand(entry, entry, []));
}

/** Whether any of these rules has one of the names. */
export const hasAny = (uses: readonly Use[], ...names: string[]): boolean =>
  uses.some(({ name }) => names.includes(name!));

/** The rules that call a program's own code, which may check anything. */
export const CUSTOM = ['Must', 'MustAsync', 'Check', 'CheckAsync', 'defineRule'];

/** The rules that apply to the value that the member gets: the last conversion and those after it, or else all. */
export const onOutput = (uses: readonly Use[]): readonly Use[] =>
  uses.slice(
    Math.max(
      uses.findLastIndex(({ types }) => types?.converts),
      0,
    ),
  );
