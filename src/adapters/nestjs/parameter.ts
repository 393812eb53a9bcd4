import type { ArgumentMetadata } from '@nestjs/common';
import { planOf } from '../../engine/plan.js';
import { builtInType } from '../../engine/types/of-value.js';
import type { Part } from '../../http/adapter.js';
import { humanize } from '../../locales/label.js';
import { declaredOf } from '../../model/declared.js';
import { defineRules } from '../../model/define-rules.js';
import type { AnyRule, Class, Target } from '../../model/rule-types.js';
import { bodyOf } from '../../model/rule.js';
import { demand } from '../../result/errors.js';
import { AllOf } from '../../rules/combining/all-of.js';
import { Label, WireName } from '../../rules/naming/naming.js';
import { Optional } from '../../rules/presence/optional.js';
import { Is } from '../../rules/type/is.js';
import { Nested } from '../../rules/type/nested.js';
import { markOf } from './decorators.js';
import { mistakeIn } from './mistakes.js';
import type { ModuleOptions } from './options.js';
import { isOurParameter, perClass } from './ownership.js';

/** A parameter of a route handler. */
export interface Parameter {
  /** None for what a custom decorator gives. */
  readonly part?: Part;
  /** The one key that it takes from its part, as in `@Query('page')`. */
  readonly name?: string;
  readonly metatype: unknown;
  /** A pipe of its own makes it from text, so its type says nothing of what is sent. */
  readonly isConverted?: boolean;
}

/** The `data` of a `@Headers()` parameter that was turned into a custom one, since only those meet pipes. */
export interface HeaderData {
  readonly verdictHeader: string | undefined;
}

const PARTS: Record<string, Part | undefined> = { body: 'body', query: 'query', param: 'params' };

/** A parameter as a pipe is told of it. */
export function parameterOf({ type, data, metatype }: Omit<ArgumentMetadata, 'data'> & { data?: unknown }): Parameter {
  if (type !== 'custom') return { part: PARTS[type], name: (data as string | undefined) || undefined, metatype };
  const isHeader = typeof data === 'object' && data && 'verdictHeader' in data;
  return isHeader ? { part: 'headers', name: (data as HeaderData).verdictHeader, metatype } : { metatype };
}

/** Whether two parameters get the same value. */
export const isSame = (a: Parameter, b: Parameter): boolean =>
  a.part === b.part && a.name === b.name && a.metatype === b.metatype;

// Compilers emit `Object` for an interface, a union, `any` and `unknown`, and nothing of a container's items.
const SAYS_NOTHING: unknown[] = [undefined, Object, Array, Set, Map];

const SAY_HOW =
  'The type of this body cannot be checked: it is a list, an interface, a union or any, its class was imported with ' +
  '"import type", or emitDecoratorMetadata is off. Use a class, or add a rule such as ' +
  '@CheckedAs(ArrayOf(Nested(() => Line))), or @Unchecked().';

const primitiveRules = new Map<unknown, AnyRule>();

const presentRules = new Map<unknown, AnyRule>();

/** The rule for a route parameter that the path has: a blank there is no absence. */
export function presentRule(type: unknown): AnyRule {
  if (!presentRules.has(type)) presentRules.set(type, Is(type as StringConstructor));
  return presentRules.get(type)!;
}

/** `page?: number` and `page: number` leave the same type behind, so absence must pass. */
export function primitiveRule(type: unknown): AnyRule {
  if (!primitiveRules.has(type)) primitiveRules.set(type, AllOf(Optional(), presentRule(type)));
  return primitiveRules.get(type)!;
}

/** What a parameter is checked by; nothing when it is left alone. A body is left alone only when it says so. */
export function targetOf({ part, name, metatype, isConverted }: Parameter): Target | undefined {
  const mark = markOf(metatype);
  if (mark || !part) return mark?.target;
  if (part !== 'body' && name && isConverted) return undefined;
  if (builtInType(metatype)) return name || part === 'body' ? primitiveRule(metatype) : undefined;
  const isClass = !SAYS_NOTHING.includes(metatype);
  demand(isClass || part !== 'body', SAY_HOW);
  // One route parameter or header is text, and a class there is some other pipe's to make.
  return isClass && !(name && (part === 'params' || part === 'headers')) ? (metatype as Target) : undefined;
}

/** Whether a type is a class with a member that any library has decorated. */
export const hasMembers = (type: unknown): boolean =>
  typeof type === 'function' && !!type.prototype && declaredOf(type as Class).members.size > 0;

const canBeChecked = perClass((target) => !mistakeIn(() => planOf(target as Target, 'parse', {})));

/** What the module checks the parameter of a message or a resolver by. Any other payload is left to global pipes. */
export function payloadTargetOf(parameter: Parameter, { fallback }: ModuleOptions): Target | undefined {
  const { part, metatype } = parameter;
  if (markOf(metatype)) return markOf(metatype)!.target;
  if (!part || typeof metatype !== 'function' || builtInType(metatype)) return undefined;
  return isOurParameter(parameter) || (!fallback && canBeChecked(metatype as Class)) ? (metatype as Target) : undefined;
}

const holders = new WeakMap<Target, Map<string, Target>>();

/** A class with the target as its one member, `value`: a named parameter is then read like any whole part. */
export function holderOf(target: Target, name: string): Target {
  if (!holders.has(target)) holders.set(target, new Map());
  const known = holders.get(target)!;
  if (!known.has(name)) {
    const rule = bodyOf(target) ? (target as AnyRule) : Nested(() => target as Class);
    known.set(name, defineRules(class Parameter {}, { value: [WireName(name), Label(humanize(name)), rule] }));
  }
  return known.get(name)!;
}

/** What the whole part of a parameter is checked by. */
export function wholeTargetOf(parameter: Parameter): Target | undefined {
  const target = targetOf(parameter);
  return target && parameter.name ? holderOf(target, parameter.name) : target;
}
