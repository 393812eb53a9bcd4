// Finds the members of the classes that have rules, and all the rules on each.
import ts from 'typescript';
import { calledExport, definitionOf, findAll, hasModifier, keyOf, unwrap } from './symbols.js';
import { containerOf, ruleTypesOf } from './types.js';
import { onOutput, rulesAmong, type Use, usesOf } from './uses.js';

/** A field, the getter of a pair of accessors, or a constructor's parameter that declares a field. */
export type Member = (ts.PropertyDeclaration | ts.GetAccessorDeclaration | ts.ParameterPropertyDeclaration) &
  Partial<Pick<ts.PropertyDeclaration, 'initializer' | 'questionToken' | 'exclamationToken'>>;

/** Where the rules of a value are written: as a member's decorators, in a list of `defineRules`, or as arguments. */
type RuleList = Member | ts.ArrayLiteralExpression | ts.CallExpression;

/** A member, or the items of one. */
export interface Value {
  readonly member: Member;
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

/** The `extends` clause of a class. */
export const baseOf = (owner: ts.ClassLikeDeclaration) =>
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

/** What the calls of `defineRules` give for a member. An argument that cannot be read counts as one unknown rule. */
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
export function usesOn(program: ts.Program, owner: ts.ClassLikeDeclaration, key: string, seen: ts.Node[] = []): Use[] {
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

/** The class that declares a member. */
export const ownerOf = (member: Member): ts.ClassLikeDeclaration => ts.findAncestor(member, ts.isClassLike)!;

function listOf(program: ts.Program, member: Member): Value['list'] {
  const [definition] = callsOf(program).definitions.get(ownerOf(member)) ?? [];
  // A rule cannot decorate a parameter.
  if (!definition || decoratorsOf(member).length) return ts.isParameter(member) ? undefined : member;
  const list = definedFor(program, ownerOf(member), keyOf(member)!).at(-1);
  if (list) return ts.isArrayLiteralExpression(list) ? list : undefined;
  return ts.isObjectLiteralExpression(definition) ? definition : undefined;
}

/** The instance members that a class itself declares. Accessors count where they have a setter and a decorator. */
export function membersOf(program: ts.Program, owner: ts.ClassLikeDeclaration): Value[] {
  const checker = program.getTypeChecker();
  const declared = owner.members.flatMap((element): Member[] => {
    if (ts.isConstructorDeclaration(element)) {
      return element.parameters.filter((each) => ts.isParameterPropertyDeclaration(each, element));
    }
    if (!ts.isGetAccessor(element)) return ts.isPropertyDeclaration(element) ? [element] : [];
    const setter = owner.members.find((each) => ts.isSetAccessor(each) && keyOf(each) === keyOf(element));
    return setter && [element, setter].flatMap(decoratorsOf).length ? [element] : [];
  });
  return declared
    .filter((member) => keyOf(member) !== undefined && !hasModifier(member, ts.ModifierFlags.Static))
    .map((member) => ({
      member,
      type: checker.getTypeAtLocation(member),
      uses: usesOn(program, owner, keyOf(member)!),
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
  // Other members may share a composed rule, so suggestions only edit a call that is written in place.
  const list = !isTuple && ts.isCallExpression(call) && call.arguments === holders.at(-1)!.args ? call : undefined;
  const items = container.items.map((type, index) => {
    const entries = holders.flatMap(({ args }) =>
      rulesAmong(checker, args).filter((_, at) => !isTuple || at === index),
    );
    return { member: value.member, type, uses: usesOf(program, entries), list, isItem: true };
  });
  return [value, ...items.filter(({ uses }) => uses.length).flatMap((item) => withItems(program, item))];
}
