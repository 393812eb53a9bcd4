import { parse } from '../engine/parse.js';
import { modelOf } from '../model/resolve-class.js';
import type { RuleOptions } from '../model/rule-types.js';
import { scopeOf } from '../model/scope.js';
import { Message } from '../result/message.js';
import { type Result, resultOf } from '../result/result.js';
import { BUILT_IN, type Entry, NoParams, REPLACEABLE } from './catalogue.js';
import type { RuleRow } from './document.js';
import { demandFit, valueAt } from './fit.js';
import type { Addition } from './lineage.js';
import { type Operands, operandsFor } from './operands.js';
import type { Registry } from './registry.js';

const MAX_PARAMS = 16_384;

/** A row as JSON, without whom it is for and without its empty columns. Rows that say the same are checked once. */
export const contentOf = ({ tenant, culture, ...content }: RuleRow): string =>
  JSON.stringify(
    Object.fromEntries(Object.entries(content).filter(([, value]) => value !== null)),
    (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value),
  );

type Content = Pick<RuleRow, 'model' | 'rule'> & RuleOptions & { member?: string; params?: object };

const refuse = (code: string, column: string, text: string) =>
  resultOf(undefined as never, [Message.error(text, { code, path: [column] })]);

const listOf = (names: Iterable<string>) => [...names].join(', ');

function paramsOf({ rule, params = {} }: Content, entry: Entry, operands: Operands): Result<unknown> {
  const target = entry.params(operands);
  if (JSON.stringify(params).length > MAX_PARAMS) {
    return refuse('tooLarge', 'params', `Params must take at most ${MAX_PARAMS} characters as JSON.`);
  }
  if (target !== NoParams) return parse(target, params, { unknownKeys: 'reject' }).at('params');
  return Object.keys(params).length ? refuse('unknownKey', 'params', `"${rule}" takes no params.`) : resultOf({}, []);
}

/** What a row adds to its class, or what is wrong with it. The paths are within the row. */
export function additionOf(json: string, registry: Registry): Result<Addition> {
  const content = JSON.parse(json) as Content;
  const { model, member, rule, params: _, ...options } = content;

  const [target, namesake] = registry.models.get(model) ?? [];
  if (!target) {
    return refuse(
      'unknownModel',
      'model',
      `There is no model "${model}". Use one of: ${listOf(registry.models.keys())}.`,
    );
  }
  if (namesake) {
    return refuse(
      'unknownModel',
      'model',
      `Several classes are called "${model}". List each in models, under a name of its own.`,
    );
  }
  const declared = modelOf(target, scopeOf('parse'));
  const value = valueAt(declared, member);
  if (!value) {
    const keys = listOf(declared.members.map(({ key }) => key));
    return refuse('unknownMember', 'member', `${model} has no member "${member}". Use one of: ${keys}.`);
  }
  const entry = registry.rules.get(rule);
  if (!entry) {
    return refuse('unknownRule', 'rule', `There is no rule "${rule}". Use one of: ${listOf(registry.rules.keys())}.`);
  }
  const isBuiltIn = entry === (BUILT_IN.get(rule) ?? REPLACEABLE.get(rule));
  if (member === undefined && isBuiltIn && !/^(atLeast|exactly)OneOf$/.test(rule)) {
    return refuse('required', 'member', `Member is required for "${rule}".`);
  }
  const [needless] = entry.silent ? Object.keys(options).filter((option) => option !== 'groups') : [];
  if (needless) return refuse('unknownKey', needless, `"${rule}" gives no message, and so takes no ${needless}.`);

  return paramsOf(content, entry, operandsFor(value)).act((params) => {
    const { other = [], members = [] } = (isBuiltIn ? params : {}) as { other?: string; members?: string[] };
    const addition = (ruleOptions: RuleOptions): Addition => ({
      target,
      member,
      reads: [other, members].flat(),
      presence: !!entry.presence,
      create: () => entry.create(params as never, ruleOptions),
    });
    try {
      // The groups are left out for the trial, because a rule whose group is off would not be checked.
      const { groups: _, ...always } = options;
      demandFit(addition(always), registry);
    } catch (error) {
      return refuse('unfitRule', 'rule', `"${rule}" cannot be used here. ${(error as Error).message}`);
    }
    return resultOf(addition(options), []);
  });
}
