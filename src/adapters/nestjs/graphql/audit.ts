// GraphQL accepts every field of its schema, so a field that a check would drop or pass over is refused at start-up.
import { declaredOf } from '../../../model/declared.js';
import { modelOf } from '../../../model/resolve-class.js';
import type { Class, Target } from '../../../model/rule-types.js';
import { scopeOf } from '../../../model/scope.js';
import { demand } from '../../../result/errors.js';
import { markOf } from '../decorators.js';
import { graphqlArgumentOf, graphqlPlaceOf, type GraphqlStorage } from '../internals.js';
import { isOurs } from '../ownership.js';
import type { Route, RouteParameter } from '../route.js';
import { classesIn, inputFieldsOf, rootClassesOf, typeOf } from './arguments.js';
import { type Field, type GraphqlType, namedType, type Schema } from './schema.js';

/** Throws for a class of ours inside an argument that is not checked. */
function auditUnchecked(storage: GraphqlStorage, root: unknown): void {
  const reached = new Set([root]);
  for (const type of reached) {
    for (const { name, typeFn } of inputFieldsOf(storage, type)) {
      const inner = typeFn?.() as Class;
      const fix = `Add @Nested(() => ${inner?.name}), and a rule to each other field of the class.`;
      demand(!isOurs(inner), `${(type as Class).name}.${name}: Nothing runs the rules of its class. ${fix}`);
      reached.add(inner);
    }
  }
}

/** The classes of the member that takes a field. Throws if the class does not declare it. */
function classesFor(type: Class, name: string): Class[] {
  const { members, readOnly, reserved } = modelOf(type, scopeOf('parse'));
  const member = [...members, ...readOnly].find(({ key, wireName }) => key === name || wireName === name);
  demand(
    member ?? (reserved.has(name) && declaredOf(type).members.has(name)),
    `${type.name}.${name}: This field has no rule, so it would be dropped. Add one, or @Anything().`,
  );
  return member ? classesIn(member.value) : [];
}

function auditClasses(storage: GraphqlStorage, classes: readonly Class[]): void {
  const reached = new Set(classes);
  for (const type of reached) {
    for (const { name } of inputFieldsOf(storage, type)) for (const inner of classesFor(type, name)) reached.add(inner);
  }
}

const fieldsIn = (type?: GraphqlType): Field[] => Object.values((type && namedType(type).getFields?.()) ?? {});

/** The same where the schema comes first, and so only the schema knows the fields. */
function auditSchema(fields: readonly Field[], classes: readonly Class[], seen = new Set<Field>()): void {
  // A union's cases each declare some of the fields.
  if (classes.length !== 1) return;
  for (const field of fields.filter((field) => !seen.has(field))) {
    auditSchema(fieldsIn(field.type), classesFor(classes[0]!, field.name), new Set(seen).add(field));
  }
}

/** Throws for a field that the check would drop, and for a class of ours that no check would reach. */
export function auditArgument(
  storage: GraphqlStorage,
  schemas: readonly Schema[],
  route: Route,
  parameter: RouteParameter,
  target: Target | undefined,
): void {
  const { index, name, metatype } = parameter;
  if (!target) return markOf(metatype) ? undefined : auditUnchecked(storage, typeOf(storage, route, parameter)[0]);
  const classes = rootClassesOf(target);
  if (graphqlArgumentOf(storage, route, index) && classes.some((type) => inputFieldsOf(storage, type).length)) {
    return auditClasses(storage, classes);
  }
  const [type, field] = graphqlPlaceOf(route);
  const args = schemas.flatMap((schema) => schema.getTypeMap()[type]?.getFields?.()[field]?.args ?? []);
  // The other arguments are other parameters'.
  const own = args.filter((one) => !route.parameters.some((other) => other.name === one.name));
  auditSchema(name ? fieldsIn(args.find((one) => one.name === name)?.type) : own, classes);
}
