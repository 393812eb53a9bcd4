import type { Keywords } from '../model/model.js';
import type { Class } from '../model/rule-types.js';
import { outputOf } from '../model/walk.js';
import type { Context } from './context.js';
import { allOf } from './keywords.js';
import { type SchemaMember, membersOf } from './members.js';

/** JSON cannot show presence where a default fills a member, or where coercion or conversion may drop one. */
const hidesPresence = ({ value, hasDefault }: SchemaMember) => hasDefault || value.traits.coerce || outputOf(value);

const isGiven = ({ wireName, value }: SchemaMember) =>
  allOf(
    { required: [wireName] },
    value.traits.nullable ? { properties: { [wireName]: { not: { type: 'null' } } } } : {},
  );

/** Says that at least one of these members is given, or exactly one; nothing if the JSON cannot tell for them all. */
export function presenceKeywords(
  keyword: 'anyOf' | 'oneOf',
  target: Class,
  keys: readonly string[],
  context: Context,
): Keywords {
  const members = membersOf(target, context).filter(({ key }) => keys.includes(key));
  if (members.length < keys.length || members.some(hidesPresence)) return {};
  const branches = { [keyword]: members.map(isGiven) };
  // Generators make the branches of an `anyOf` alternatives to the members beside it, and those of an `allOf` additions.
  return keyword === 'anyOf' ? { allOf: [branches] } : branches;
}
