import { traitsOf } from '../../model/resolve-value.js';
import type { Class } from '../../model/rule-types.js';
import type { Draft, NamedSpec, Reader } from '../../model/spec.js';
import type { DeclaredMember, Entry, Source } from '../../model/store.js';
import { demand } from '../../result/errors.js';
import { designHint } from '../design-type.js';
import { exitOf } from './exit.js';
import { type Decorators, decoratorsOf, excludesAll, isInbound, isInGroups } from './metadata.js';
import { transformOf } from './transform.js';
import { type Element, elementOf, withElement } from './type.js';

const source = 'class-transformer';

/** What another library's source finds on a member. */
export interface ForeignEntry extends Entry {
  /** The member is a getter or a method, which can only go out. */
  readonly isComputed?: boolean;
  readonly decorators?: Partial<Decorators>;
}

/** What a source that types a member itself needs to know of class-transformer's decorators on it. */
export interface Conversion {
  readonly element: Element | undefined;
  readonly isTransformed: boolean;
}

/** Gives a member its type. `takesInstances`: its rules take an instance from a transform, and do not parse it again. */
export type Typer = (draft: Draft, conversion: Conversion) => (Draft & { takesInstances?: boolean }) | undefined;

const entriesOf = ({ entries }: DeclaredMember): ForeignEntry[] => [...entries.values()];

/** Whether a member is a getter or a method in the last class that said anything of it. */
export const isComputedMember = (member: DeclaredMember): boolean =>
  !!entriesOf(member).findLast((entry) => entry.isComputed !== undefined)?.isComputed;

/** Whether a class has a getter or a method under this name. */
export function isComputed(target: Class, key: string): boolean {
  for (let holder: unknown = target.prototype; holder; holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    if (descriptor) return !descriptor.set;
  }
  return false;
}

/** All of class-transformer's decorators on a member. The last `@Type` and `@Expose` count; the others add up. */
export function decoratorsOn(member: DeclaredMember | undefined): Decorators {
  const all = member ? entriesOf(member).flatMap((entry) => entry.decorators ?? []) : [];
  return {
    type: all.findLast(({ type }) => type)?.type,
    expose: all.findLast(({ expose }) => expose)?.expose,
    transforms: all.flatMap(({ transforms }) => transforms ?? []),
    excludes: all.flatMap(({ excludes }) => excludes ?? []),
  };
}

/** Under `@Exclude()` on its class, the entry that makes a member go only the ways in which it is exposed. */
export function unexposed({ expose }: Partial<Decorators>): [object, ForeignEntry][] {
  if (expose && !expose.toClassOnly === !expose.toPlainOnly) return [];
  const excludes = [{ toClassOnly: expose?.toPlainOnly, toPlainOnly: expose?.toClassOnly }];
  return [[excludes, { source, decorators: { excludes } }]];
}

/** Applies class-transformer's decorators to the rules on a member. With `isJudged`, another library has rules on it. */
export function applyDecorators(
  { type, expose, excludes, transforms }: Decorators,
  own: Draft,
  { scope }: Reader,
  typer: Typer,
  isJudged?: boolean,
): Draft | undefined {
  const parses = scope.mode === 'parse';
  const isExcluded = excludes.some(isInbound) || !isInGroups(expose, scope.groups);
  if (isExcluded && parses) return undefined;

  const inbound = transforms.filter(({ options }) => isInbound(options) && isInGroups(options, scope.groups));
  const element = elementOf(type);
  const isExposed = !!expose && isInbound(expose);
  const wireName = isExposed ? expose.name : undefined;
  const named = traitsOf(own.specs).wireName;
  demand(!wireName || !named || wireName === named, 'Its @Expose and its WireName differ. Remove one of the two.');

  // Input never fills an excluded member, so an instance may lack it.
  const optional: NamedSpec[] =
    isExcluded && (own.specs.length || isJudged) ? [{ name: 'Optional', traits: { optional: true } }] : [];
  const draft = typer(
    { ...own, specs: [...own.specs, ...optional] },
    { element: isExcluded && !optional.length ? undefined : element, isTransformed: inbound.length > 0 },
  );
  if (!draft) return undefined;
  const typing = element && { element, declared: own.hint?.type.name, takesInstances: draft.takesInstances };
  return {
    ...draft,
    specs: wireName ? [...draft.specs, { name: 'Expose', traits: { wireName } }] : draft.specs,
    transform: inbound.length && parses ? transformOf(inbound, isExposed, typing) : undefined,
  };
}

/** Honours `@Type`, `@Transform`, `@Expose` and `@Exclude`. */
export const transformerDecorators: Source = {
  declare(target, known) {
    const members = new Map<string, DeclaredMember>();
    for (const [key, found] of decoratorsOf(target)) {
      const entries = new Map<object, ForeignEntry>();
      for (const [origin, decorators] of found) {
        const limits = [decorators.expose, ...(decorators.transforms ?? []).map(({ options }) => options)];
        demand(
          limits.every((options) => (options?.since ?? options?.until) === undefined),
          `${target.name}.${key}: No call names a version. Use groups for since and until.`,
        );
        entries.set(origin, { source, decorators, isComputed: isComputed(target, key) });
      }
      members.set(key, { entries, hint: designHint(target, key) });
    }
    if (!excludesAll(target)) return { members };

    for (const key of new Set([...known.members.keys(), ...members.keys()])) {
      const own = members.get(key);
      const expose = decoratorsOn(own).expose ?? decoratorsOn(known.members.get(key)).expose;
      members.set(key, { ...own, entries: new Map([...(own?.entries ?? []), ...unexposed({ expose })]) });
    }
    return { members, sends: 'exposed' };
  },

  adapt: (member, _, own, reader) =>
    applyDecorators(decoratorsOn(member), own, reader, (draft, { element, isTransformed }) => {
      if (!draft.specs.length && (!element || isComputedMember(member))) return undefined;
      // A transform may turn a number or a date into something else, of which the rules then speak.
      const isRetyped = isTransformed && element?.scalar && (draft.hint ?? draft.specs.some((spec) => spec.type));
      return element && !isRetyped ? withElement(draft, element, reader) : draft;
    }),

  exitOf: (member, key) =>
    entriesOf(member).some((entry) => entry.source === source) ? exitOf(key, decoratorsOn(member)) : undefined,
};
