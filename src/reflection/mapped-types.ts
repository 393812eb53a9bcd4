// Gives the classes of Nest's `PartialType`, `PickType`, `OmitType` and `IntersectionType` the rules of their sources.
import { declaredOf } from '../model/declared.js';
import { IntersectionOf, PartialOf, PickOf } from '../model/derived.js';
import { rulesIn } from '../model/merge.js';
import { readerOf } from '../model/reader.js';
import type { Class } from '../model/rule-types.js';
import { bodyOf } from '../model/rule.js';
import { scopeOf } from '../model/scope.js';
import type { Declared, DeclaredMember, Entries, Source } from '../model/store.js';
import { demand } from '../result/errors.js';
import { constraintsOn, hasRules, keysOf } from './outline.js';
import { type Copies, copiesOf, watchCopies } from './transformer/copies.js';
import { ancestry, decoratorsOf } from './transformer/metadata.js';

const KEEP = { crossRules: 'keep' } as const;

/** A name that no member has, so that a class with rules only on itself is followed too. */
const WHOLE = '';

/** Without the rules that stand for what class-validator does with a whole object. */
const ownRules = (entries: Entries): Entries =>
  new Map(
    [...entries].filter(([, { rules }]) =>
      rules?.some((rule) => !/^(UnknownValue|Getter)$/.test(bodyOf(rule)?.name ?? '')),
    ),
  );

function looksAtSiblings({ entries }: DeclaredMember): boolean {
  let looks = false;
  readerOf(scopeOf('parse'), (spec) => ((looks ||= !!spec.cross), spec)).read(rulesIn(entries));
  return looks;
}

/** All three of Nest's packages name the class after the function that made it. */
const isPartial = (mapped: Class) => mapped.name.startsWith('Partial');

/** Our own derived class for what a mapped type took from one source. */
function takenFrom(source: Class, keys: ReadonlySet<string>, mapped: Class): Class {
  const { members, whole } = declaredOf(source);
  const kept = [...members.keys()].filter((key) => keys.has(key));
  const unclear = isPartial(mapped) ? kept.find((key) => looksAtSiblings(members.get(key)!)) : undefined;
  demand(
    !unclear && !(ownRules(whole).size && (isPartial(mapped) || kept.length < members.size)),
    `${mapped.name}: Nest's mapped type drops the verdict-dto rules of ${source.name}${unclear ? `.${unclear}` : ''} that look at ` +
      'several members. Use PartialOf, PickOf or OmitOf, and say what becomes of them with crossRules.',
  );
  const picked = PickOf(source as Class<Record<string, unknown>>, kept, KEEP);
  return isPartial(mapped) ? PartialOf(picked, KEEP) : picked;
}

/**
 * The `PartialType` of @nestjs/graphql and /swagger puts `IsOptional` on fields that class-validator never knew, and later
 * mapped types copy it. Left there, it would make the class ask for `useClassValidator()`.
 */
function dropStrayConditions(mapped: Class, { members }: Declared): void {
  const constraints = constraintsOn(mapped);
  const isStray = (key: string) =>
    (isPartial(mapped) || members.has(key)) &&
    constraints.every(({ type, propertyName }) => propertyName !== key || type === 'conditionalValidation') &&
    ![...(members.get(key)?.entries.values() ?? [])].some(({ source }) => source === 'class-validator');
  constraints.splice(0, Infinity, ...constraints.filter(({ propertyName }) => !isStray(propertyName)));
}

function declaredBy(mapped: Class, copies: Copies): Partial<Declared> {
  // Nest copies from each parent of a source too, whose rules the source has.
  const sources = [...copies].filter(([one]) => ![...copies.keys()].some((other) => other.prototype instanceof one));
  const taken = declaredOf(
    IntersectionOf(...sources.map(([source, keys]) => takenFrom(source, keys, mapped)), KEEP) as Class,
  );
  dropStrayConditions(mapped, taken);

  // Nest has copied the decorators of other libraries, unless they came through a derived class of ours.
  const copied: Record<string, { has(key: string): boolean } | undefined> = {
    'class-validator': new Set(constraintsOn(mapped).map(({ propertyName }) => propertyName)),
    'class-transformer': decoratorsOf(mapped),
  };
  const members = [...taken.members].map(([key, { entries, hint }]): [string, DeclaredMember] => [
    key,
    { hint, entries: new Map([...entries].filter(([, { source = '' }]) => !copied[source]?.has(key))) },
  ]);
  return { ...taken, members: new Map(members), whole: ownRules(taken.whole) };
}

/** Whether a class is, or extends, a mapped type of a class with our rules. */
export const isFollowed = (target: Class): boolean => ancestry(target).some(copiesOf);

export const mappedTypes: Source = {
  base(target) {
    const mapped = ancestry(target).find(copiesOf);
    return mapped && declaredBy(mapped, copiesOf(mapped)!);
  },
  declare: () => undefined,
};

/** Call it before a mapped type is made. */
export const watchMappedTypes = (): void =>
  watchCopies((source) => (hasRules(source) ? [WHOLE, ...keysOf(source)] : undefined));
