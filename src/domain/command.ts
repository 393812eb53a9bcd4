import { parseAsync } from '../engine/async/parse-async.js';
import { parse } from '../engine/parse.js';
import type { AnyRule } from '../model/rule-types.js';
import type { ParseOptions } from '../model/runtime.js';
import { demand } from '../result/errors.js';
import { type AsyncResult, chainable, type Result } from '../result/result.js';
import { commandRule, type Sources } from './command-rule.js';

/**
 * The parts of a request that make a command. The route wins over the body, and the body over the query.
 *
 * @example
 * const sources: CommandSources = { route: req.params, query: req.query, body: req.body };
 */
export type CommandSources = Sources;

/**
 * The options of `parseCommand`: those of `parse`, of which `coerce` is about the body, and a prefix.
 *
 * @example
 * const options: CommandOptions = { codePrefix: 'AddLine', unknownKeys: 'reject' };
 */
export interface CommandOptions extends ParseOptions {
  /** Goes in front of each code, as in `AddLine.required`. A catalogue's code has a prefix already, and stays. */
  readonly codePrefix?: string | undefined;
}

type Command<T> = new (...args: never[]) => T;

const rules = new WeakMap<object, AnyRule>();

function ruleFor(target: Command<object>, sources: Sources): AnyRule {
  demand(typeof target === 'function' && target.prototype, 'parseCommand takes the class of the command first.');
  // A misspelt `route` would leave its members to the body.
  demand(
    typeof sources === 'object' && sources && Object.keys(sources).every((key) => /^(route|query|body)$/.test(key)),
    'Give parseCommand its sources as { route, query, body }.',
  );
  if (!rules.has(target)) rules.set(target, commandRule(target));
  return rules.get(target)!;
}

const prefixed = <T>(result: Result<unknown>, prefix: string | undefined) =>
  (prefix
    ? result.mapMessages(({ code }) => ({ code: code.includes('.') ? code : `${prefix}.${code}` }))
    : result) as Result<T>;

/**
 * Merges a request's route, query and body into one instance of a command class, with every failure at its path. Route
 * and query values are read as text. Nothing can override a route value.
 *
 * @example
 * const command = parseCommand(AddLine, { route: req.params, body: req.body }, { codePrefix: 'AddLine' });
 */
export function parseCommand<T extends object>(
  target: Command<T>,
  sources: CommandSources,
  options?: CommandOptions,
): Result<T> {
  return prefixed(parse(ruleFor(target, sources), sources, options), options?.codePrefix);
}

/**
 * `parseCommand`, for a class that may have async rules.
 *
 * @example
 * const command = await parseCommandAsync(Transfer, { route: req.params, body: req.body }, { context: accounts });
 */
export function parseCommandAsync<T extends object>(
  target: Command<T>,
  sources: CommandSources,
  options?: CommandOptions,
): AsyncResult<T> {
  const start = async () =>
    prefixed<T>(await parseAsync(ruleFor(target, sources), sources, options), options?.codePrefix);
  return chainable(start());
}
