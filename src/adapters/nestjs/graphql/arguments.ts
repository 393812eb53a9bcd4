// GraphQL has typed the arguments already. Only the rules of classes and of `@CheckedAs` are left to run.
import type { Type } from '@nestjs/common';
import { modelOf, objectType, rootModelOf } from '../../../model/resolve-class.js';
import type { Value } from '../../../model/model.js';
import type { AnyRule, Class, Target } from '../../../model/rule-types.js';
import { scopeOf } from '../../../model/scope.js';
import { classesOf, operationsWithin } from '../../../model/walk.js';
import { declaredOf } from '../../../model/declared.js';
import { demand } from '../../../result/errors.js';
import { AllOf } from '../../../rules/combining/all-of.js';
import { ArrayOf } from '../../../rules/containers/array-of.js';
import { Nullable } from '../../../rules/presence/nullable.js';
import { Nested } from '../../../rules/type/nested.js';
import { markOf } from '../decorators.js';
import { graphqlArgumentOf, graphqlFieldsOf, type GraphqlStorage } from '../internals.js';
import type { ModuleOptions } from '../options.js';
import { isOurs } from '../ownership.js';
import { payloadTargetOf } from '../parameter.js';
import type { Route, RouteParameter } from '../route.js';

const classesIn = ({ operations }: Value): Class[] => operationsWithin(operations).flatMap(classesOf);

function renamed(value: unknown, classes: readonly Class[]): unknown {
  if (Array.isArray(value)) return classes.length ? value.map((item) => renamed(item, classes)) : value;
  if (!classes.length || !objectType.is(value)) return value;
  const members = classes.flatMap((target) => modelOf(target, scopeOf('parse')).members);
  return Object.fromEntries(
    Object.entries(value as object).map(([name, inner]) => {
      const member = members.find(({ key }) => key === name) ?? members.find(({ wireName }) => wireName === name);
      return member ? [member.wireName, renamed(inner, classesIn(member.value))] : [name, inner];
    }),
  );
}

const rootClasses = new WeakMap<Target, Class[]>();

/** An argument under wire names. Nest hands it over under the names of the members. */
export function asInput(value: unknown, target: Target): unknown {
  if (!rootClasses.has(target)) rootClasses.set(target, classesIn(rootModelOf(target, scopeOf('parse'))));
  return renamed(value, rootClasses.get(target)!);
}

const listOf = (item: AnyRule, depth: number): AnyRule =>
  depth ? listOf(ArrayOf(AllOf(Nullable(), item)), depth - 1) : item;

/** The class of an argument or of its items, with the depth of its lists. */
function typeOf(storage: GraphqlStorage, route: Route, { index, metatype }: RouteParameter): [unknown, number] {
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

/** Throws for a field that the check would drop, and for a class of ours that no check would reach. */
export function auditArgument(storage: GraphqlStorage, route: Route, parameter: RouteParameter, target?: Target): void {
  const types = [...storage.getArgumentsMetadata(), ...storage.getInputTypesMetadata()];
  const fieldsOf = (type: unknown) => (typeof type === 'function' ? graphqlFieldsOf(type as Type, types) : []);
  if (!target) {
    if (markOf(parameter.metatype)) return;
    const reached = new Set([typeOf(storage, route, parameter)[0]]);
    for (const type of reached) {
      for (const { name, typeFn } of fieldsOf(type)) {
        const inner = typeFn?.() as Class;
        const fix = `Add @Nested(() => ${inner?.name}), and a rule to each other field of the class.`;
        demand(!isOurs(inner), `${(type as Class).name}.${name}: Nothing runs the rules of its class. ${fix}`);
        reached.add(inner);
      }
    }
    return;
  }

  const checked = new Set(classesIn(rootModelOf(target, scopeOf('parse'))));
  for (const type of checked) {
    const { members, readOnly, reserved } = modelOf(type, scopeOf('parse'));
    const declared = declaredOf(type);
    for (const { name } of fieldsOf(type)) {
      const isKnown =
        [...members, ...readOnly].some(({ key }) => key === name) || (reserved.has(name) && declared.members.has(name));
      demand(
        isKnown,
        `${type.name}.${name}: This @Field has no rule, so it would be dropped. Add one, or @Anything().`,
      );
    }
    for (const inner of members.flatMap(({ value }) => classesIn(value))) checked.add(inner);
  }
}
