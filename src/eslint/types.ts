// Questions about the compiler's types.
import ts from 'typescript';

const { TypeFlags } = ts;

/** The alternatives of a union, or the one type. */
export const partsOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);

/** Whether any alternative has one of these flags. */
export const includes = (type: ts.Type, flags: ts.TypeFlags): boolean =>
  partsOf(type).some((part) => part.flags & flags);

/** Whether a type says nothing: `unknown` or `any`. */
export const isOpen = (type: ts.Type): boolean => includes(type, TypeFlags.Unknown | TypeFlags.Any);

/** The alternatives but for null and undefined. */
export const presentParts = (type: ts.Type): ts.Type[] =>
  partsOf(type).filter((part) => !(part.flags & (TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Never)));

/** Whether a type is a list of values, such as an enum. `boolean` does not count: its type check is enough. */
export function isLiterals(type: ts.Type): boolean {
  const parts = presentParts(type);
  const isBoolean = parts.length === 2 && parts.every((part) => part.flags & TypeFlags.BooleanLiteral);
  return parts.length > 0 && !isBoolean && parts.every((part) => part.flags & (TypeFlags.Literal | TypeFlags.Enum));
}

/** A type that holds others, with the rule that checks those. */
export interface Container {
  readonly rule: 'ArrayOf' | 'SetOf' | 'MapOf' | 'RecordOf' | 'TupleOf';
  /** One type, or for a tuple one for each place. */
  readonly items: readonly ts.Type[];
}

/** What a type holds, if it is one container beside null and undefined. */
export function containerOf(checker: ts.TypeChecker, declared: ts.Type): Container | undefined {
  const [type, other] = presentParts(declared);
  if (!type || other || !(type.flags & TypeFlags.Object)) return undefined;
  const held = () => checker.getTypeArguments(type as ts.TypeReference);
  const name = type.getSymbol()?.name ?? '';
  if (checker.isTupleType(type)) return { rule: 'TupleOf', items: held() };
  if (checker.isArrayType(type)) return { rule: 'ArrayOf', items: held() };
  if (/^(Readonly)?Set$/.test(name)) return { rule: 'SetOf', items: held() };
  if (/^(Readonly)?Map$/.test(name)) return { rule: 'MapOf', items: held().slice(1) };
  const value = type.isClass() ? undefined : type.getStringIndexType();
  return value && { rule: 'RecordOf', items: [value] };
}

/** What the compiler knows of a rule: the parameters of `Rule`. */
export interface RuleTypes {
  readonly out: ts.Type;
  readonly fits: ts.Type;
  readonly lets: ts.Type;
  /** The rule gives its value a type only where no other rule does. */
  readonly isWeak: boolean;
  readonly converts: boolean;
}

/** The types of a rule; nothing for any other expression. */
export function ruleTypesOf(checker: ts.TypeChecker, node: ts.Node): RuleTypes | undefined {
  const read = (holder: ts.Type | undefined, key: string) => {
    const property = holder && checker.getApparentType(holder).getProperty(key);
    return property && checker.getTypeOfSymbolAtLocation(property, node);
  };
  const types = read(checker.getTypeAtLocation(node), '~rule');
  const parameterOf = (key: string) => {
    const parameter = read(types, key)?.getCallSignatures()[0]?.parameters[0];
    return parameter && checker.getTypeOfSymbolAtLocation(parameter, node);
  };
  const [out, fits, lets] = [read(types, 'out'), parameterOf('fits'), parameterOf('lets')];
  const strength = read(types, 'strength');
  const is = (name: string) => !!strength?.isStringLiteral() && strength.value === name;
  return out && fits && lets && { out, fits, lets, isWeak: is('weak'), converts: is('convert') };
}
