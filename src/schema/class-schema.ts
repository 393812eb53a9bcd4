import { declaredOf } from '../model/declared.js';
import { foreignExitOf } from '../model/exits.js';
import { rulesIn } from '../model/merge.js';
import type { Keywords } from '../model/model.js';
import { modelOf } from '../model/resolve-class.js';
import type { Class } from '../model/rule-types.js';
import { inWireCase } from '../model/scope.js';
import { demand } from '../result/errors.js';
import type { Context } from './context.js';
import { classExample } from './examples/shown.js';
import { allOf, isSameJson } from './keywords.js';
import { type SchemaMember, membersOf, tagValues } from './members.js';
import { annotationsOf, checksOf, valueSchema } from './value-schema.js';

/** The tag by which a union picks a class: its key, and the values that name this class. */
export interface Tag {
  readonly wireName: string;
  readonly values: readonly unknown[];
}

function memberSchema({ value, shownDefault, isWriteOnly, isTransformed }: SchemaMember, context: Context): Keywords {
  // Tools use the default as the example, and the default is valid.
  const schema = valueSchema(value, shownDefault === undefined ? context : { ...context, hasExamples: false });
  // A transform may take or give anything, so the rules' schema is shown only as one alternative.
  const loosened = isTransformed ? { anyOf: [schema, {}] } : schema;
  return allOf(loosened, {
    default: shownDefault,
    readOnly: value.traits.readOnly,
    writeOnly: isWriteOnly || undefined,
  });
}

/** The names of what only goes out, such as a getter that class-transformer exposes. Nothing is known of its value. */
const exposedNames = (target: Class, { scope }: Context): string[] =>
  [...declaredOf(target).members].flatMap(([key, member]) => {
    const exit = foreignExitOf(member, key);
    return exit?.exposed && !exit.hidden && !rulesIn(member.entries).length
      ? [exit.wireName ?? inWireCase(key, scope.wireCase)]
      : [];
  });

/** The schema of a class; with `tag`, of that class as one case of a union. */
export function classSchema(target: Class, context: Context, tag?: Tag): Keywords {
  const { whole } = modelOf(target, context.scope);
  const members = membersOf(target, context);
  for (const { key, value } of members) {
    demand(!value.traits.schemaName, `${target.name}.${key}: SchemaName names a class. Put it on the class.`);
  }
  const properties = new Map(members.map((member) => [member.wireName, memberSchema(member, context)]));
  const required = new Set(members.filter((member) => member.isRequired).map((member) => member.wireName));
  for (const name of context.io === 'output' ? exposedNames(target, context) : []) {
    if (!properties.has(name)) properties.set(name, {});
  }
  if (tag) {
    properties.set(tag.wireName, allOf(properties.get(tag.wireName) ?? { type: 'string' }, { enum: tag.values }));
    required.add(tag.wireName);
  }
  const isClosed = context.io === 'input' && context.unknownKeys === 'reject';
  return allOf(
    { type: 'object' },
    annotationsOf(whole, context),
    {
      properties: Object.fromEntries(properties),
      required: required.size ? [...required] : undefined,
      additionalProperties: isClosed ? false : undefined,
    },
    checksOf(whole, context),
    context.hasExamples ? classExample(target, context, tag && { [tag.wireName]: tag.values[0] }) : {},
  );
}

/** The tag of one case, and whether the class's own schema demands just that. Nothing when the tag is never sent. */
export function tagOf(target: Class, wireName: string, name: string, context: Context) {
  const isTag = (member: { wireName: string }) => member.wireName === wireName;
  const member = membersOf(target, context).find(isTag);
  if (!member && modelOf(target, context.scope).members.some(isTag)) return undefined;
  const values = tagValues(name, member);
  const isOwn = !!member?.isRequired && isSameJson(memberSchema(member, context).enum, values);
  return { wireName, values, isOwn };
}
