import { traitsOf } from '../../model/resolve-value.js';
import type { Class } from '../../model/rule-types.js';
import type { NamedSpec, Reader } from '../../model/spec.js';
import type { DeclaredMember, Draft, Source } from '../../model/store.js';
import { demand, located } from '../../result/errors.js';
import { designHint } from '../design-type.js';
import { exitOf } from './exit.js';
import { type Decorators, decoratorsOf, excludesAll, isInbound, isInGroups } from './metadata.js';
import { preparation } from './transform.js';
import { type Element, elementOf, withElement } from './type.js';

/** What a source that judges a member itself needs to know of class-transformer's decorators on it. */
export interface Conversion {
  readonly element: Element | undefined;
  readonly isTransformed: boolean;
}

/** A member's rules, as a source that judges it gives them. */
export interface Judged extends Draft {
  /** The rules know an instance that a transform gives from input, and do not parse it again. */
  readonly takesInstances?: boolean;
}

/** A member that other libraries have a say in. */
export interface ForeignMember extends DeclaredMember {
  decorators?: Decorators;
  /** A getter or a method, which can only go out. */
  isComputed?: boolean;
  /** Takes over giving the member its type. */
  judge?(draft: Draft, reader: Reader, key: string, conversion: Conversion): Judged | undefined;
}

const NONE: Decorators = { transforms: [], excludes: [] };

function typed(
  member: ForeignMember,
  draft: Draft,
  reader: Reader,
  key: string,
  conversion: Conversion,
): Judged | undefined {
  if (member.judge) return member.judge(draft, reader, key, conversion);
  const { element, isTransformed } = conversion;
  if (!draft.specs.length && (!element || member.isComputed)) return undefined;
  // A transform may turn a number or a date into something else, of which the rules then speak.
  const isRetyped = isTransformed && element?.scalar && (draft.hint ?? draft.specs.some((spec) => spec.type));
  return element && !isRetyped ? withElement(draft, element, reader) : draft;
}

/** Applies class-transformer's decorators to the rules on a member. */
export function adapt(this: ForeignMember, own: Draft, reader: Reader, key: string): Draft | undefined {
  const { type, expose, excludes, transforms } = this.decorators ?? NONE;
  const { checking, groups } = reader.scope;
  const isExcluded = excludes.some(isInbound) || !isInGroups(expose, groups);
  if (isExcluded && !checking) return undefined;

  const inbound = transforms.filter(({ options }) => isInbound(options) && isInGroups(options, groups));
  const element = elementOf(type);
  const isExposed = !!expose && isInbound(expose);
  const wireName = isExposed ? expose.name : undefined;
  const named = traitsOf(own.specs).wireName;
  demand(!wireName || !named || wireName === named, 'Its @Expose and its WireName differ. Remove one of the two.');

  // Input never fills an excluded member, so an instance may lack it.
  const optional: NamedSpec[] =
    isExcluded && (own.specs.length || this.judge) ? [{ name: 'Optional', traits: { optional: true } }] : [];
  const draft = typed(this, { ...own, specs: [...own.specs, ...optional] }, reader, key, {
    element: isExcluded && !optional.length ? undefined : element,
    isTransformed: inbound.length > 0,
  });
  const prepare =
    inbound.length && !checking
      ? preparation(inbound, isExposed, element, own.hint?.type.name, draft?.takesInstances)
      : undefined;
  const traits = { prepare, ...(wireName && { wireName }) };
  return draft && { ...draft, specs: [...draft.specs, { name: 'Transform', traits }] };
}

/** Whether a member is a getter or a method. */
export function isComputed(target: Class, key: string): boolean {
  for (let holder: unknown = target.prototype; holder; holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    if (descriptor) return !descriptor.set;
  }
  return false;
}

/** Adds class-transformer's decorators to a member. Those that it has from the source of a derived class count too. */
function addDecorators(member: ForeignMember, key: string, added: Decorators): void {
  const { transforms, excludes } = member.decorators ?? NONE;
  const decorators = {
    ...member.decorators,
    ...added,
    transforms: [...transforms, ...added.transforms],
    excludes: [...excludes, ...added.excludes],
  };
  for (const limits of [decorators.expose, ...decorators.transforms.map(({ options }) => options)]) {
    demand((limits?.since ?? limits?.until) === undefined, 'No call names a version. Use groups for since and until.');
  }
  Object.assign(member, { decorators, adapt: member.adapt ?? adapt, exit: exitOf(key, decorators) });
}

/** Under `@Exclude()` on its class, a member goes only the ways in which it is exposed. */
export function excludeUnexposed(member: ForeignMember, key: string): void {
  const { expose } = member.decorators ?? NONE;
  if (expose && !expose.toClassOnly === !expose.toPlainOnly) return;
  addDecorators(member, key, {
    ...NONE,
    excludes: [{ toClassOnly: expose?.toPlainOnly, toPlainOnly: expose?.toClassOnly }],
  });
}

/** Honours `@Type`, `@Transform`, `@Expose` and `@Exclude`. */
export const transformerDecorators: Source = (target, declared) => {
  const { members } = declared;
  for (const [key, decorators] of decoratorsOf(target)) {
    const hint = members.get(key)?.hint ?? designHint(target, key);
    const member = { rules: [], ...members.get(key), hint, isComputed: isComputed(target, key) };
    members.set(key, member);
    located(`${target.name}.${key}`, () => addDecorators(member, key, decorators));
  }
  declared.sendsOnlyExposed = excludesAll(target);
  if (declared.sendsOnlyExposed) members.forEach(excludeUnexposed);
};
