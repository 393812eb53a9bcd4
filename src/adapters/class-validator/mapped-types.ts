import { declaredOf } from '../../model/declared.js';
import { readerOf } from '../../model/reader.js';
import type { Class } from '../../model/rule-types.js';
import { scopeOf } from '../../model/scope.js';
import { type Declared, ownDeclarations } from '../../model/store.js';
import { demand } from '../../result/errors.js';
import { isProgramsOwn } from './class-rules.js';
import { isCopy, isSame, type Metadata, metadataOf, originsOf } from './metadata.js';

/** Whether rules say something of other members or of presence, which the derived class may have changed. */
function dependOnTheClass(rules: readonly unknown[]): boolean {
  let depends = false;
  readerOf(scopeOf(false), (spec) => ((depends ||= !!spec.cross || spec.traits?.optional === false), spec)).read(rules);
  return depends;
}

const refuseUnless = (holds: boolean, target: Class, source: string) =>
  demand(
    holds,
    `${target.name}: @nestjs/mapped-types drops the verdict-dto rules of ${source}. Use PartialOf, PickOf, OmitOf or IntersectionOf.`,
  );

/** Gives each member that was copied from `origin` the rules that it has there. */
function takeRules(origin: Class, copies: readonly Metadata[], target: Class, { members }: Declared): void {
  const source = declaredOf(origin);
  const originals = metadataOf(origin);
  refuseUnless(!source.rules.some(isProgramsOwn), target, origin.name);
  for (const [key, { rules }] of source.members) {
    const anchors = originals.filter(({ propertyName }) => propertyName === key);
    const isLeftOut = anchors.length > 0 && !anchors.some((anchor) => copies.some((copy) => isSame(copy, anchor)));
    if (!rules.length || isLeftOut) continue;
    refuseUnless(anchors.length > 0 && !dependOnTheClass(rules), target, `${origin.name}.${key}`);
    const member = members.get(key);
    members.set(key, { ...member, rules: [...new Set([...rules, ...(member?.rules ?? [])])] });
  }
}

/**
 * @nestjs/mapped-types copies class-validator's decorators alone. Our rules follow them to the derived class; where there is
 * none to follow, nothing says whether the member was picked.
 */
export function followCopies(target: Class, decorators: readonly Metadata[], declared: Declared): void {
  const copies = decorators.filter(isCopy);
  const candidates = copies.map(originsOf);
  const known = new Set(candidates.filter(({ length }) => length === 1).flat());
  for (const origin of known) takeRules(origin, copies, target, declared);

  copies.forEach(({ propertyName: key }, index) => {
    if (candidates[index]!.some((origin) => known.has(origin))) return;
    for (const origin of candidates[index]!) {
      refuseUnless(!ownDeclarations(origin).members.has(key), target, `${origin.name}.${key}`);
    }
  });
}
