// Finds the members of the classes that have rules, and all the rules on each.
import ts from 'typescript';
import { calledExport, definitionOf, findAll, hasModifier, keyOf, unwrap } from './symbols.js';
import { containerOf, ruleTypesOf } from './types.js';
import { onOutput, rulesAmong, type Use, usesOf } from './uses.js';

/** Where the rules of a value are written: as a member's decorators, in a list of `defineRules`, or as arguments. */
export type RuleList = ts.PropertyDeclaration | ts.ArrayLiteralExpression | ts.CallExpression;

/** A member, or the items of one. */
export interface Value {
  readonly member: ts.PropertyDeclaration;
  readonly type: ts.Type;
  /** Inherited rules come first. */
  readonly uses: readonly Use[];
  /** Where a rule can be added. For a class without decorators and a member without rules, the object of `defineRules`. */
  readonly list: RuleList | ts.ObjectLiteralExpression | undefined;
  readonly isItem: boolean;
}

/** What calls anywhere in the program say of classes. */
interface Calls {
  /** The second argument of each `defineRules`, by class. */
  readonly definitions: Map<ts.Node, ts.Node[]>;
  /** The tags of unions, which a `Union` fills itself. */
  readonly tags: Set<string>;
}

const callsByProgram = new WeakMap<ts.Program, Calls>();

/** Scans the program, once. */
export function callsOf(program: ts.Program): Calls {
  if (callsByProgram.has(program)) return callsByProgram.get(program)!;
  const checker = program.getTypeChecker();
  const calls: Calls = { definitions: new Map(), tags: new Set() };
  const files = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && /defineRules|Union/.test(file.text));
  for (const call of files.flatMap((file) => findAll(file, ts.isCallExpression))) {
    const name = call.arguments.length > 1 && calledExport(program, call);
    if (name !== 'defineRules' && name !== 'Union') continue;
    const [first, second] = call.arguments.map((argument) => definitionOf(checker, argument)) as [ts.Node, ts.Node];
    if (name === 'defineRules') calls.definitions.set(first, [...(calls.definitions.get(first) ?? []), second]);
    else if (ts.isStringLiteralLike(first)) calls.tags.add(first.text);
  }
  callsByProgram.set(program, calls);
  return calls;
}

/** The expressions of a declaration's decorators. */
export const decoratorsOf = (node: ts.Node): ts.Expression[] =>
  ((ts.canHaveDecorators(node) && ts.getDecorators(node)) || []).map(({ expression }) => expression);

const baseOf = (owner: ts.ClassLikeDeclaration) =>
  owner.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];

/** Whether a class has a rule of this package, of its own or inherited. */
export function hasRules(program: ts.Program, owner: ts.Node, seen: readonly ts.Node[] = []): boolean {
  const checker = program.getTypeChecker();
  if (seen.includes(owner)) return false;
  const isRuled = (other: ts.Expression) => hasRules(program, definitionOf(checker, other), [...seen, owner]);
  // A derived class or a mixin, such as PartialOf(Order).
  if (ts.isCallExpression(owner)) return owner.arguments.some(isRuled);
  if (!ts.isClassLike(owner)) return false;
  const base = baseOf(owner);
  return (
    callsOf(program).definitions.has(owner) ||
    [owner, ...owner.members].flatMap(decoratorsOf).some((decorator) => ruleTypesOf(checker, decorator)) ||
    (!!base && isRuled(base.expression))
  );
}

/** What the calls of `defineRules` give for a member. A part that may hold its rules, but cannot be read, stands for them. */
function definedFor(program: ts.Program, owner: ts.Node, key: string): ts.Expression[] {
  return (callsOf(program).definitions.get(owner) ?? []).flatMap((members) => {
    if (!ts.isObjectLiteralExpression(members)) return [members as ts.Expression];
    return members.properties.flatMap((property) => {
      if (keyOf(property) === undefined) return [members];
      if (keyOf(property) !== key) return [];
      return [ts.isPropertyAssignment(property) ? unwrap(property.initializer) : (property.name as ts.Expression)];
    });
  });
}

/** The rules on a member, from the topmost class down. */
function usesOn(program: ts.Program, owner: ts.ClassLikeDeclaration, key: string, seen: ts.Node[] = []): Use[] {
  const checker = program.getTypeChecker();
  const declarations = owner.members.filter(
    (each) => keyOf(each) === key && !hasModifier(each, ts.ModifierFlags.Static),
  );
  const defined = definedFor(program, owner, key).flatMap((list) =>
    ts.isArrayLiteralExpression(list) ? [...list.elements] : [list],
  );
  const own = usesOf(program, [...declarations.flatMap(decoratorsOf), ...defined]);
  const base = baseOf(owner);
  const isInherited = base && checker.getTypeAtLocation(base).getProperty(key) && !seen.includes(owner);
  if (!isInherited || own.some(({ name }) => name === 'Override')) return own;
  const parent = definitionOf(checker, base.expression);
  const isReadable = ts.isClassLike(parent) && !parent.getSourceFile().isDeclarationFile;
  return [...(isReadable ? usesOn(program, parent, key, [...seen, owner]) : [{ args: [], entry: base }]), ...own];
}

function listOf(program: ts.Program, member: ts.PropertyDeclaration): Value['list'] {
  const [definition] = callsOf(program).definitions.get(member.parent) ?? [];
  if (!definition || decoratorsOf(member).length) return member;
  const list = definedFor(program, member.parent, keyOf(member)!).at(-1);
  if (list) return ts.isArrayLiteralExpression(list) ? list : undefined;
  return ts.isObjectLiteralExpression(definition) ? definition : undefined;
}

/** The instance fields of the classes in a file that have rules. */
export function membersIn(program: ts.Program, file: ts.SourceFile): Value[] {
  const checker = program.getTypeChecker();
  return findAll(file, ts.isClassLike)
    .filter((owner) => hasRules(program, owner))
    .flatMap((owner) => owner.members.filter(ts.isPropertyDeclaration))
    .filter((member) => keyOf(member) !== undefined && !hasModifier(member, ts.ModifierFlags.Static))
    .map((member) => ({
      member,
      type: checker.getTypeAtLocation(member),
      uses: usesOn(program, member.parent, keyOf(member)!),
      list: listOf(program, member),
      isItem: false,
    }));
}

/** A value, and the items inside it to any depth, each with the rules that its container rule gives it. */
export function withItems(program: ts.Program, value: Value): Value[] {
  const checker = program.getTypeChecker();
  const container = containerOf(checker, value.type);
  const holders = onOutput(value.uses).filter(({ name }) => name === container?.rule);
  if (!container || !holders.length || value.uses.some(({ name }) => !name)) return [value];
  const isTuple = container.rule === 'TupleOf';
  const call = unwrap(holders.at(-1)!.entry);
  // A rule that was written elsewhere may have other users, so no suggestion changes it.
  const list = !isTuple && ts.isCallExpression(call) && call.arguments === holders.at(-1)!.args ? call : undefined;
  const items = container.items.map((type, index) => {
    const entries = holders.flatMap(({ args }) =>
      rulesAmong(checker, args).filter((_, at) => !isTuple || at === index),
    );
    return { member: value.member, type, uses: usesOf(program, entries), list, isItem: true };
  });
  return [value, ...items.filter(({ uses }) => uses.length).flatMap((item) => withItems(program, item))];
}
