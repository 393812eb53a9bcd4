import { modelOf, operationsOfClass, reachable } from '../model/resolve-class.js';
import type { AnyRule, Class, RuleOptions, Target } from '../model/rule-types.js';
import { bodyOf } from '../model/rule.js';
import { scopeOf } from '../model/scope.js';
import { classesOf } from '../model/walk.js';
import { demand } from '../result/errors.js';
import { bare, BUILT_IN, type Entry, REPLACEABLE } from './catalogue.js';

/** A rule of the application's that rows may name: one that takes only options, or one with a class for its params. */
export type CustomRule<Params = never> =
  | ((options: RuleOptions) => AnyRule)
  | { readonly params: new () => Params; create(params: NoInfer<Params>, options: RuleOptions): AnyRule };

/** What the rows of a document can name. */
export interface Registry {
  /** Several classes under one name cannot be told apart. */
  readonly models: ReadonlyMap<string, readonly Class[]>;
  readonly classes: readonly Class[];
  readonly rules: ReadonlyMap<string, Entry>;
  readonly allowAsync: boolean;
}

const isClass = (value: unknown): value is Class => typeof value === 'function' && !!value.prototype && !bodyOf(value);

/** The listed classes under their keys, and the classes inside them under their own names. */
function modelsOf(listed: Readonly<Record<string, Class>>): Map<string, Class[]> {
  const classes = Object.values(listed ?? {});
  demand(
    classes.length && !Array.isArray(listed) && classes.every(isClass),
    'createTenantRules: Give models its classes by name, as in { SignUp }.',
  );
  const scope = scopeOf('parse');
  const operations = reachable(
    classes.flatMap((target) => operationsOfClass(modelOf(target, scope))),
    scope,
  );
  const models = new Map(Object.entries(listed).map(([name, target]) => [name, [target]]));
  for (const target of new Set(operations.flatMap(classesOf))) {
    if (classes.includes(target) || Object.hasOwn(listed, target.name)) continue;
    models.set(target.name, [...(models.get(target.name) ?? []), target]);
  }
  return models;
}

function entryOf(name: string, custom: CustomRule<unknown>): Entry {
  demand(!BUILT_IN.has(name), `createTenantRules: "${name}" is a built-in rule. Give yours another name.`);
  if (typeof custom === 'function' && !bodyOf(custom)) return bare(custom);
  demand(
    typeof custom === 'object' && isClass(custom?.params) && typeof custom.create === 'function',
    `createTenantRules: Give "${name}" as a function that makes the rule, or as { params: Class, create }.`,
  );
  modelOf(custom.params, scopeOf('parse'));
  return { params: () => custom.params as Target, create: (params, options) => custom.create(params, options) };
}

/** The registry of an application. A mistake in its classes or rules throws here, and is never blamed on a row. */
export function registryOf(
  listed: Readonly<Record<string, Class>>,
  customRules: Readonly<Record<string, CustomRule<unknown>>> = {},
  allowAsync = false,
): Registry {
  const models = modelsOf(listed);
  const custom = Object.entries(customRules).map(([name, rule]) => [name, entryOf(name, rule)] as const);
  const classes = [...new Set([...models.values()].flat())];
  return { models, classes, rules: new Map([...BUILT_IN, ...REPLACEABLE, ...custom]), allowAsync };
}
