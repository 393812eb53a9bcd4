// A validator reads a branch of `anyOf`, `oneOf` or `allOf` together with the schema around it. A code generator reads
// the branch alone, and makes `unknown` of one without a type. Repeating the type changes no verdict.
import type { Keywords } from '../model/model.js';
import { allOf, filterKeywords, HOLDS_NAMED_SCHEMAS, HOLDS_SCHEMAS, isSameJson, mapValues } from './keywords.js';

const HOLDS_BRANCHES = /^(allOf|anyOf|oneOf)$/;

/** Only the type of a schema: copying a nested class would double the schema at each level. */
function outline({ $ref, type, items, prefixItems }: Keywords = {}): Keywords {
  if ($ref) return { $ref };
  const types = [type ?? []].flat();
  if (!type || types.includes('object')) return {};
  return types.includes('array') ? { type, items: prefixItems ? {} : outline(items as Keywords) } : { type };
}

/** A branch that requires members has to list them too, or a generator takes it for an empty object. */
function requiredProperties(branch: Keywords, outer: Keywords): Keywords {
  const own = new Map(Object.entries((branch.properties ?? {}) as Record<string, Keywords>));
  const declared = new Map(Object.entries((outer.properties ?? {}) as Record<string, Keywords>));
  for (const name of (branch.required ?? []) as string[]) {
    const member = outline(declared.get(name));
    const [type, another] = [member.type].flat().filter((each) => each !== 'null');
    const refusesNull = isSameJson(own.get(name), { not: { type: 'null' } });
    own.set(name, refusesNull && type && !another ? { ...member, type } : allOf(member, own.get(name) ?? {}));
  }
  return own.size ? { properties: Object.fromEntries(own) } : {};
}

function typed(branch: Keywords, outer: Keywords): Keywords {
  if (!outer.type || branch.type || branch.$ref) return branch;
  // A list or a record has no type without that of its contents.
  const hasOwnContents = ['items', 'prefixItems', 'properties', 'additionalProperties'].some((name) => name in branch);
  const isContents = (name: string) => /^(items|prefixItems|additionalProperties)$/.test(name);
  const contents = hasOwnContents || outer.properties ? {} : filterKeywords(outer, isContents);
  return { type: outer.type, ...contents, ...branch, ...requiredProperties(branch, outer) };
}

function withBranches(schema: Keywords, around?: Keywords): Keywords {
  const outer = { properties: around?.properties, ...schema };
  return mapValues(schema, (value, name) => {
    if (HOLDS_NAMED_SCHEMAS.test(name)) return mapValues(value as Record<string, Keywords>, withTypedBranches);
    if (HOLDS_BRANCHES.test(name)) return (value as Keywords[]).map((each) => withBranches(typed(each, outer), outer));
    if (!HOLDS_SCHEMAS.test(name) || typeof value !== 'object') return value;
    return Array.isArray(value) ? value.map(withTypedBranches) : withTypedBranches(value as Keywords);
  });
}

/** The same schema, with the type repeated in each branch that has none. */
export const withTypedBranches = (schema: Keywords): Keywords => withBranches(schema);
