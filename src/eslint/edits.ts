// Writes the suggestions.
import ts from 'typescript';
import { decoratorsOf, hasRules, type Value } from './members.js';
import { containerOf, includes, isLiterals, isOpen, partsOf, presentParts } from './types.js';
import { rulesAmong } from './uses.js';

/** Text to put in the place of a range of the file. */
export interface Edit {
  readonly range: [number, number];
  readonly text: string;
}

/** A change that an editor offers. */
export interface Suggestion {
  readonly title: string;
  readonly edits: readonly Edit[];
}

/** A call of a rule, to be written. An argument is a rule or source text. */
export interface Call {
  readonly name: string;
  readonly args: readonly (Call | string)[];
}

export const call = (name: string, ...args: (Call | string)[]): Call => ({ name, args });
export const insert = (at: number, text: string): Edit => ({ range: [at, at], text });
export const replace = (node: ts.Node, text: string): Edit => ({ range: [node.getStart(), node.end], text });

/** Spells calls as the file imports them, and gives the edits that import the rest. Nothing where a name is taken. */
export function spell(calls: readonly Call[], at: ts.Node, checker: ts.TypeChecker) {
  const file = at.getSourceFile();
  const bindings = file.statements
    .filter(ts.isImportDeclaration)
    .filter(({ moduleSpecifier }) => /^.verdict-dto(\/lite)?.$/.test(moduleSpecifier.getText()))
    .flatMap(({ importClause }) => (!importClause?.isTypeOnly && importClause?.namedBindings) || []);
  const namespace = bindings.find(ts.isNamespaceImport);
  const imported = bindings.filter(ts.isNamedImports).flatMap(({ elements }) => [...elements]);
  const missing = new Set<string>();
  const nameOf = (name: string) => {
    const known = imported.find((each) => !each.isTypeOnly && (each.propertyName ?? each.name).text === name);
    if (known) return known.name.text;
    if (namespace) return `${namespace.name.text}.${name}`;
    missing.add(name);
    return name;
  };
  const write = (part: Call | string): string =>
    typeof part === 'string' ? part : `${nameOf(part.name)}(${part.args.map(write).join(', ')})`;
  const texts = calls.map(write);

  const inScope = checker.getSymbolsInScope(at, ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Alias);
  const isLocal = ({ declarations }: ts.Symbol) => declarations?.some((node) => node.getSourceFile() === file);
  if (inScope.some((symbol) => missing.has(symbol.name) && isLocal(symbol))) return undefined;
  const names = [...missing].join(', ');
  const last = imported.at(-1);
  const addition = last
    ? insert(last.end, `, ${names}`)
    : insert(
        file.statements.find(ts.isImportDeclaration)?.getStart() ?? 0,
        `import { ${names} } from 'verdict-dto';\n`,
      );
  return { texts, imports: names ? [addition] : [] };
}

function insertion(
  checker: ts.TypeChecker,
  list: NonNullable<Value['list']>,
  key: string,
  texts: string[],
  first: boolean,
): Edit {
  if (!ts.isExpression(list)) {
    const decorators = texts.map((text) => `@${text}`).join(' ');
    const last = decoratorsOf(list).at(-1);
    return last && !first ? insert(last.end, ` ${decorators}`) : insert(list.getStart(), `${decorators} `);
  }
  const [entries, text] = ts.isObjectLiteralExpression(list)
    ? [list.properties, `${key}: [${texts.join(', ')}]`]
    : [ts.isCallExpression(list) ? rulesAmong(checker, list.arguments) : list.elements, texts.join(', ')];
  if (!entries.length) return insert(list.end - 1, text);
  return first ? insert(entries[0]!.getStart(), `${text}, `) : insert(entries.at(-1)!.end, `, ${text}`);
}

