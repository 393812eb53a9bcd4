import { demand } from '../result/errors.js';
import type { AnyRule, Class } from './rule-types.js';
import type { NamedSpec, Reader, Spec } from './spec.js';
import { rulesToExtend, VERSION } from './store.js';

/** A spec, a list of specs that stand in for the rule, or a function of the reader that gives either. */
type Description = Spec | NamedSpec[];
type Describe = (reader: Reader) => Description;

/** What a rule holds at run time. A rule is described on first use, when a mistake in it can be named with its place. */
export interface RuleBody {
  readonly name: string;
  readonly describe: Describe;
  readonly version: number;
}

/** The body of a rule; nothing for any other value. */
export const bodyOf = (value: unknown): RuleBody | undefined =>
  (value as { '~rule'?: RuleBody } | null | undefined)?.['~rule'];

const isStandardContext = (value: unknown): value is DecoratorContext =>
  typeof (value as DecoratorContext | undefined)?.addInitializer === 'function';

/** The one argument of a decorator in the proposal of 2018, which Next follows without `experimentalDecorators`. */
interface Descriptor {
  readonly [Symbol.toStringTag]: string;
  readonly key?: unknown;
  readonly placement?: 'own' | 'prototype' | 'static';
  finisher?(owner: Class): void;
}

const isDescriptor = (target: unknown, key: unknown): target is Descriptor =>
  key === undefined && (target as Descriptor | undefined)?.[Symbol.toStringTag] === 'Descriptor';

/** Records a rule on whatever a decorator of any mode was put on. */
function decorate(rule: unknown, target: unknown, key: unknown): void {
  if (isDescriptor(target, key)) {
    // The class does not exist yet. Its finishers run in the order of legacy decorators.
    target.finisher = (owner) =>
      decorate(rule, (target.placement ?? 'static') === 'static' ? owner : owner.prototype, target.key);
    return;
  }
  let holder: unknown;
  let isPublic: boolean;
  if (isStandardContext(key)) {
    const context = key as ClassMemberDecoratorContext | ClassDecoratorContext;
    holder = context.metadata;
    demand(holder, 'This compiler gives decorators no metadata. Use TypeScript 5.2 or later.');
    isPublic = context.kind === 'class' || !(context.static || context.private);
    key = context.kind === 'class' ? undefined : context.name;
  } else {
    const onClass = typeof target === 'function';
    holder = onClass ? target : (target as object | undefined)?.constructor;
    demand(holder, 'A rule is not a function to call. Pass it to parse.');
    isPublic = !onClass || key === undefined;
  }
  if (!isPublic || typeof key === 'symbol') {
    rule = mistake(String(key), 'Put rules on public instance members with text names.');
    key = undefined;
  }
  // Decorators are applied from the bottom up, and rules run from the top down.
  rulesToExtend(holder as object, key as string | undefined).unshift(rule);
}

/** Makes a rule. */
export function createRule(name: string, describe: Describe): AnyRule {
  const rule = (target: unknown, key: unknown) => decorate(rule, target, key);
  rule['~rule'] = { name, describe, version: VERSION } satisfies RuleBody;
  return rule as unknown as AnyRule;
}

const mistake = (name: string, fix: string) => createRule(name, () => demand(false, fix) as never);

/**
 * Makes a rule factory, such as `Email`, whose signature comes from the constant that it is assigned to.
 * Call it behind a `@__PURE__` comment, so that a bundler can drop a rule that is not used.
 */
export function ruleFactory<Factory, Args extends unknown[]>(
  name: string,
  describe: (...args: Args) => Description | Describe,
): Factory & ((...args: Args) => never) {
  const factory = (...args: Args) => {
    const [first, second] = args as unknown[];
    const isPrototype = ((first as object | undefined)?.constructor as Class | undefined)?.prototype === first;
    if (
      isStandardContext(second) ||
      isDescriptor(first, second) ||
      (isPrototype && first && typeof second === 'string')
    ) {
      return decorate(mistake(name, `Add parentheses: @${name}().`), first, second);
    }
    return createRule(name, (reader) => {
      const description = describe(...args);
      return typeof description === 'function' ? description(reader) : description;
    });
  };
  return factory as never;
}
