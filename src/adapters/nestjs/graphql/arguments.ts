// GraphQL has typed the arguments already. Only the rules of classes and of `@CheckedAs` are left to run.
import type { Type } from '@nestjs/common';
import { modelOf, objectType, rootModelOf } from '../../../model/resolve-class.js';
import type { Value } from '../../../model/model.js';
import type { AnyRule, Class, Target } from '../../../model/rule-types.js';
import { scopeOf } from '../../../model/scope.js';
import { classesOf, operationsWithin } from '../../../model/walk.js';
import { AllOf } from '../../../rules/combining/all-of.js';
import { ArrayOf } from '../../../rules/containers/array-of.js';
import { Nullable } from '../../../rules/presence/nullable.js';
import { Nested } from '../../../rules/type/nested.js';
import { markOf } from '../decorators.js';
import { graphqlArgumentOf, type GraphqlField, graphqlFieldsOf, type GraphqlStorage } from '../internals.js';
import type { ModuleOptions } from '../options.js';
import { payloadTargetOf } from '../parameter.js';
import type { Route, RouteParameter } from '../route.js';

/** The classes of a value or of its items. */
export const classesIn = ({ operations }: Value): Class[] => operationsWithin(operations).flatMap(classesOf);

/** The `@Field()`s of an input or of a class of arguments. */
export const inputFieldsOf = (storage: GraphqlStorage, type: unknown): GraphqlField[] =>
  typeof type === 'function'
    ? graphqlFieldsOf(type as Type, [...storage.getArgumentsMetadata(), ...storage.getInputTypesMetadata()])
    : [];

/** What becomes of a field of GraphQL. */
interface Renaming {
  readonly wireName: string;
  readonly classes: readonly Class[];
}

const renamings = new WeakMap<Class, Map<string, Renaming>>();

/** By member name, as @nestjs/graphql 14 hands a field over, and by schema name, as 13 does. */
function renamingsOf(storage: GraphqlStorage, target: Class): Map<string, Renaming> {
  if (!renamings.has(target)) {
    const { members } = modelOf(target, scopeOf('parse'));
    const byKey = new Map(members.map(({ key, wireName, value }) => [key, { wireName, classes: classesIn(value) }]));
    const all = new Map([...byKey.values()].map((renaming) => [renaming.wireName, renaming]));
    for (const { name, schemaName } of inputFieldsOf(storage, target)) {
      if (byKey.has(name)) all.set(schemaName, byKey.get(name)!);
    }
    renamings.set(target, new Map([...all, ...byKey]));
  }
  return renamings.get(target)!;
}

function renamed(storage: GraphqlStorage, value: unknown, classes: readonly Class[]): unknown {
  if (!classes.length) return value;
  if (Array.isArray(value)) return value.map((item) => renamed(storage, item, classes));
  if (!objectType.is(value)) return value;
  return Object.fromEntries(
    Object.entries(value as object).map(([name, inner]) => {
      const known = classes.map((target) => renamingsOf(storage, target).get(name)).find(Boolean);
      return known ? [known.wireName, renamed(storage, inner, known.classes)] : [name, inner];
    }),
  );
}

const rootClasses = new WeakMap<Target, Class[]>();

/** The classes of a target or of its items. */
export function rootClassesOf(target: Target): Class[] {
  if (!rootClasses.has(target)) rootClasses.set(target, classesIn(rootModelOf(target, scopeOf('parse'))));
  return rootClasses.get(target)!;
}

/** An argument under the wire names that its check reads. */
export const asInput = (storage: GraphqlStorage, value: unknown, target: Target): unknown =>
  renamed(storage, value, rootClassesOf(target));

const listOf = (item: AnyRule, depth: number): AnyRule =>
  depth ? listOf(ArrayOf(AllOf(Nullable(), item)), depth - 1) : item;

/** The class of an argument or of its items, with the depth of its lists. */
export function typeOf(storage: GraphqlStorage, route: Route, { index, metatype }: RouteParameter): [unknown, number] {
  const argument = graphqlArgumentOf(storage, route, index);
  const type = argument?.typeFn?.();
  // `typeFn` sets the depth.
  return typeof type === 'function' ? [type, argument!.options?.arrayDepth ?? 0] : [metatype, 0];
}

/** What an argument is checked by: its mark, or its class, also where only `@Args({ type })` names that. */
export function argumentTargetOf(
  storage: GraphqlStorage,
  route: Route,
  parameter: RouteParameter,
  options: ModuleOptions,
): Target | undefined {
  if (markOf(parameter.metatype)) return markOf(parameter.metatype)!.target;
  const [metatype, depth] = typeOf(storage, route, parameter);
  const target = payloadTargetOf({ ...parameter, metatype }, options);
  if (!target) return payloadTargetOf(parameter, options);
  return depth
    ? listOf(
        Nested(() => target as Class),
        depth,
      )
    : target;
}