/** The suggestion to add rules to a value, below the others or with `first` above them; none where it cannot be written. */
export function addRules(checker: ts.TypeChecker, value: Value, calls?: Call[], first = false): Suggestion[] {
  const { list, member } = value;
  const spelt = calls && list?.getSourceFile() === member.getSourceFile() && spell(calls, list, checker);
  // A `declare` field takes no decorator.
  const isBare = list === member && ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Ambient;
  if (!spelt || isBare) return [];
  const edits = [...spelt.imports, insertion(checker, list, member.name.getText(), spelt.texts, first)];
  return [{ title: `Add ${spelt.texts.join(' and ')}.`, edits }];
}

/** The name by which code at `at` can use a class or an enum as a value. */
function valueName(checker: ts.TypeChecker, symbol: ts.Symbol | undefined, at: ts.Node): string | undefined {
  const refersToIt = (local: ts.Symbol) =>
    local.flags & ts.SymbolFlags.Alias
      ? checker.getAliasedSymbol(local) === symbol && !local.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)
      : checker.getExportSymbolOfSymbol(local) === symbol;
  return checker.getSymbolsInScope(at, ts.SymbolFlags.Value | ts.SymbolFlags.Alias).find(refersToIt)?.name;
}

function literalsRule(checker: ts.TypeChecker, parts: readonly ts.Type[], at: ts.Node): Call | undefined {
  const isEnum = (part: ts.Type) => part.flags & ts.TypeFlags.EnumLike;
  if (!parts.some(isEnum)) {
    const texts = parts.map((part) => checker.typeToString(part).replace(/^"([^"'\\]*)"$/, "'$1'"));
    return call('OneOf', `[${texts.join(', ')}]`);
  }
  const whole = checker.getBaseTypeOfLiteralType(parts[0]!);
  const name = valueName(checker, whole.getSymbol(), at);
  const isConst = !!(whole.symbol?.flags & ts.SymbolFlags.ConstEnum);
  if (!name || !parts.every((part) => checker.isTypeAssignableTo(part, whole))) return undefined;
  if (parts.length === partsOf(whole).length && !isConst) return call('Enum', name);
  return call('OneOf', `[${parts.map((part) => `${name}.${part.symbol.name}`).join(', ')}]`);
}

/** The rule that takes exactly the values of a type, but for null and undefined; nothing where no one rule does. */
export function ruleFor(program: ts.Program, type: ts.Type, at: ts.Node, depth = 0): Call | undefined {
  const checker = program.getTypeChecker();
  const parts = presentParts(type);
  if (isOpen(type)) return call('Anything');
  if (isLiterals(type)) return literalsRule(checker, parts, at);
  const container = containerOf(checker, type);
  if (container) {
    // A type may hold itself.
    const items = container.items.map((item) => (depth < 5 ? rulesFor(program, item, at, depth + 1) : undefined));
    if (!items.every((rules) => !!rules)) return undefined;
    if (container.rule !== 'TupleOf') return call(container.rule, ...items.flat());
    return call('TupleOf', ...items.map((rules) => (rules.length > 1 ? call('AllOf', ...rules) : rules[0]!)));
  }
  const present = checker.getNonNullableType(type);
  const written = checker.typeToString(present);
  if (written === 'File') return call('Upload');
  if (written === '`${number}`') return call('Decimal');
  const primitive = {
    string: 'String',
    number: 'Number',
    boolean: 'Boolean',
    bigint: 'BigInt',
    Date: 'Date',
  }[written];
  if (primitive) return call('Is', primitive);
  const { symbol } = present;
  const name = symbol?.valueDeclaration && hasRules(program, symbol.valueDeclaration) && valueName(checker, symbol, at);
  return name ? call('Nested', `() => ${name}`) : undefined;
}

/** `ruleFor`, below the rules that let null and undefined in where the type has those. */
export function rulesFor(program: ts.Program, type: ts.Type, at: ts.Node, depth = 0): Call[] | undefined {
  const rule = ruleFor(program, type, at, depth);
  const optional = includes(type, ts.TypeFlags.Undefined) ? [call('Optional')] : [];
  const nullable = includes(type, ts.TypeFlags.Null) ? [call('Nullable')] : [];
  return rule && [...optional, ...nullable, rule];
}
