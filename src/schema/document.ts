import type { Keywords, Scope } from '../model/model.js';
import { isRecursive, rootModelOf } from '../model/resolve-class.js';
import type { Class, Target } from '../model/rule-types.js';
import { bodyOf } from '../model/rule.js';
import { scopeOf } from '../model/scope.js';
import { operationsOn } from '../model/structure.js';
import { demand } from '../result/errors.js';
import { toPlain } from '../result/plain.js';
import { tagWireName } from '../rules/type/union.js';
import { withTypedBranches } from './branches.js';
import { classSchema, type Tag, tagOf } from './class-schema.js';
import type { Context } from './context.js';
import { createDefinitions, type Placement } from './definitions.js';
import { inDialect } from './dialects.js';
import { UNTYPED_SECRETS } from './members.js';
import type { Dialect, JsonSchema, JsonSchemaOptions } from './options.js';
import { valueSchema } from './value-schema.js';

/** Classes that each use the next twice would double the schema at every level, so copies are limited. */
const MAX_COPIES = 50;

/** How one schema of a document is written. */
export interface Usage extends Omit<JsonSchemaOptions, 'target'> {
  /** The value comes as text, in a query, a route or a header. */
  readonly isText?: boolean;
}

/** Schemas that share their definitions. */
export interface SchemaDocument {
  /** Gives a class its name now, ahead of any namesake that is met inside another. */
  reserve(target: Class, usage?: Usage): void;
  /** The schema of a target, which for a class may be a reference. */
  schemaOf(target: Target, usage?: Usage): JsonSchema;
  /** The schema of a target, never as a reference. */
  expanded(target: Target, usage?: Usage): JsonSchema;
  /** The schema of each class that a target may be, with its tag where it is a case of a union. */
  casesOf(target: Target, usage: Usage): JsonSchema[];
  /** The class that a definition stands for; none for a second variant of one. */
  classNamed(name: string): Class | undefined;
  /** The definitions that the schemas refer to, by name. */
  definitions(): Record<string, JsonSchema>;
}

const variantOf = ({ io = 'input', groups = [], unknownKeys, timeZone, wireCase }: Usage, tag?: Tag) =>
  io +
  JSON.stringify([
    groups,
    wireCase,
    io === 'input' && [unknownKeys === 'reject', !!timeZone],
    tag?.wireName,
    tag?.values,
  ]);

/** A document in a dialect. */
export function createDocument(dialect: Dialect, placement: Placement): SchemaDocument {
  demand(
    ['draft-2020-12', 'draft-07', 'openapi-3.0'].includes(dialect),
    "Use a target of 'draft-2020-12', 'draft-07' or 'openapi-3.0'.",
  );
  const { namesAll } = placement;
  const definitions = createDefinitions(placement);
  const copies = new Map<Class, number>();
  const finish = (schema: Keywords) => toPlain(inDialect(withTypedBranches(schema), dialect)) as JsonSchema;

  function isNamed(target: Class, scope: Scope): boolean {
    copies.set(target, (copies.get(target) ?? 0) + 1);
    return namesAll || copies.get(target)! > MAX_COPIES || isRecursive(target, scope);
  }

  function contextOf(usage: Usage): Context {
    const { io = 'input', groups = [], rules, unknownKeys, locale, timeZone, wireCase, isText } = usage;
    demand(io === 'input' || io === 'output', "Use an io of 'input' or 'output'.");
    demand(/^(snake|kebab)$/.test(wireCase ?? 'snake'), "Use a wireCase of 'snake' or 'kebab'.");
    demand(Array.isArray(groups), 'Use a list for groups.');
    const scope = scopeOf('parse', groups, rules ?? (io === 'output' ? UNTYPED_SECRETS : undefined), wireCase);

    function object(target: Class, tag?: Tag): Keywords {
      if (!isNamed(target, scope)) return classSchema(target, context, tag);
      // A definition is shared with bodies, so it is never written as text parameters.
      return definitions.refer(target, variantOf(usage, tag), () =>
        classSchema(target, { ...context, isText: false }, tag),
      );
    }

    function union(wireName: string, classes: ReadonlyMap<string, Class>): Keywords {
      const tags = [...classes].map(([name, target]) => tagOf(target, wireName, name, context));
      const cases = [...classes.values()].map((target, index) =>
        object(target, tags[index]?.isOwn ? undefined : tags[index]),
      );
      if (!tags.every(Boolean)) return { anyOf: cases };
      // OpenAPI's discriminator is for tags that are text.
      if (tags.some((tag) => tag!.values.some((value) => typeof value !== 'string'))) return { oneOf: cases };
      // Ajv refuses a mapping, and reads the tags from the cases.
      const isMapped = (namesAll || dialect === 'openapi-3.0') && cases.every((schema) => schema.$ref);
      const mapping = Object.fromEntries([...classes.keys()].map((name, index) => [name, cases[index]!.$ref]));
      return { oneOf: cases, discriminator: { propertyName: wireName, ...(isMapped && { mapping }) } };
    }

    const hasExamples = io === 'input' && (usage.examples ?? namesAll);
    const choices = { scope, io, unknownKeys, locale, timeZone, isText, hasExamples };
    const context: Context = { ...choices, object: (target) => object(target), union };
    return context;
  }

  return {
    reserve: (target, usage = {}) => void definitions.nameOf(target, variantOf(usage)),
    schemaOf(target, usage = {}) {
      const context = contextOf(usage);
      return finish(valueSchema(rootModelOf(target, context.scope), context));
    },
    expanded(target, usage = {}) {
      const context = contextOf(usage);
      const root = rootModelOf(target, context.scope);
      return finish(bodyOf(target) ? valueSchema(root, context) : classSchema(target as Class, context));
    },
    casesOf(target, usage) {
      const context = contextOf(usage);
      const schemas = operationsOn([rootModelOf(target, context.scope)]).flatMap((operation): Keywords[] => {
        if (operation.kind === 'object') return [classSchema(operation.target, context)];
        if (operation.kind !== 'union') return [];
        const tag = tagWireName(operation.tag, operation.cases, context.scope);
        return [...operation.cases].map(([name, each]) => classSchema(each, context, tagOf(each, tag, name, context)));
      });
      return schemas.map(finish);
    },
    classNamed: definitions.classNamed,
    definitions: () => Object.fromEntries([...definitions.schemas].map(([name, schema]) => [name, finish(schema)])),
  };
}
