import { declaredOf } from '../../model/declared.js';
import { merge, NOTHING_DECLARED, rulesIn } from '../../model/merge.js';
import { readerOf } from '../../model/reader.js';
import type { Class } from '../../model/rule-types.js';
import { scopeOf } from '../../model/scope.js';
import { type Declared, type DeclaredMember, ownDeclarations } from '../../model/store.js';
import { demand } from '../../result/errors.js';
import { isProgramsOwn } from './class-rules.js';
import { isCopy, isSame, type Metadata, metadataOf, originsOf } from './metadata.js';

/** Whether rules say something of other members or of presence, which the derived class may have changed. */
function dependOnTheClass(rules: readonly unknown[]): boolean {
  let depends = false;
  readerOf(scopeOf('parse'), (spec) => ((depends ||= !!spec.cross || spec.traits?.optional === false), spec)).read(
    rules,
  );
  return depends;
}

const refuseUnless = (holds: boolean, target: Class, source: string) =>
  demand(
    holds,
    `${target.name}: @nestjs/mapped-types drops the verdict-dto rules of ${source}. Use PartialOf, PickOf, OmitOf or IntersectionOf.`,
  );

/** Each member that was copied from `origin`, with the rules that it has there. */
function membersFrom(origin: Class, copies: readonly Metadata[], target: Class): [string, DeclaredMember][] {
  const source = declaredOf(origin);
  const originals = metadataOf(origin);
  refuseUnless(!rulesIn(source.whole).some(isProgramsOwn), target, origin.name);
  return [...source.members].flatMap(([key, { entries }]): [string, DeclaredMember][] => {
    const rules = rulesIn(entries);
    const anchors = originals.filter(({ propertyName }) => propertyName === key);
    const isLeftOut = anchors.length > 0 && !anchors.some((anchor) => copies.some((copy) => isSame(copy, anchor)));
    if (!rules.length || isLeftOut) return [];
    refuseUnless(anchors.length > 0 && !dependOnTheClass(rules), target, `${origin.name}.${key}`);
    return [[key, { entries: new Map([...entries].filter(([, entry]) => entry.rules)) }]];
  });
}

/**
 * For a mapped type that was made before reflection was installed, as under `verdict-dto/lite`. Our rules follow the copies
 * of class-validator's decorators; where there is none to follow, nothing says whether the member was picked.
 */
export function followCopies(target: Class): Partial<Declared> {
  const copies = metadataOf(target).filter(isCopy);
  const candidates = copies.map(originsOf);
  const known = new Set(candidates.filter(({ length }) => length === 1).flat());
  const taken = [...known].map((origin) => ({ members: new Map(membersFrom(origin, copies, target)) }));

  copies.forEach(({ propertyName: key }, index) => {
    if (candidates[index]!.some((origin) => known.has(origin))) return;
    for (const origin of candidates[index]!) {
      refuseUnless(!ownDeclarations(origin).members.has(key), target, `${origin.name}.${key}`);
    }
  });
  return taken.reduce<Declared>((all, part) => merge(all, part), NOTHING_DECLARED);
}
