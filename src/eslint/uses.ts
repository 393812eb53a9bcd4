// Reads a rule as it is written, through constants, small functions and combinators, down to the rules that it is made of.
import ts from 'typescript';
import { calledExport, definitionOf, symbolOf, unwrap } from './symbols.js';
import { isOpen, type RuleTypes, ruleTypesOf } from './types.js';

/** One rule on a value. A rule whose source cannot be followed has no name; only its types are known. */
export interface Use {
  /** The export that made the rule. */
  readonly name?: string;
  readonly args: readonly ts.Expression[];
  /** None for another library's decorator, and for a rule that is typed as `AnyRule`. */
  readonly types?: RuleTypes;
  /** The decorator or list entry that brought this rule: the rule itself, or a composed rule that holds it. */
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

/** What a function returns, if its body is an expression, or has only variables before its `return`. */
function returnedBy(node: ts.SignatureDeclaration): ts.Expression | undefined {
  const body = 'body' in node ? node.body : undefined;
  if (!body || !ts.isBlock(body)) return body;
  const [only, more] = body.statements.filter((statement) => !ts.isVariableStatement(statement));
  return only && !more && ts.isReturnStatement(only) ? only.expression : undefined;
}

/** The arguments that each parameter of a composed rule's function stands for. */
type Bindings = ReadonlyMap<ts.Node | undefined, readonly ts.Expression[]>;

function bindingsOf({ parameters }: ts.SignatureDeclaration, args: readonly ts.Expression[]): Bindings {
  const spread = args.findIndex(ts.isSpreadElement);
  return new Map(
    parameters.flatMap((parameter, index): [ts.Node, readonly ts.Expression[]][] => {
      if (spread >= 0 && spread <= index) return [];
      if (parameter.dotDotDotToken) return [[parameter, args.slice(index)]];
      return args[index] ? [[parameter, [args[index]]]] : [];
    }),
  );
}

/** The arguments of a combinator or container that are rules: all but the options at the end. */
export function rulesAmong(checker: ts.TypeChecker, args: readonly ts.Expression[]): readonly ts.Expression[] {
  const last = args.at(-1);
  return last && !ts.isSpreadElement(last) && !ruleTypesOf(checker, last) ? args.slice(0, -1) : args;
}

/** The rules that the entries of a list come to, in the order in which they run. */
export function usesOf(program: ts.Program, entries: readonly ts.Expression[]): Use[] {
  const checker = program.getTypeChecker();

  function substitute(args: readonly ts.Expression[], bindings: Bindings): readonly ts.Expression[] {
    if (!bindings.size) return args;
    const named = (arg: ts.Expression) => unwrap(ts.isSpreadElement(arg) ? arg.expression : arg);
    return args.flatMap((arg) => bindings.get(symbolOf(checker, named(arg))?.valueDeclaration) ?? arg);
  }

  function expand(expression: ts.Expression, entry: ts.Expression, trail: readonly ts.Node[], bound: Bindings): Use[] {
    const node = definitionOf(checker, ts.isSpreadElement(expression) ? expression.expression : expression);
    const each = (parts: readonly ts.Expression[], bindings = bound) =>
      parts.flatMap((part) => expand(part, entry, [...trail, node], bindings));
    const known = ruleTypesOf(checker, expression);
    const types = known && !isOpen(known.lets) ? known : undefined;
    const unreadable = [{ args: [], types, entry }];
    if (trail.includes(node)) return unreadable;
    if (ts.isArrayLiteralExpression(node)) return each(node.elements);
    if (!known) return INERT.test(originOf(checker, expression)) ? [] : unreadable;
    if (!ts.isCallExpression(node)) return unreadable;

    const name = calledExport(program, node);
    const args = substitute(node.arguments, bound);
    if (name === 'AllOf' || name === 'InOrder') return each(rulesAmong(checker, args));
    if (name) return [{ name, args, types: ruleTypesOf(checker, node), entry }];
    const maker = definitionOf(checker, node.expression);
    if (calledExport(program, maker) === 'defineRule') return [{ name: 'defineRule', args: [], types, entry }];
    const returned = ts.isFunctionLike(maker) && returnedBy(maker);
    return returned ? each([returned], new Map([...bound, ...bindingsOf(maker, args)])) : unreadable;
  }

  return entries.flatMap((entry) => expand(entry, entry, [], new Map()));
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
